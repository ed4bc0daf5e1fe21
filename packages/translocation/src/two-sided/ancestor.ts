import { checkInteger, LimitError, toText, type Letters } from '@inv/core-types';
import { Budget } from '../budget';
import { normalisePair, sameComposition } from '../letters';
import { SeededSolver } from '../one-sided/seeded';
import { rearranged, type Operation } from '../operations';
import { resolveRules, type Rules, type SolverOptions } from '../options';
import { PathLister } from './paths';
import { StateGraph } from './state-graph';

/** A common sequence, and the fewest operations that bring x and y to it, from left to right. */
export interface Ancestor {
  common: string;
  x: Operation[];
  y: Operation[];
}

export interface ListOptions extends SolverOptions {
  /** The most sequences to list. Default: all, which can be exponentially many. */
  limit?: number;
}

const MAX_SEQUENCE_LENGTH = 200_000;

interface Problem {
  x: Uint8Array;
  y: Uint8Array;
  rules: Rules;
  budget: Budget;
}

function checkProblem(first: Letters, second: Letters, options: SolverOptions): Problem {
  const rules = resolveRules(options);
  const budget = new Budget(options);
  const [x, y] = normalisePair(first, second, rules.inversion);
  if (x.length <= MAX_SEQUENCE_LENGTH) return { x, y, rules, budget };
  throw new LimitError(
    `The sequences have ${x.length} letters, and operations on both are searched up to ${MAX_SEQUENCE_LENGTH}. ` +
      'Use the one-sided comparison, or `inv align`.',
  );
}

function* ancestorsOf({ x, y, rules, budget }: Problem, limit: number): Generator<Ancestor, void> {
  if (!sameComposition(x, y, rules.inversion)) return;
  let count = 0;
  for (const [onX, onY] of new PathLister(new StateGraph(x, y, rules, budget), budget).paths()) {
    yield { common: toText(rearranged(x, onX, rules.inversion)), x: onX, y: onY };
    if (++count === limit) return;
  }
}

/**
 * The distinct common sequences of x and y, those that take fewer operations first.
 * The arguments are checked at once, and each sequence is computed when it is asked for.
 */
export function listAncestors(x: Letters, y: Letters, options: ListOptions = {}): Generator<Ancestor, void> {
  const limit = options.limit ?? Infinity;
  if (limit !== Infinity) checkInteger('The limit', limit, 1);
  return ancestorsOf(checkProblem(x, y, options), limit);
}

/** A common sequence with the fewest operations on x and y together, or `undefined` if it is proven that none exists. */
export function findAncestor(x: Letters, y: Letters, options: SolverOptions = {}): Ancestor | undefined {
  const problem = checkProblem(x, y, options);
  if (!sameComposition(problem.x, problem.y, problem.rules.inversion)) return undefined;
  // An operation undoes itself, so a lone one can be moved to x: nothing beats the best two or fewer on x alone.
  const onX = new SeededSolver(problem.x, problem.rules, problem.budget).solve(problem.y, 0, 2);
  if (onX) return { common: toText(problem.y), x: onX, y: [] };
  const { done, value } = ancestorsOf(problem, 1).next();
  return done ? undefined : value;
}
