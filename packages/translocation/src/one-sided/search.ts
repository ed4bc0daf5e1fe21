/**
 * Every window of a text that a pattern can be turned into (after Grabowski, Faro and Giaquinta 2011).
 *
 * Operations keep the count of each class of letters, and a substitution moves one letter to another class. So a window
 * needs at least as many substitutions as it has letters in excess of the pattern's. That number slides in O(1), and
 * only the windows that pass are solved. O(n) on DNA with no substitutions, and O(nmL) at worst.
 */
import { InputError, OptionError, type Letters, type Progress } from '@inv/core-types';
import { Budget, DEFAULT_MAX_STEPS } from '../budget';
import { letterClasses, normalise } from '../letters';
import { resolveRules } from '../options';
import { TOLERANCE } from './prefix-table';
import { Transformer, type Transformation, type TransformationOptions } from './transformation';

/** A window of the text. Its operations and substitutions count from the start of the pattern. */
export interface Occurrence extends Transformation {
  start: number;
  end: number;
}

export interface SearchOptions extends TransformationOptions {
  /** The greatest cost of an occurrence. Default: no limit. Required with `substitutionCost`. */
  maxCost?: number;
}

/** Added to the default budget, so that no text is refused for its length alone. */
const STEPS_PER_LETTER = 100;

function resolveMaxCost({ maxCost = Infinity, substitutionCost }: SearchOptions): number {
  if (!(maxCost >= 0)) throw new OptionError(`The greatest cost must be a number of at least 0, not ${maxCost}.`);
  if (maxCost === Infinity && substitutionCost !== undefined) {
    throw new OptionError('With substitutions a pattern occurs everywhere, so the search needs a greatest cost.');
  }
  return maxCost;
}

/** Slides a window over a text, and stops where its composition is close enough to the pattern's. */
class CompositionFilter {
  private readonly text: Uint8Array;
  private readonly width: number;
  private readonly classes: Uint8Array;
  /** The window's count of each class, less the pattern's, and the sum of those that are positive. */
  private readonly surplus: Int32Array;
  private excess = 0;
  private end = 0;

  constructor(pattern: Uint8Array, text: Uint8Array, classes: Uint8Array) {
    this.text = text;
    this.width = pattern.length;
    this.classes = classes;
    this.surplus = new Int32Array(classes.length);
    for (const letter of pattern) this.surplus[classes[letter]]--;
  }

  /** The start of the next window with no more than `allowed` letters in excess, or −1. */
  next(allowed: number, budget: Budget): number {
    const { text, width, classes, surplus } = this;
    while (this.end < text.length) {
      const start = ++this.end - width;
      if (++surplus[classes[text[this.end - 1]]] > 0) this.excess++;
      if (start > 0 && surplus[classes[text[start - 1]]]-- > 0) this.excess--;
      budget.spend(1);
      if (start >= 0 && this.excess <= allowed) return start;
    }
    return -1;
  }

  get progress(): Progress {
    return { stage: 'searching', done: this.end, total: this.text.length };
  }
}

/**
 * The places where the pattern occurs in the text after operations, from left to right, overlapping ones included.
 * The arguments are checked at once, and each place is found when it is asked for.
 */
export function searchPattern(
  pattern: Letters,
  text: Letters,
  options: SearchOptions = {},
): Generator<Occurrence, void> {
  const rules = resolveRules(options);
  const maxCost = resolveMaxCost(options);
  const [motif, letters] = normalise({ 'the pattern': pattern, 'the text': text }, rules.inversion);
  if (motif.length === 0) throw new InputError('The pattern is empty.');
  const filter = new CompositionFilter(motif, letters, letterClasses(rules.inversion));
  const maxSteps = options.maxSteps ?? DEFAULT_MAX_STEPS + STEPS_PER_LETTER * letters.length;
  const budget = new Budget({ ...options, maxSteps }, () => filter.progress);
  const { substitutionCost } = options;
  const transformer = new Transformer(motif, rules, substitutionCost, budget);
  const substitutions = substitutionCost === undefined ? 0 : Math.floor((maxCost + TOLERANCE) / substitutionCost);

  function* occurrences(): Generator<Occurrence, void> {
    for (let start; (start = filter.next(substitutions, budget)) >= 0;) {
      const transformation = transformer.into(letters, start, maxCost);
      if (transformation) yield { start, end: start + motif.length, ...transformation };
    }
  }
  return occurrences();
}
