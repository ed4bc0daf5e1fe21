import {
  checkChoice,
  checkInteger,
  INVERSION_KINDS,
  OptionError,
  type InversionKind,
  type RunControl,
} from '@inv/core-types';

export type AllowedOperations = 'both' | 'inversions' | 'translocations';
export const ALLOWED_OPERATIONS: readonly AllowedOperations[] = ['both', 'inversions', 'translocations'];

/** Which operations may be used. A translocation's length is that of its two halves together. */
export interface OperationOptions {
  /** Default `revcomp`, which takes nucleotides only. `reverse` takes any printable ASCII. */
  inversion?: InversionKind;
  /** Default `both`. */
  operations?: AllowedOperations;
  /** Default 1. */
  minLength?: number;
  /** Default: no limit. Time is proportional to it. */
  maxLength?: number;
}

export interface SolverOptions extends OperationOptions, RunControl {
  /** The work budget. A call that passes it throws `LimitError`. Default `DEFAULT_MAX_STEPS`. */
  maxSteps?: number;
}

/** Checked options. The ranges are those worth trying, and an empty range rules a kind of operation out. */
export interface Rules {
  inversion: InversionKind;
  operations: AllowedOperations;
  minLength: number;
  maxLength: number;
  minInversion: number;
  maxInversion: number;
  minHalf: number;
  maxHalf: number;
}

/** Keeps the ranges within small integers, which the hot loops depend on. */
const NO_LIMIT = 2 ** 29;

export function resolveRules(options: OperationOptions): Rules {
  const inversion = checkChoice('The kind of inversion', options.inversion ?? 'revcomp', INVERSION_KINDS);
  const operations = checkChoice('The allowed operations', options.operations ?? 'both', ALLOWED_OPERATIONS);
  const minLength = checkInteger('The least length', options.minLength ?? 1, 1);
  const maxLength = options.maxLength ?? Infinity;
  if (maxLength !== Infinity && checkInteger('The greatest length', maxLength, 1) < minLength) {
    throw new OptionError(`The least length (${minLength}) is above the greatest length (${maxLength}).`);
  }
  const [least, most] = [Math.min(minLength, NO_LIMIT) | 0, Math.min(maxLength, NO_LIMIT) | 0];
  return {
    inversion,
    operations,
    minLength,
    maxLength,
    // Reversing one letter changes nothing, but complementing it does.
    minInversion: Math.max(least, inversion === 'reverse' ? 2 : 1),
    maxInversion: operations === 'translocations' ? 0 : most,
    minHalf: (least + 1) >> 1,
    maxHalf: operations === 'inversions' ? 0 : most >> 1,
  };
}
