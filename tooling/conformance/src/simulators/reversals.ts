/** Plants reversals that may overlap, and keeps the block order that they make. */
import { reverseComplement } from '../letters';
import type { Random } from '../random';

export interface ReversalOptions {
  count: number;
  leastLength: number;
  /** No breakpoint is nearer than this to another, or to an end. */
  leastBlock: number;
}

/** A stretch of the reference, read backwards if `from` is the greater. */
type Part = [from: number, to: number];

/** The parts on each side of a position of the query. */
function cut(parts: readonly Part[], position: number): [Part[], Part[]] {
  let index = 0;
  for (; position >= lengthOf(parts[index]); index++) position -= lengthOf(parts[index]);
  const [from, to] = parts[index];
  const middle = from + Math.sign(to - from) * position;
  return [
    [...parts.slice(0, index), [from, middle]],
    [[middle, to], ...parts.slice(index + 1)],
  ];
}

function lengthOf([from, to]: Part): number {
  return Math.abs(to - from);
}

export function plantReversals(
  ref: string,
  { count, leastLength, leastBlock }: ReversalOptions,
  random: Random,
): { query: string; order: number[] } {
  let parts: Part[] = [[0, ref.length]];
  while (parts.length < 2 * count + 1) {
    const [start, end] = [random.int(0, ref.length - 1), random.int(0, ref.length - 1)].sort((a, b) => a - b);
    if (end - start < leastLength) continue;
    const [before, rest] = cut(parts, start);
    const [inside, after] = cut(rest, end - start);
    const next = [...before, ...inside.reverse().map(([from, to]): Part => [to, from]), ...after];
    if (next.every((part) => lengthOf(part) >= leastBlock)) parts = next;
  }
  const starts = parts.map((part) => Math.min(...part)).sort((a, b) => a - b);
  return {
    query: parts
      .map(([from, to]) => (from < to ? ref.slice(from, to) : reverseComplement(ref.slice(to, from))))
      .join(''),
    order: parts.map(([from, to]) => Math.sign(to - from) * (starts.indexOf(Math.min(from, to)) + 1)),
  };
}
