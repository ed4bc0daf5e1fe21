import { rescore, spanOf, toRecords } from '@inv/core-types';
import { expect } from 'vitest';
import { align } from '../src';

/** Aligns, and checks what must hold of every result: true scores, and in split mode no query base used twice. */
export function alignChecked(ref, query, options = {}) {
  const result = align(ref, query, options);
  const [refs, queries] = [toRecords(ref, 'ref'), toRecords(query, 'query')].map(
    (records) => new Map(records.map(({ name, sequence }) => [name, sequence])),
  );
  const usedTo = new Map();
  for (const alignment of result.alignments) {
    expect(rescore(alignment, refs.get(alignment.ref), queries.get(alignment.query), result)).toBe(alignment.score);
    if (result.mode !== 'split') continue;
    const { queryStart, queryEnd } = spanOf(alignment.blocks);
    expect(queryStart).toBeGreaterThanOrEqual(usedTo.get(alignment.query) ?? 0);
    usedTo.set(alignment.query, queryEnd);
  }
  return result;
}

export const coresOf = ({ inversions }) => inversions.map(({ refStart, refEnd }) => ({ start: refStart, end: refEnd }));

export const blocksOf = ({ alignments }) => alignments.flatMap(({ blocks }) => blocks);

export function alignedShare(result) {
  const aligned = blocksOf(result).reduce((sum, { queryStart, queryEnd }) => sum + queryEnd - queryStart, 0);
  return aligned / result.queries.reduce((sum, { length }) => sum + length, 0);
}
