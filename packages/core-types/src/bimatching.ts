/** The bimatching problem of do Lago, Muchnik and Kulikowski (2005), as the dense and the sparse method share it. */
import type { Span } from './alignment';
import { InputError, OptionError } from './errors';
import { checkChoice } from './options';
import type { RunControl } from './progress';

/** Two positions that may be paired, as they stand or inverted. The weight defaults to 1; −∞ forbids the pair. */
export type Match = [ref: number, query: number, inverted: boolean, weight?: number];

/** All that may be paired, in any order. Positions count from 0 on the forward strand. */
export interface MatchList {
  refLength: number;
  queryLength: number;
  matches: readonly Readonly<Match>[];
}

export interface BimatchOptions extends RunControl {
  /** The cost of each inverted block. Default 0. `Infinity` forbids inversions. */
  inversionPenalty?: number;
  /** The cost of each unmatched position. Default 0. */
  gap?: number;
  /** With `local`, unmatched positions before the first block and after the last are free. Default `global`. */
  mode?: 'global' | 'local';
}

export type BimatchCosts = Required<Omit<BimatchOptions, keyof RunControl>>;

/** One inversion, or all the direct matches between two, from its first matched positions to its last. */
export interface BimatchBlock extends Span {
  inverted: boolean;
  matchCount: number;
}

export interface Bimatching {
  weight: number;
  /** In reference order. */
  matches: [ref: number, query: number, inverted: boolean][];
  blocks: BimatchBlock[];
}

/** Keeps every sum finite. */
const LARGEST_WEIGHT = 1e15;
/** Sums of the same decimals in another order differ by about this share. */
const ROUNDING = 1e-12;

function checkCost(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value <= LARGEST_WEIGHT) return value;
  throw new OptionError(`${name} must be a number from 0 to 1e15, not ${String(value)}.`);
}

export function resolveBimatchCosts({ inversionPenalty = 0, gap = 0, mode = 'global' }: BimatchOptions): BimatchCosts {
  return {
    inversionPenalty: inversionPenalty === Infinity ? Infinity : checkCost('The inversion penalty', inversionPenalty),
    gap: checkCost('The gap cost', gap),
    mode: checkChoice('The mode', mode, ['global', 'local']),
  };
}

function isBelow(value: unknown, end: number): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0 && (value as number) < end;
}

function faultOf(match: unknown, { refLength, queryLength }: MatchList): string | undefined {
  if (!Array.isArray(match)) return 'is not [ref, query, inverted, weight]';
  const [ref, query, inverted, weight = 1] = match as unknown[];
  if (!isBelow(ref, refLength)) return `is at ${String(ref)} in a reference of length ${refLength}`;
  if (!isBelow(query, queryLength)) return `is at ${String(query)} in a query of length ${queryLength}`;
  if (typeof inverted !== 'boolean') return `has ${String(inverted)} for "inverted", which must be true or false`;
  if (typeof weight === 'number' && weight <= LARGEST_WEIGHT) return undefined;
  return `has the weight ${String(weight)}; a weight is a number up to 1e15, or -Infinity`;
}

export function checkMatchList(list: MatchList): void {
  const { refLength, queryLength, matches } = Object(list) as Record<string, unknown>;
  if (!isBelow(refLength, Infinity) || !isBelow(queryLength, Infinity) || !Array.isArray(matches)) {
    throw new InputError('A match list needs whole numbers as refLength and queryLength, and an array of matches.');
  }
  for (let index = 0; index < matches.length; index++) {
    const fault = faultOf(matches[index], list);
    if (fault) throw new InputError(`matches[${index}] ${fault}.`);
  }
}

/** The order of bimatchings: the heavier wins, and on a tie the one with fewer inversions. */
export function outranks(weight: number, inversions: number, otherWeight: number, otherInversions: number): boolean {
  if (inversions === otherInversions) return weight > otherWeight;
  const slack = Math.abs(weight) * ROUNDING;
  return inversions < otherInversions ? weight + slack >= otherWeight : weight - slack > otherWeight;
}

/** Groups the chosen matches, given in reference order, into blocks and weighs them. */
export function toBimatching(chosen: MatchList, { inversionPenalty, gap, mode }: BimatchCosts): Bimatching {
  const blocks: BimatchBlock[] = [];
  let total = 0;
  for (const [ref, query, inverted, weight = 1] of chosen.matches) {
    const block = blocks.at(-1);
    total += weight;
    if (block?.inverted === inverted && (!inverted || query < block.queryStart)) {
      block.refEnd = ref + 1;
      block.queryStart = Math.min(block.queryStart, query);
      block.queryEnd = Math.max(block.queryEnd, query + 1);
      block.matchCount++;
    } else {
      blocks.push({ refStart: ref, refEnd: ref + 1, queryStart: query, queryEnd: query + 1, inverted, matchCount: 1 });
      if (inverted) total -= inversionPenalty;
    }
  }
  const last = blocks.at(-1);
  const spanned = last ? last.refEnd - blocks[0].refStart + (last.queryEnd - blocks[0].queryStart) : 0;
  const charged = mode === 'local' ? spanned : chosen.refLength + chosen.queryLength;
  return {
    weight: total - gap * (charged - 2 * chosen.matches.length),
    matches: chosen.matches.map(([ref, query, inverted]) => [ref, query, inverted]),
    blocks,
  };
}
