import { checkChoice, OptionError, resolveScoring, type SubstitutionMatrix } from '@inv/core-types';
import Fraction from 'fraction.js';

export type Penalty = 'mismatch' | 'gapExtend' | 'gapOpen' | 'inversionPenalty';
export const PENALTIES: readonly Penalty[] = ['mismatch', 'gapExtend', 'gapOpen', 'inversionPenalty'];

/** `matrix` frees a symmetric score for every pair of letters, in place of the match and the mismatch. */
export type Parameter = Penalty | 'matrix';

/** A number, or text such as `5/3` or `0.25`. */
export type Rational = number | string;

/** The values of the parameters that are not free. The match is 1, unless a matrix sets the scale. */
export interface FixedParameters {
  /** Default 1. */
  mismatch?: Rational;
  /** Default 1. */
  gapExtend?: Rational;
  /** Default 0. */
  gapOpen?: Rational;
  /** Default 8. */
  inversionPenalty?: Rational;
  /** The floor. Default none. */
  minInversionScore?: Rational | null;
  matrix?: SubstitutionMatrix;
}

export interface Parameters {
  free: readonly Parameter[];
  fixed: Record<Penalty, Fraction>;
  floor?: Fraction;
  matrix?: SubstitutionMatrix;
}

const LABELS: Record<Penalty, string> = {
  mismatch: 'The mismatch penalty',
  gapExtend: 'The gap-extend penalty',
  gapOpen: 'The gap-open penalty',
  inversionPenalty: 'The inversion penalty',
};
const DEFAULTS: Record<Penalty, number> = { mismatch: 1, gapExtend: 1, gapOpen: 0, inversionPenalty: 8 };

export function parseRational(label: string, value: Rational): Fraction {
  const text = String(value).trim();
  const valid = typeof value === 'number' ? value >= 0 : /^(\d+(\/0*[1-9]\d*)?|\d*\.\d+)$/.test(text);
  const parsed = valid && value !== Infinity ? new Fraction(typeof value === 'number' ? value : text) : undefined;
  if (parsed?.lte(1_000_000)) return parsed;
  throw new OptionError(`${label} must be a number from 0 to 1000000, such as 2, 0.5 or 5/3, not "${text}".`);
}

export function resolveParameters(free: readonly Parameter[], given: FixedParameters = {}): Parameters {
  for (const name of free) checkChoice('A free parameter', name, [...PENALTIES, 'matrix']);
  if (free.length === 0 || new Set(free).size < free.length) {
    throw new OptionError('Name at least one free parameter, and none twice.');
  }
  if (free.includes('matrix') && given.matrix) throw new OptionError('The matrix cannot be both free and given.');
  if ((free.includes('matrix') || given.matrix) && (free.includes('mismatch') || given.mismatch !== undefined)) {
    throw new OptionError('A matrix replaces the mismatch penalty, so that can be neither free nor given.');
  }
  const fixed = {} as Record<Penalty, Fraction>;
  for (const name of PENALTIES) {
    if (free.includes(name) && given[name] !== undefined) {
      throw new OptionError(`${LABELS[name]} is given a value, so leave it out of the free parameters.`);
    }
    fixed[name] = parseRational(LABELS[name], given[name] ?? DEFAULTS[name]);
  }
  const floor = given.minInversionScore ?? undefined;
  return {
    free,
    fixed,
    floor: floor === undefined ? undefined : parseRational('The least inversion score', floor),
    matrix: given.matrix && resolveScoring({ matrix: given.matrix }).matrix,
  };
}
