/**
 * Sun's Algorithm 1: one global reference, with no gap-open cost.
 *
 * Every region meets the axis where the mismatch is 0, and along it the optimum's indels fall as the gap-extend
 * penalty β rises. So β is bisected in [0, n] by comparing indels. Breakpoints are at least 1/n² apart, which leaves
 * at most one after 3 log₂ n steps, of one or two alignments each.
 */
import Fraction from 'fraction.js';
import { atMost, toPoint, ZERO } from '../exact/vectors';
import { vertexChecker } from './bound';
import type { Evaluation, Problem } from './problem';

/** Returns a minimiser of the shortfall. The axes must be the mismatch and the gap-extend penalty, in that order. */
export function searchAxis(problem: Problem): Evaluation {
  const [{ ref, query }] = problem.examples;
  const length = Math.min(ref.length, query.length) + 1;
  const at = (extend: Fraction): Evaluation => problem.evaluate(toPoint([ZERO, extend]));
  const checkVertex = vertexChecker(problem, [atMost(2, 0, ZERO)]);
  let [low, high] = [ZERO, new Fraction(length)];
  const leastSpacing = new Fraction(length).pow(-2);
  while (high.sub(low).gte(leastSpacing)) {
    const middle = low.add(high).div(2);
    const known = problem.known;
    const evaluation = at(middle);
    const slope = evaluation.rivals[0].gain[2];
    if (slope === 0n) return evaluation;
    // Most of the steps only close in on a breakpoint whose two alignments are known, so it is tried directly.
    const vertex = problem.known === known ? checkVertex() : undefined;
    if (vertex) return vertex;
    if (slope < 0n) low = middle;
    else high = middle;
  }
  // The alignments at the two ends tie at the breakpoint.
  at(low);
  at(high);
  for (;;) {
    const vertex = checkVertex();
    if (vertex) return vertex;
  }
}
