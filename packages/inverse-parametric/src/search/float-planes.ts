/**
 * Cutting planes for more parameters than the exact simplex can take, as in a protein matrix. Each round minimises,
 * in doubles, the shortfall that the known rivals allow plus a penalty for leaving the best point so far, which stops
 * the solutions from swinging between far corners. Each solution is rounded to rationals and aligned at exactly.
 * So the shortfall reported is exact, but it is only near the least: the linear program of float-bound.ts proves how near.
 */
import Fraction from 'fraction.js';
import { atLeast, coordinatesOf, negate, toPoint } from '../exact/vectors';
import type { Bound } from './bound';
import { boundFromDual } from './float-bound';
import { toDoubles } from './float-solver';
import type { Evaluation, Problem, Rival } from './problem';
import { heightAt, proximalStep, type Plane } from './proximal-step';

const DENOMINATOR = 10_000;
const FIRST_STRIDE = 0.1;
const SHORTEST_STRIDE = 0.02;
/** Little to gain with a short stride says nothing of what lies beyond it. */
const LAST_STRIDE = 10;
const CLOSE_ENOUGH = 5e-3;
const MOST_ROUNDS = 200;
/** A rival is dropped after this many rounds in which it had no weight. */
const PATIENCE = 10;

/** The plane is raised by as much as rounding a point to the grid can change it. */
function planeOf([constant, ...rates]: number[], weight = 0): Plane {
  const margin = rates.reduce((sum, rate) => sum + Math.abs(rate), 0) / (2 * DENOMINATOR);
  const axes = rates.flatMap((rate, axis) => (rate === 0 ? [] : axis));
  return { constant: constant + margin, rates: Float64Array.from(rates), axes, weight };
}

/** The rivals in play for each reference, as planes. */
class ActiveRivals {
  readonly pools: Map<Rival, { plane: Plane; lastUsed: number }>[];

  constructor(private readonly problem: Problem) {
    this.pools = problem.pools.map(([own]) => new Map([[own, { plane: this.planeOf(own, 1), lastUsed: Infinity }]]));
  }

  get groups(): Plane[][] {
    return this.pools.map((pool) => [...pool.values()].map(({ plane }) => plane));
  }

  update({ rivals }: Evaluation, round: number): void {
    this.pools.forEach((pool, index) => {
      const newest = rivals[index];
      if (!pool.has(newest)) pool.set(newest, { plane: this.planeOf(newest, 0), lastUsed: round });
      for (const [rival, entry] of pool) {
        if (entry.plane.weight > 0) entry.lastUsed = Math.max(entry.lastUsed, round);
        else if (rival !== newest && round - entry.lastUsed > PATIENCE) pool.delete(rival);
      }
    });
  }

  private planeOf({ gain }: Rival, weight: number): Plane {
    return planeOf(toDoubles(gain, this.problem.space.scale), weight);
  }
}

function rulesOf({ lowerBounds, rules, space }: Problem): Plane[] {
  const bounds = lowerBounds.map((lower, axis) => atLeast(space.dimension, axis, new Fraction(lower)));
  return [...bounds, ...rules].map((rule) => planeOf(toDoubles(negate(rule)))).filter(({ axes }) => axes.length > 0);
}

/** Leaves the best point found in `problem.best`, and returns a proven lower bound. */
export function cutPlanesInFloats(problem: Problem): Omit<Bound, 'point'> {
  const active = new ActiveRivals(problem);
  const rules = rulesOf(problem);
  if (problem.best) active.update(problem.best, 0);
  // Gaps are counted in tens and pairs of letters in ones, so each axis gets a stride of its own.
  const first = active.groups.flat();
  const steepness = Float64Array.from(problem.space.axes, (_, axis) =>
    Math.sqrt(first.reduce((sum, { rates }) => sum + rates[axis] ** 2, active.pools.length)),
  );
  let stride = FIRST_STRIDE;
  for (let round = 1; round <= MOST_ROUNDS && problem.best?.shortfall.gt(0); round++) {
    const { groups } = active;
    const shortfall = problem.best.shortfall.valueOf();
    const centre = Float64Array.from(coordinatesOf(problem.best.point), Number);
    const strides = steepness.map((steep) => stride / steep);
    const next = proximalStep({ groups, rules }, { centre, strides, tolerance: (shortfall * CLOSE_ENOUGH) / 10 });
    const heights = groups.map((group) => Math.max(...group.map((plane) => heightAt(plane, next))));
    const promised = shortfall - heights.reduce((sum, height) => sum + height) / groups.length;
    const onGrid = Array.from(next, (value) => new Fraction(Math.round(value * DENOMINATOR), DENOMINATOR));
    const evaluation = problem.evaluate(toPoint(onGrid));
    active.update(evaluation, round);
    const achieved = shortfall - evaluation.shortfall.valueOf();
    if (Math.abs(promised) <= CLOSE_ENOUGH * shortfall) {
      if (stride >= LAST_STRIDE) break;
      stride *= 2;
    } else if (achieved > promised / 2) stride *= 1.5;
    else if (achieved < -promised) stride = Math.max(stride / 1.3, SHORTEST_STRIDE);
  }
  return boundFromDual(problem, (rival, reference) => active.pools[reference].has(rival));
}
