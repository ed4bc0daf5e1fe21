import { InputError } from './errors';

/** The operations `=`, `X`, `I` (letters only in the query) and `D` (only in the reference). */
export const Op = { Match: 0, Mismatch: 1, Insertion: 2, Deletion: 3 } as const;
export type Op = (typeof Op)[keyof typeof Op];

/** A CIGAR as numbers, `length * 4 + op` for each run, so that a genome's worth needs no objects. */
export type Cigar = number[];

const SYMBOLS = '=XID';

export function opOf(run: number): Op {
  return (run & 3) as Op;
}

export function lengthOf(run: number): number {
  return run >>> 2;
}

/** Appends a run, merging it with the last one if they have the same operation. */
export function pushRun(cigar: Cigar, op: Op, length: number): void {
  if (length === 0) return;
  const last = cigar.length - 1;
  if (last >= 0 && (cigar[last] & 3) === op) cigar[last] += length * 4;
  else cigar.push(length * 4 + op);
}

export function appendCigar(cigar: Cigar, tail: Readonly<Cigar>): void {
  for (let index = 0; index < tail.length; index++) pushRun(cigar, opOf(tail[index]), lengthOf(tail[index]));
}

/** A genome has hundreds of thousands of runs, nearly all short, so their texts are made once. */
const SHORT_RUNS = 1024;
const runTexts = new Array<string | undefined>(SHORT_RUNS);

export function formatCigar(cigar: Readonly<Cigar>): string {
  const textOf = (run: number): string => `${lengthOf(run)}${SYMBOLS[opOf(run)]}`;
  return cigar.map((run) => (run < SHORT_RUNS ? (runTexts[run] ??= textOf(run)) : textOf(run))).join('');
}

export function parseCigar(text: string): Cigar {
  const cigar: Cigar = [];
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9 && index + 1 < text.length) {
      length = length * 10 + digit;
      continue;
    }
    const op = SYMBOLS.indexOf(text[index]);
    if (op < 0 || length === 0 || length >= 2 ** 30) {
      throw new InputError(`The CIGAR is not runs of =, X, I and D, at its character ${index + 1}.`);
    }
    pushRun(cigar, op as Op, length);
    length = 0;
  }
  return cigar;
}

export interface CigarCounts {
  matches: number;
  mismatches: number;
  /** Letters, not gaps. */
  inserted: number;
  deleted: number;
  gaps: number;
  refLength: number;
  queryLength: number;
}

export function countCigar(cigar: Readonly<Cigar>): CigarCounts {
  const letters = [0, 0, 0, 0];
  let gaps = 0;
  for (let index = 0; index < cigar.length; index++) {
    const op = opOf(cigar[index]);
    letters[op] += lengthOf(cigar[index]);
    if (op >= Op.Insertion) gaps++;
  }
  const [matches, mismatches, inserted, deleted] = letters;
  const pairs = matches + mismatches;
  return { matches, mismatches, inserted, deleted, gaps, refLength: pairs + deleted, queryLength: pairs + inserted };
}

/** Gap-compressed identity, from 0 to 1: a gap counts as one difference, whatever its length. */
export function identityOf({
  matches,
  mismatches,
  gaps,
}: Pick<CigarCounts, 'matches' | 'mismatches' | 'gaps'>): number {
  return matches === 0 ? 0 : matches / (matches + mismatches + gaps);
}
