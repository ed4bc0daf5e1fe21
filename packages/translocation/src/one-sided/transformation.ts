import { LimitError, OptionError, type InversionKind, type Letters } from '@inv/core-types';
import { Budget } from '../budget';
import { normalisePair } from '../letters';
import { rearranged, type Operation } from '../operations';
import { resolveRules, type Rules, type SolverOptions } from '../options';
import { DenseSolver } from './dense';
import { SeededSolver } from './seeded';

/** A letter that still differs once the operations are applied. `position` is 0-based, in the result. */
export interface Substitution {
  position: number;
  from: string;
  to: string;
}

export interface Transformation {
  /** From left to right. */
  operations: Operation[];
  substitutions: Substitution[];
  /** The number of operations, plus the cost of the substitutions. */
  cost: number;
}

export interface TransformationOptions extends SolverOptions {
  /** What a substitution costs, where an operation costs 1. Default: no substitutions. */
  substitutionCost?: number;
}

const MAX_SEQUENCE_LENGTH = 10_000_000;
/** Keeps every sum of costs well above the rounding that the solvers tolerate. */
const SUBSTITUTION_COSTS = { least: 0.001, most: 1000 };

/** Turns one string into any number of others. */
export class Transformer {
  private readonly x: Uint8Array;
  private readonly inversion: InversionKind;
  private readonly substitutionCost: number;
  private readonly solver: DenseSolver | SeededSolver;

  constructor(x: Uint8Array, rules: Rules, substitutionCost: number | undefined, budget: Budget) {
    if (x.length > MAX_SEQUENCE_LENGTH) {
      throw new LimitError(`${x.length} letters are over the limit of ${MAX_SEQUENCE_LENGTH}. Use \`inv align\`.`);
    }
    this.x = x;
    this.inversion = rules.inversion;
    this.substitutionCost = substitutionCost === undefined ? 0 : checkSubstitutionCost(substitutionCost);
    this.solver =
      substitutionCost === undefined
        ? new SeededSolver(x, rules, budget)
        : new DenseSolver(x, rules, substitutionCost, budget);
  }

  /** The cheapest way to the letters of `text` from `offset` on, if it costs no more than `maxCost`. */
  into(text: Uint8Array, offset: number, maxCost = Infinity): Transformation | undefined {
    const operations = this.solver.solve(text, offset, maxCost);
    if (!operations) return undefined;
    const substitutions: Substitution[] = [];
    rearranged(this.x, operations, this.inversion).forEach((letter, position) => {
      const wanted = text[offset + position];
      if (letter === wanted) return;
      substitutions.push({ position, from: String.fromCharCode(letter), to: String.fromCharCode(wanted) });
    });
    // Rounded, so that three substitutions at 0.1 cost 0.3.
    const cost = Number((operations.length + substitutions.length * this.substitutionCost).toPrecision(14));
    return { operations, substitutions, cost };
  }
}

function checkSubstitutionCost(cost: number): number {
  const { least, most } = SUBSTITUTION_COSTS;
  if (Number.isFinite(cost) && cost >= least && cost <= most) return cost;
  throw new OptionError(`The substitution cost must be a number from ${least} to ${most}, not ${cost}.`);
}

/** The cheapest way to turn x into y, or `undefined` if it is proven that there is none. */
export function findTransformation(
  x: Letters,
  y: Letters,
  options: TransformationOptions = {},
): Transformation | undefined {
  const rules = resolveRules(options);
  const budget = new Budget(options);
  const [first, second] = normalisePair(x, y, rules.inversion);
  return new Transformer(first, rules, options.substitutionCost, budget).into(second, 0);
}
