import { OptionError } from './errors';
import { checkInteger } from './options';

/** A gap of k letters costs `open + k * extend`. */
export interface GapPiece {
  open: number;
  extend: number;
}

/** `scores[r][q]` scores the reference letter `alphabet[r]` against the query letter `alphabet[q]`. */
export interface SubstitutionMatrix {
  alphabet: string;
  scores: number[][];
}

/** How the columns of a block are scored. Penalties are positive. A matrix replaces `match` and `mismatch`. */
export interface BlockScoring {
  match: number;
  mismatch: number;
  /** One or two pieces. A gap costs the cheaper. */
  gaps: GapPiece[];
  matrix?: SubstitutionMatrix;
}

export interface Scoring extends BlockScoring {
  inversionPenalty: number;
  /** The floor: the least score of an inverted block, or `null` for none. */
  minInversionScore: number | null;
  /** Scoring for inverted blocks, where it differs from that of direct ones. */
  inverted?: BlockScoring;
}

/** Scoring with parts left out. They take the defaults; those of `inverted` follow the direct blocks. */
export interface ScoringOptions extends Partial<Omit<Scoring, 'inverted'>> {
  inverted?: Partial<BlockScoring>;
}

export const DEFAULT_SCORING: Readonly<Scoring> = {
  match: 2,
  mismatch: 4,
  gaps: [
    { open: 4, extend: 2 },
    { open: 24, extend: 1 },
  ],
  inversionPenalty: 16,
  minInversionScore: 20,
};
for (const part of [DEFAULT_SCORING, DEFAULT_SCORING.gaps, ...DEFAULT_SCORING.gaps]) Object.freeze(part);

const BLOCK_FIELDS = ['match', 'mismatch', 'gaps', 'matrix'];
const FIELDS = [...BLOCK_FIELDS, 'inversionPenalty', 'minInversionScore', 'inverted'];

/** Callers in JavaScript have no compiler to tell them of a misspelt or misshapen option. */
function checkFields(name: string, value: unknown, known: readonly string[]): void {
  const expected = `the fields ${known.join(', ')}`;
  if (typeof value !== 'object' || value === null) throw new OptionError(`${name} must be an object with ${expected}.`);
  const unknown = Object.keys(value).find((field) => !known.includes(field));
  if (unknown !== undefined) throw new OptionError(`${name} has ${expected}, and no "${unknown}".`);
}

/** Keeps any single step far inside 32-bit lanes. */
const LARGEST_PARAMETER = 1_000_000;

function checkParameter(name: string, value: unknown, least = 0): number {
  const parameter = checkInteger(name, value, least);
  if (Math.abs(parameter) <= LARGEST_PARAMETER) return parameter;
  throw new OptionError(`${name} is ${parameter}; scoring parameters go up to ${LARGEST_PARAMETER}.`);
}

function hasLength(list: unknown, ...lengths: number[]): boolean {
  return Array.isArray(list) && lengths.includes(list.length);
}

function checkMatrix({ alphabet, scores }: SubstitutionMatrix): SubstitutionMatrix {
  const letters = typeof alphabet === 'string' ? alphabet.toUpperCase() : '';
  if (!/^[!-~]+$/.test(letters) || new Set(letters).size !== letters.length) {
    throw new OptionError(`The matrix's alphabet must be distinct ASCII letters or signs, not "${alphabet}".`);
  }
  if (!hasLength(scores, letters.length) || !scores.every((row) => hasLength(row, letters.length))) {
    throw new OptionError(`The matrix must have ${letters.length} rows and columns, one for each letter.`);
  }
  return {
    alphabet: letters,
    scores: scores.map((row) => row.map((score) => checkParameter('A matrix score', score, -Infinity))),
  };
}

function resolveBlockScoring(options: Partial<BlockScoring>, fallback: BlockScoring): BlockScoring {
  const gaps = options.gaps ?? fallback.gaps;
  if (!hasLength(gaps, 1, 2)) throw new OptionError('A gap cost has one or two pieces.');
  for (const piece of gaps) checkFields('A gap piece', piece, ['open', 'extend']);
  const setsPairScores = options.match !== undefined || options.mismatch !== undefined;
  const matrix = options.matrix ?? (setsPairScores ? undefined : fallback.matrix);
  return {
    match: checkParameter('The match score', options.match ?? fallback.match),
    mismatch: checkParameter('The mismatch penalty', options.mismatch ?? fallback.mismatch),
    gaps: gaps.map(({ open, extend }) => ({
      open: checkParameter('The gap-open penalty', open),
      extend: checkParameter('The gap-extend penalty', extend),
    })),
    ...(matrix && { matrix: checkMatrix(matrix) }),
  };
}

/** Fills in the defaults and checks every value. */
export function resolveScoring(options: ScoringOptions = {}): Scoring {
  checkFields('The scoring', options, FIELDS);
  if (options.inverted) checkFields('The scoring of inverted blocks', options.inverted, BLOCK_FIELDS);
  const { inversionPenalty = DEFAULT_SCORING.inversionPenalty, minInversionScore = DEFAULT_SCORING.minInversionScore } =
    options;
  const direct = resolveBlockScoring(options, DEFAULT_SCORING);
  return {
    ...direct,
    inversionPenalty: checkParameter('The inversion penalty', inversionPenalty),
    minInversionScore:
      minInversionScore === null ? null : checkParameter('The least inversion score', minInversionScore, -Infinity),
    ...(options.inverted && { inverted: resolveBlockScoring(options.inverted, direct) }),
  };
}

/** The cost of one gap of `length` letters; 0 for none. */
export function gapCost(gaps: readonly GapPiece[], length: number): number {
  if (length === 0) return 0;
  const first = gaps[0].open + length * gaps[0].extend;
  return gaps.length === 1 ? first : Math.min(first, gaps[1].open + length * gaps[1].extend);
}
