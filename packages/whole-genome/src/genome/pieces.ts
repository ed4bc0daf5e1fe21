/** Cuts alignments into pieces with no long gap, and chooses among them so that each base is used once. */
import {
  blockStrand,
  countCigar,
  InputError,
  lengthOf,
  Op,
  opOf,
  parseCigar,
  pushRun,
  type Cigar,
} from '@inv/core-types';
import { IntervalSet, type Interval } from '../intervals';
import { totalSize } from './groups';
import type { GenomeAlignments, GenomeRecord, Place, Places, Side } from './records';
import { collinearSupport } from './support';

/** A piece starts and ends with aligned bases. */
export interface Piece extends Places {
  minus: boolean;
  cigar: Cigar;
  /** Aligned pairs of bases. */
  size: number;
  /** True if the aligner called it an inversion. */
  inverted: boolean;
}

function isGap(run: number): boolean {
  return opOf(run) >= Op.Insertion;
}

/** The part of `whole` that `cigar` describes, starting these many bases into it. */
function partOf(whole: Piece, cigar: Cigar, refOffset: number, queryOffset: number): Piece[] {
  const first = cigar.findIndex((run) => !isGap(run));
  if (first < 0) return [];
  const skipped = countCigar(cigar.slice(0, first));
  const kept = cigar.slice(first, cigar.findLastIndex((run) => !isGap(run)) + 1);
  const { refLength, queryLength, matches, mismatches } = countCigar(kept);
  const refStart = whole.ref.start + refOffset + skipped.refLength;
  const into = queryOffset + skipped.queryLength;
  const queryStart = whole.minus ? whole.query.end - into - queryLength : whole.query.start + into;
  const ref = { ...whole.ref, start: refStart, end: refStart + refLength };
  const query = { ...whole.query, start: queryStart, end: queryStart + queryLength };
  return [{ ...whole, ref, query, cigar: kept, size: matches + mismatches }];
}

function splitAtGaps(whole: Piece, leastGap: number): Piece[] {
  const { cigar } = whole;
  const parts: Piece[] = [];
  let [first, refOffset, queryOffset] = [0, 0, 0];
  for (let index = 0; index < cigar.length; index++) {
    if (index + 1 < cigar.length && !(isGap(cigar[index]) && lengthOf(cigar[index]) >= leastGap)) continue;
    const runs = cigar.slice(first, index + 1);
    parts.push(...partOf(whole, runs, refOffset, queryOffset));
    const { refLength, queryLength } = countCigar(runs);
    [first, refOffset, queryOffset] = [index + 1, refOffset + refLength, queryOffset + queryLength];
  }
  if (refOffset !== whole.ref.end - whole.ref.start || queryOffset !== whole.query.end - whole.query.start) {
    throw new InputError(`A CIGAR of "${whole.query.record.name}" does not span its block.`);
  }
  return parts;
}

/** The parts of a piece inside ascending intervals of one genome. */
function clip(piece: Piece, side: Side, intervals: Interval[]): Piece[] {
  const { start, end } = piece[side];
  if (intervals.length === 1 && intervals[0][0] === start && intervals[0][1] === end) return [piece];
  const backwards = side === 'query' && piece.minus;
  const elsewhere = side === 'ref' ? Op.Insertion : Op.Deletion;
  const offset = { ref: 0, query: 0 };
  let [index, used] = [0, 0];
  const advance = (target: number): Cigar => {
    const runs: Cigar = [];
    while (offset[side] < target) {
      const op = opOf(piece.cigar[index]);
      const left = lengthOf(piece.cigar[index]) - used;
      const length = op === elsewhere ? left : Math.min(left, target - offset[side]);
      pushRun(runs, op, length);
      if (op !== Op.Insertion) offset.ref += length;
      if (op !== Op.Deletion) offset.query += length;
      [index, used] = length === left ? [index + 1, 0] : [index, used + length];
    }
    return runs;
  };
  return (backwards ? intervals.toReversed() : intervals).flatMap(([from, to]) => {
    advance(backwards ? end - to : from - start);
    const { ref, query } = offset;
    return partOf(piece, advance(backwards ? end - from : to - start), ref, query);
  });
}

/** The pieces of all alignments, those of the largest alignment or collinear stretch first. */
export function cutPieces(
  alignments: GenomeAlignments['alignments'],
  records: Record<Side, Map<string, GenomeRecord>>,
  leastGap: number,
): Piece[] {
  const place = (side: Side, name: string, start: number, end: number): Place => {
    const record = records[side].get(name);
    if (record && record.start <= start && end <= record.end) return { record, start, end };
    throw new InputError(`An alignment lies on "${name}" at ${start + 1}-${end}, which the ${side} does not have.`);
  };
  const bySize = alignments
    .map((alignment) => {
      const pieces = alignment.blocks.flatMap((block) => {
        const ref = place('ref', alignment.ref, block.refStart, block.refEnd);
        const query = place('query', alignment.query, block.queryStart, block.queryEnd);
        const minus = blockStrand(alignment, block) === '-';
        return splitAtGaps(
          { ref, query, minus, cigar: parseCigar(block.cigar), size: 0, inverted: block.inverted },
          leastGap,
        );
      });
      return { pieces, size: totalSize(pieces) };
    })
    .sort((a, b) => b.size - a.size);
  const support = collinearSupport(bySize.flatMap(({ pieces }) => pieces));
  return bySize
    .flatMap(({ pieces, size }) => pieces.map((piece) => ({ piece, weight: Math.max(size, support.get(piece) ?? 0) })))
    .sort((a, b) => b.weight - a.weight)
    .map(({ piece }) => piece);
}

/**
 * Earlier pieces win. `unique` use each base of both genomes at most once.
 * `copies` cover further bases of the query with bases of the reference that are already used.
 */
export function choosePieces(pieces: readonly Piece[]): { unique: Piece[]; copies: Piece[] } {
  const used = new Map<GenomeRecord, IntervalSet>();
  const usedIn = ({ record }: Place): IntervalSet => {
    const set = used.get(record) ?? new IntervalSet();
    used.set(record, set);
    return set;
  };
  const unused = (piece: Piece, side: Side): Piece[] =>
    clip(piece, side, usedIn(piece[side]).outside(piece[side].start, piece[side].end));
  const use = (piece: Piece): Piece => {
    for (const place of [piece.ref, piece.query]) usedIn(place).add(place.start, place.end);
    return piece;
  };
  const unique = pieces.flatMap((piece) =>
    unused(piece, 'query')
      .flatMap((part) => unused(part, 'ref'))
      .map(use),
  );
  return { unique, copies: pieces.flatMap((piece) => unused(piece, 'query').map(use)) };
}
