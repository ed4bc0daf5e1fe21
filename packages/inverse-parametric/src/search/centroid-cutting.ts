/**
 * Sun's Algorithms 2 and 3: one reference, searched in a plane of two parameters.
 *
 * Align at the centroid v of the polygon that is left. With g the gradient of that alignment's gain, every minimiser
 * θ has g·(θ − v) ≤ 0, so the rest is cut off: a fixed share of the area (Grünbaum 1960). From an area of m⁴ to one
 * too small for a region, 1/2m⁷, takes O(log m) alignments. The minimiser is then where the known rivals cross.
 */
import Fraction from 'fraction.js';
import { clip, measure, rectangle, simplePointNear } from '../exact/polygon';
import { atMost, ZERO, type Point } from '../exact/vectors';
import { vertexChecker } from './bound';
import type { Evaluation, Problem } from './problem';

/** Returns a minimiser of the shortfall in the plane of two axes. Any other free parameter is 0. */
export function searchPlane(problem: Problem, plane: [number, number]): Evaluation {
  const { dimension, axes } = problem.space;
  const [{ ref, query }] = problem.examples;
  const length = new Fraction(ref.length + query.length + 1);
  const [side, leastArea] = [length.mul(length), length.pow(-7).div(2)];
  const lift = (flat: Point): Point => [
    flat[0],
    ...axes.map((_, axis) => (plane.includes(axis) ? flat[plane.indexOf(axis) + 1] : 0n)),
  ];
  const rules = axes.flatMap((_, axis) => (plane.includes(axis) ? [] : [atMost(dimension, axis, ZERO)]));
  const checkVertex = vertexChecker(problem, rules);

  let polygon = rectangle(side, side);
  for (let size = measure(polygon); size.area.gt(leastArea); size = measure(polygon)) {
    const point = simplePointNear(polygon, size.centroid);
    const known = problem.known;
    const evaluation = problem.evaluate(lift(point));
    const [x, y] = plane.map((axis) => evaluation.rivals[0].gain[axis + 1]);
    if (x === 0n && y === 0n) return evaluation;
    // A rival seen before suggests that those around the minimiser are all known, so the end game is tried early.
    const vertex = problem.known === known ? checkVertex() : undefined;
    if (vertex) return vertex;
    polygon = clip(polygon, [x * point[1] + y * point[2], -x * point[0], -y * point[0]]);
  }
  for (;;) {
    const vertex = checkVertex();
    if (vertex) return vertex;
  }
}

/**
 * Algorithm 2. All points on a line through (−1, −½, 0) have the same optimal alignments, and the shortfall shrinks
 * towards that point. So a minimiser lies where the mismatch or the gap-extend penalty is 0.
 * The axes must be the mismatch, the gap-extend and the gap-open penalty, in that order.
 */
export function searchBothPlanes(problem: Problem): Evaluation {
  const first = searchPlane(problem, [1, 2]);
  if (first.shortfall.equals(0)) return first;
  const second = searchPlane(problem, [0, 2]);
  return second.shortfall.lt(first.shortfall) ? second : first;
}
