/**
 * Cutting planes for more parameters than the exact simplex can take, as in a protein matrix. YALPS solves, in doubles,
 *
 *   minimise Σᵢ eᵢ  subject to  eᵢ ≥ gain(A, θ) for each known rival A of reference i,
 *
 * within a box around the best point so far, which stops the solutions from swinging between far corners.
 * Each solution is rounded to rationals and aligned at exactly. So the shortfall reported is exact, but it is only
 * near the least: float-bound.ts proves how near.
 */
import Fraction from 'fraction.js';
import { jitter, OBJECTIVE, optimise, toDoubles, type Constraint, type Entry } from './float-solver';
import { atLeast, coordinatesOf, dot, toPoint, type Point } from '../exact/vectors';
import type { Bound } from './bound';
import { boundFromDual } from './float-bound';
import type { Problem, Rival } from './problem';

const DENOMINATOR = 10_000;
const FIRST_RADIUS = 0.25;
const SMALLEST_RADIUS = 0.02;
/** Little to gain within a small box says nothing of what lies beyond it. */
const LAST_RADIUS = 1;
const CLOSE_ENOUGH = 1e-2;
/** Keeps a parameter where it is unless moving helps. */
const MOVE_COST = 1e-2;
const MOST_ROUNDS = 60;
/** A rival leaves the program after this many rounds in which it was not the strongest. */
const PATIENCE = 4;

/** The rows leave room for rounding to the grid. `value` is the mean shortfall that the rivals allow. */
function solveStep(
  problem: Problem,
  pools: Rival[][],
  around: number[],
  radius: number,
): { point: Point; value: number } | undefined {
  const { dimension, scale } = problem.space;
  // Each parameter has a column for moving up and one for moving down. The errors follow.
  const costs = [...around, ...around].map((_, column) => MOVE_COST * jitter(column)).concat(pools.map(() => 1));
  const columns = costs.map((cost): Entry[] => [[OBJECTIVE, cost]]);
  const constraints: [number, Constraint][] = around.map((_, axis) => [axis, { max: radius }]);
  for (let column = 0; column < 2 * dimension; column++) columns[column].push([column % dimension, 1]);
  const addRow = ([constant, ...rates]: number[], margin: number, error?: number): void => {
    const steepness = rates.reduce((sum, rate) => sum + Math.abs(rate), 0);
    const slack = rates.reduce((sum, rate, axis) => sum + rate * around[axis], constant) - margin * steepness;
    if (slack >= radius * steepness) return;
    const row = constraints.length;
    // YALPS pivots on the row violated most, and needs fewer pivots if the rows have one length.
    const norm = Math.hypot(...rates, error === undefined ? 0 : 1) || 1;
    constraints.push([row, { min: -slack / norm }]);
    rates.forEach((rate, axis) => {
      columns[axis].push([row, rate / norm]);
      columns[dimension + axis].push([row, -rate / norm]);
    });
    if (error !== undefined) columns[2 * dimension + error].push([row, 1 / norm]);
  };
  const rounding = 0.5 / DENOMINATOR;
  problem.lowerBounds.forEach((lower, axis) => {
    addRow(toDoubles(atLeast(dimension, axis, new Fraction(lower))), 0);
  });
  for (const rule of problem.rules) addRow(toDoubles(rule), rounding);
  pools.forEach((pool, index) => {
    for (const { gain } of pool) addRow(toDoubles(gain, -scale), rounding, index);
  });

  const values = optimise('minimize', constraints, columns);
  if (!values) return undefined;
  const valueOf = (column: number): number => values.get(column) ?? 0;
  const moved = around.map((value, axis) => value + valueOf(axis) - valueOf(dimension + axis));
  return {
    point: toPoint(moved.map((value) => new Fraction(Math.round(value * DENOMINATOR), DENOMINATOR))),
    value: pools.reduce((sum, _, index) => sum + valueOf(2 * dimension + index), 0) / pools.length,
  };
}

/** Leaves the best point found in `problem.best`, and returns a proven lower bound. */
export function cutPlanesInFloats(problem: Problem): Omit<Bound, 'point'> {
  const lastUsed = new Map<Rival, number>();
  let radius = FIRST_RADIUS;
  for (let round = 0; round < MOST_ROUNDS && problem.best?.shortfall.gt(0); round++) {
    const { best } = problem;
    for (const rival of best.rivals) lastUsed.set(rival, round);
    const pools = problem.pools.map((pool) =>
      pool.filter((rival) => round - (lastUsed.get(rival) ?? -Infinity) <= PATIENCE),
    );
    const around = coordinatesOf(best.point).map(Number);
    const solution = solveStep(problem, pools, around, radius);
    if (!solution) break;
    const promised = best.shortfall.valueOf() - solution.value;
    if (promised <= CLOSE_ENOUGH * solution.value) {
      if (radius >= LAST_RADIUS) break;
      radius *= 3;
      continue;
    }
    const evaluation = problem.evaluate(solution.point);
    for (const rival of evaluation.rivals) lastUsed.set(rival, round);
    for (const pool of pools) {
      const gains = pool.map(
        ({ gain }) => Number(dot(gain, solution.point)) / Number(solution.point[0] * problem.space.scale),
      );
      const most = Math.max(...gains);
      pool.forEach((rival, index) => gains[index] > most - 0.01 && lastUsed.set(rival, round));
    }
    const achieved = best.shortfall.sub(evaluation.shortfall).valueOf();
    if (achieved > promised / 2) radius *= 1.5;
    else if (achieved < 0) radius = Math.max(radius / 1.5, SMALLEST_RADIUS);
  }
  return boundFromDual(problem);
}
