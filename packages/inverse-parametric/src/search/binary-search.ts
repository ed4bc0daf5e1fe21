/**
 * Sun's Algorithm 1: one global reference, with no gap-open cost.
 *
 * Every region meets the axis where the mismatch is 0, and along it the optimum's indels fall as the gap-extend
 * penalty β rises. So β is bisected in [0, n] by comparing indels. Breakpoints are at least 1/n² apart, which leaves
 * at most one after 3 log₂ n alignments.
 */
import Fraction from 'fraction.js';
import { atMost, toPoint, ZERO } from '../exact/vectors';
import { boundSolver } from './bound';
import type { Evaluation, Problem } from './problem';

/** Returns a minimiser of the shortfall. The axes must be the mismatch and the gap-extend penalty, in that order. */
export function searchAxis(problem: Problem): Evaluation {
  const [{ ref, query }] = problem.examples;
  const length = Math.min(ref.length, query.length) + 1;
  const at = (extend: Fraction): Evaluation => problem.evaluate(toPoint([ZERO, extend]));
  let [low, high] = [ZERO, new Fraction(length)];
  while (
    high
      .sub(low)
      .mul(length * length)
      .gte(1)
  ) {
    const middle = low.add(high).div(2);
    const evaluation = at(middle);
    const slope = evaluation.rivals[0].gain[2];
    if (slope === 0n) return evaluation;
    if (slope < 0n) low = middle;
    else high = middle;
  }
  // The alignments at the two ends tie at the breakpoint.
  at(low);
  at(high);
  return problem.evaluate(boundSolver(problem, { rules: [atMost(2, 0, ZERO)] })().point);
}
