/** A simple point well inside the region where no known rival beats its reference. It computes no alignment. */
import Fraction from 'fraction.js';
import { solveForms, withObjective } from '../exact/simplex';
import * as vectors from '../exact/vectors';
import { atLeast, atMost, coordinatesOf, dot, negate, toPoint, type Form, type Point } from '../exact/vectors';
import type { Problem } from './problem';

const CENTRING_PASSES = 2;
const LARGEST_DENOMINATOR = 100_000;

/** The walls of the region, as forms that are not negative inside. `inside` is a point known to be in it. */
export function wallsOf(problem: Problem, inside: Point): Form[] {
  // A rival that gains at `inside` is under the floor there.
  const gains = problem.pools.flat().filter(({ gain }) => dot(gain, inside) <= 0n);
  const { dimension } = problem.space;
  const bounds = problem.lowerBounds.map((lower, axis) => atLeast(dimension, axis, new Fraction(lower)));
  const walls = [...gains.map(({ gain }) => negate(gain)), ...problem.rules, ...bounds];
  return walls.filter((wall) => wall.some((entry, slot) => slot > 0 && entry !== 0n));
}

/** The point of the region that goes furthest down (−1) or up (1) an axis. The walls must bound it that way. */
export function extremeOf(problem: Problem, walls: readonly Form[], axis: number, direction: -1 | 1): Point {
  const objective = new Array<bigint>(problem.space.dimension + 1).fill(0n);
  objective[axis + 1] = BigInt(direction);
  const farBelow = -vectors.largestMagnitude([...walls.map((wall) => wall[0]), ...problem.lowerBounds]);
  const rows = [withObjective(objective, 1n), ...walls.map((wall) => withObjective(wall, 0n))];
  return solved(solveForms([farBelow, ...problem.lowerBounds], rows));
}

function solved(point: Point | undefined): Point {
  if (point) return point;
  throw new Error('A region that holds a known point was found empty.');
}

/** The point that can move furthest along every axis, both ways, without leaving the region. */
function deepestPoint(problem: Problem, walls: readonly Form[]): Point {
  const rows = walls.map((wall) => withObjective(wall, vectors.largestMagnitude(wall.slice(1))));
  return solved(solveForms([-vectors.largestMagnitude(walls.map((wall) => wall[0])), ...problem.lowerBounds], rows));
}

/** The two ends of the region's chord through the point along an axis. */
export function chordOf(walls: readonly Form[], point: Point, axis: number): [Point, Point] {
  const end = (direction: bigint): Point => {
    const steps = walls
      .filter((wall) => wall[axis + 1] * direction < 0n)
      .map((wall) => vectors.valueAt(wall, point).div(new Fraction(vectors.magnitude(wall[axis + 1]))));
    const step = steps.reduce((least, other) => (other.lt(least) ? other : least)).mul(Number(direction));
    return toPoint(coordinatesOf(point).map((value, other) => (other === axis ? value.add(step) : value)));
  };
  return [end(-1n), end(1n)];
}

/** The point with the smallest denominator that keeps half of the centre's distance from each wall. */
function simplified(walls: readonly Form[], centre: Point): Point {
  const coordinates = coordinatesOf(centre);
  const depths = walls.map((wall) => dot(wall, centre));
  for (let denominator = 1; denominator < LARGEST_DENOMINATOR; denominator += Math.ceil(denominator / 200)) {
    const point = toPoint(coordinates, BigInt(denominator));
    if (walls.every((wall, index) => 2n * dot(wall, point) * centre[0] >= depths[index] * point[0])) return point;
  }
  return centre;
}

export function centreOf(problem: Problem, inside: Point): Point {
  const { axes, dimension } = problem.space;
  const open = wallsOf(problem, inside);
  // Regions are often unbounded. The box holds the region's lowest corner, and has the usual values as its middle.
  const box = coordinatesOf(extremeOf(problem, open, 0, -1)).map((value, axis) =>
    atMost(dimension, axis, vectors.larger(value.abs().ceil(), axes[axis].usual.abs()).mul(2)),
  );
  const walls = [...open, ...box];
  let centre = deepestPoint(problem, walls);
  if (walls.some((wall) => dot(wall, centre) === 0n)) {
    // The region is only a face, an edge or a point.
    const extremes = axes.flatMap((_, axis) => [
      extremeOf(problem, walls, axis, -1),
      extremeOf(problem, walls, axis, 1),
    ]);
    centre = vectors.meanOf(extremes);
  }
  for (let step = 0; step < CENTRING_PASSES * dimension; step++) {
    centre = vectors.meanOf(chordOf(walls, centre, step % dimension));
  }
  return simplified(walls, centre);
}
