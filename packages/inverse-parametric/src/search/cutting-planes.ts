/**
 * Cutting planes for any number of parameters and references: solve the program over the known rivals, align at its
 * solution, and repeat until that finds no new rival. Bound and shortfall then meet, and both are exact.
 */
import { boundSolver, type Bound } from './bound';
import { centreOf } from './centre';
import type { Problem } from './problem';

/** Leaves the minimiser in `problem.best`, and returns the proof that nothing does better. */
export function cutPlanes(problem: Problem): Bound {
  const solve = boundSolver(problem);
  for (let known = -1; known < problem.known && !problem.best?.shortfall.equals(0);) {
    known = problem.known;
    const { value, point } = solve();
    // While a whole region may fit, its middle is a better guess than its corner, and cheaper to align at.
    problem.approach(value.equals(0) ? centreOf(problem, point) : point);
  }
  const allCount = problem.pools.every((pool) => pool.every(({ always }) => always));
  return allCount ? solve() : boundSolver(problem, { counts: ({ always }) => always })();
}
