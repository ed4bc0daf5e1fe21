/**
 * How much collinear sequence stands behind each piece. Where two pieces claim one stretch, as the two copies of a
 * plastid's repeat do, the one that continues its neighbours is the original, even if they lie in other alignments.
 */
import { firstIndex } from '../intervals';
import { groupBy, totalSize } from './groups';
import type { Piece } from './pieces';
import { alongRecords } from './records';

/** Neighbours are at most this far apart in both genomes. */
const LONGEST_GAP = 10_000;
/** Bounds the work where a repeat has thousands of copies. */
const MOST_TRIED = 50;

function follows(piece: Piece, next: Piece): boolean {
  const gap = piece.minus ? piece.query.start - next.query.end : next.query.start - piece.query.end;
  const near = gap >= 0 && Math.max(gap, next.ref.start - piece.ref.end) <= LONGEST_GAP;
  return near && piece.minus === next.minus && piece.query.record === next.query.record;
}

/** For each piece, the aligned bases of all that it is joined to through neighbours. */
export function collinearSupport(pieces: readonly Piece[]): Map<Piece, number> {
  const support = new Map<Piece, number>();
  for (const along of alongRecords(pieces, 'ref').values()) {
    const parent = Int32Array.from(along.keys());
    const rootOf = (index: number): number => {
      while (parent[index] !== index) index = parent[index] = parent[parent[index]];
      return index;
    };
    along.forEach((piece, index) => {
      const first = firstIndex(along.length, (next) => along[next].ref.start >= piece.ref.end);
      for (let next = first; next < Math.min(along.length, first + MOST_TRIED); next++) {
        if (follows(piece, along[next])) parent[rootOf(next)] = rootOf(index);
      }
    });
    for (const members of groupBy(along.keys(), rootOf).values()) {
      const size = totalSize(members.map((index) => along[index]));
      for (const index of members) support.set(along[index], size);
    }
  }
  return support;
}
