/**
 * Synteny blocks: pieces that are neighbours in both genomes are chained, chains under the least size are dropped,
 * and what they kept apart is chained in turn. O(p log p) for p pieces.
 */
import { totalSize } from './groups';
import type { Piece } from './pieces';
import { alongRecords, byPlace, stretch, type Places, type Side } from './records';

export interface Chain extends Places {
  minus: boolean;
  size: number;
  /** In reference order, which may pass the origin. */
  pieces: Piece[];
}

/** The smallest go first, so that a block which they cut into fragments is whole before it is judged. */
const SHARES_OF_LEAST_SIZE = [1 / 8, 1 / 4, 1 / 2, 1];

function successors(pieces: readonly Piece[], side: Side): Map<Piece, Piece> {
  const next = new Map<Piece, Piece>();
  for (const [{ circular }, along] of alongRecords(pieces, side)) {
    along.forEach((piece, index) => {
      if (circular || index + 1 < along.length) next.set(piece, along[(index + 1) % along.length]);
    });
  }
  return next;
}

export function chainOf(pieces: Piece[]): Chain {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const query = first.minus ? stretch(last.query, first.query) : stretch(first.query, last.query);
  return { ref: stretch(first.ref, last.ref), query, minus: first.minus, size: totalSize(pieces), pieces };
}

function joinNeighbours(unsorted: readonly Piece[]): Chain[] {
  const pieces = unsorted.toSorted(byPlace('ref'));
  const inQuery = successors(pieces, 'query');
  const links = new Map(
    [...successors(pieces, 'ref')].filter(
      ([piece, next]) =>
        piece.minus === next.minus && (piece.minus ? inQuery.get(next) === piece : inQuery.get(piece) === next),
    ),
  );
  const linkedTo = new Set(links.values());
  const waiting = new Set(pieces);
  const chains: Chain[] = [];
  // What is left after the chains that have a start is whole circles.
  for (const first of [...pieces.filter((piece) => !linkedTo.has(piece)), ...pieces]) {
    const members: Piece[] = [];
    for (let piece: Piece | undefined = first; piece && waiting.delete(piece); piece = links.get(piece))
      members.push(piece);
    if (members.length > 0) chains.push(chainOf(members));
  }
  return chains;
}

/** The blocks, in reference order. One that holds the origin comes first. */
export function chainPieces(pieces: readonly Piece[], leastSize: number): Chain[] {
  let chains = joinNeighbours(pieces);
  for (const share of SHARES_OF_LEAST_SIZE) {
    chains = joinNeighbours(chains.flatMap((chain) => (chain.size >= share * leastSize ? chain.pieces : [])));
  }
  const start = ({ ref }: Chain): number => (ref.end > ref.record.length ? -1 : ref.start);
  return chains.sort((a, b) => a.ref.record.index - b.ref.record.index || start(a) - start(b));
}

/** Cuts a chain where it passes the origin of either circle. */
export function cutAtOrigins({ pieces, minus }: Chain): Chain[] {
  const parts: Piece[][] = [];
  pieces.forEach((piece, index) => {
    const before = pieces[index - 1];
    if (index === 0 || piece.ref.start < before.ref.start || piece.query.start < before.query.start !== minus)
      parts.push([]);
    parts[parts.length - 1].push(piece);
  });
  return parts.map(chainOf);
}
