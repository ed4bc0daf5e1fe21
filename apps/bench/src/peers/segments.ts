/** The peers' output formats, read into one shape. */
import type { Span, Strand } from '@inv/core-types';

/** One piece of alignment on one strand: 0-based, end excluded, on the forward strand of each record. */
export interface Segment extends Span {
  ref: string;
  query: string;
  strand: Strand;
  matches: number;
}

function rowsOf(text: string, separator: string | RegExp): string[][] {
  return text
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => line.split(separator));
}

/** Leaves out secondary alignments. */
export function parsePaf(text: string): Segment[] {
  return rowsOf(text, '\t')
    .filter((fields) => !fields.includes('tp:A:S') && !fields.includes('tp:A:i'))
    .map(([query, , queryStart, queryEnd, strand, ref, , refStart, refEnd, matches]) => ({
      ref,
      query,
      strand: strand as Strand,
      refStart: Number(refStart),
      refEnd: Number(refEnd),
      queryStart: Number(queryStart),
      queryEnd: Number(queryEnd),
      matches: Number(matches),
    }));
}

function countMatches(refRow: string, queryRow: string): number {
  let matches = 0;
  for (let column = 0; column < refRow.length; column++) {
    if (refRow[column] === queryRow[column] && 'ACGT'.includes(refRow[column])) matches++;
  }
  return matches;
}

/** Pairwise MAF, with the reference first and on its forward strand. */
export function parseMaf(text: string): Segment[] {
  const rows = rowsOf(text, / +/).filter(([kind]) => kind === 's');
  return Array.from({ length: rows.length / 2 }, (_, index) => {
    const [, ref, refStart, refSize, , , refRow] = rows[2 * index];
    const [, query, start, size, strand, length, queryRow] = rows[2 * index + 1];
    const queryStart = strand === '+' ? Number(start) : Number(length) - Number(start) - Number(size);
    return {
      ref,
      query,
      strand: strand as Strand,
      refStart: Number(refStart),
      refEnd: Number(refStart) + Number(refSize),
      queryStart,
      queryEnd: queryStart + Number(size),
      matches: countMatches(refRow.toUpperCase(), queryRow.toUpperCase()),
    };
  });
}

/** The table of MUMmer's `show-coords -TH`. It gives only an identity, so `matches` is an estimate. */
export function parseCoords(text: string): Segment[] {
  return rowsOf(text, '\t').map((fields) => {
    const [refFirst, refLast, queryFirst, queryLast, refSize, querySize, percentIdentity] = fields.map(Number);
    return {
      ref: fields[7],
      query: fields[8],
      strand: queryFirst <= queryLast ? '+' : '-',
      refStart: refFirst - 1,
      refEnd: refLast,
      queryStart: Math.min(queryFirst, queryLast) - 1,
      queryEnd: Math.max(queryFirst, queryLast),
      matches: Math.round((Math.min(refSize, querySize) * percentIdentity) / 100),
    };
  });
}

/** How many query bases lie in at least one segment. */
export function alignedBases(segments: readonly Segment[]): number {
  const reached = new Map<string, number>();
  let bases = 0;
  for (const { query, queryStart, queryEnd } of segments.toSorted((a, b) => a.queryStart - b.queryStart)) {
    const start = Math.max(queryStart, reached.get(query) ?? 0);
    bases += Math.max(0, queryEnd - start);
    reached.set(query, Math.max(start, queryEnd));
  }
  return bases;
}
