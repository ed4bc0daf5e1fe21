import { checkInteger, LimitError, toText, type Letters } from '@inv/core-types';
import { Budget } from '../budget';
import { normalisePair, sameComposition } from '../letters';
import { rearranged, type Operation } from '../operations';
import { resolveRules, type SolverOptions } from '../options';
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

/**
 * The distinct common sequences of x and y, those that take fewer operations first.
 * The arguments are checked at once, and each sequence is computed when it is asked for.
 */
export function listAncestors(x: Letters, y: Letters, options: ListOptions = {}): Generator<Ancestor, void> {
  const rules = resolveRules(options);
  const limit = options.limit ?? Infinity;
  if (limit !== Infinity) checkInteger('The limit', limit, 1);
  const budget = new Budget(options);
  const [first, second] = normalisePair(x, y, rules.inversion);
  if (first.length > MAX_SEQUENCE_LENGTH) {
    throw new LimitError(
      `The sequences have ${first.length} letters, and operations on both are searched up to ${MAX_SEQUENCE_LENGTH}. ` +
        'Use the one-sided comparison, or `inv align`.',
    );
  }

  function* ancestors(): Generator<Ancestor, void> {
    if (!sameComposition(first, second, rules.inversion)) return;
    let count = 0;
    for (const [onX, onY] of new PathLister(new StateGraph(first, second, rules, budget), budget).paths()) {
      yield { common: toText(rearranged(first, onX, rules.inversion)), x: onX, y: onY };
      if (++count === limit) return;
    }
  }
  return ancestors();
}

/** A common sequence with the fewest operations on x and y together, or `undefined` if it is proven that none exists. */
export function findAncestor(x: Letters, y: Letters, options: SolverOptions = {}): Ancestor | undefined {
  const { done, value } = listAncestors(x, y, options).next();
  return done ? undefined : value;
}
