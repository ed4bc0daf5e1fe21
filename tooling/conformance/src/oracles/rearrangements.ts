/** Exhaustive search over sets of non-overlapping inversions and translocations. Exponential: about 12 letters at most. */
import { reverse, reverseComplement } from '../letters';
import type { Random } from '../random';

export interface RearrangementRules {
  inversion?: 'revcomp' | 'reverse';
  operations?: 'both' | 'inversions' | 'translocations';
  minLength?: number;
  maxLength?: number;
}

export interface Rearrangement {
  kind: 'inversion' | 'translocation';
  start: number;
  end: number;
}

function rearrangePiece(piece: string, kind: Rearrangement['kind'], rules: RearrangementRules): string | undefined {
  const { inversion = 'revcomp', operations = 'both', minLength = 1, maxLength = Infinity } = rules;
  if (piece.length < minLength || piece.length > maxLength) return undefined;
  if (operations !== 'both' && operations !== `${kind}s`) return undefined;
  if (kind === 'inversion') return inversion === 'reverse' ? reverse(piece) : reverseComplement(piece);
  const half = piece.length / 2;
  return Number.isInteger(half) ? piece.slice(half) + piece.slice(0, half) : undefined;
}

/** Applies operations that are given from left to right. Throws if one breaks the rules or changes nothing. */
export function rearrange(text: string, operations: readonly Rearrangement[], rules: RearrangementRules = {}): string {
  let result = '';
  for (const { kind, start, end } of operations) {
    const piece = text.slice(start, end);
    const changed = rearrangePiece(piece, kind, rules);
    if (start < result.length || end > text.length || changed === undefined || changed === piece) {
      throw new Error(`Bad ${kind} [${start}, ${end}) of ${text}`);
    }
    result += text.slice(result.length, start) + changed;
  }
  return result + text.slice(result.length);
}

/** Every string that one set of operations makes of `text`, with the fewest operations that make it. */
export function allRearrangements(text: string, rules: RearrangementRules = {}): Map<string, number> {
  const prefixes = [new Map([['', 0]])];
  for (let end = 1; end <= text.length; end++) {
    const fewest = new Map<string, number>();
    const extend = (start: number, piece: string | undefined, cost: number): void => {
      if (piece === undefined) return;
      for (const [prefix, count] of prefixes[start]) {
        fewest.set(prefix + piece, Math.min(count + cost, fewest.get(prefix + piece) ?? Infinity));
      }
    };
    extend(end - 1, text[end - 1], 0);
    for (let start = 0; start < end; start++) {
      extend(start, rearrangePiece(text.slice(start, end), 'inversion', rules), 1);
      extend(start, rearrangePiece(text.slice(start, end), 'translocation', rules), 1);
    }
    prefixes.push(fewest);
  }
  return prefixes[text.length];
}

/** The strings in both results of `allRearrangements`, with the fewest operations on the two sides together. */
export function commonRearrangements(ofX: Map<string, number>, ofY: Map<string, number>): Map<string, number> {
  const common = new Map<string, number>();
  for (const [text, count] of ofX) {
    const other = ofY.get(text);
    if (other !== undefined) common.set(text, count + other);
  }
  return common;
}

/** Two descendants of `source`. Each has `count` operations, and each of those overlaps one on the other string. */
export function plantOverlappingOperations(
  source: string,
  count: number,
  random: Random,
  inversion: RearrangementRules['inversion'] = 'revcomp',
): [x: string, y: string] {
  const slot = Math.floor(source.length / count);
  const sets: Rearrangement[][] = [[], []];
  for (let index = 0; index < count; index++) {
    let start = index * slot + random.int(0, slot >> 3);
    for (const set of sets) {
      const half = random.int(slot >> 3, slot >> 2);
      set.push({ kind: random.pick(['inversion', 'translocation'] as const), start, end: start + 2 * half });
      start += random.int(1, half);
    }
  }
  return [rearrange(source, sets[0], { inversion }), rearrange(source, sets[1], { inversion })];
}
