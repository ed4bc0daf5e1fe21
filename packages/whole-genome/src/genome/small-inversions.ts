/** Inversions too small to be blocks. They are no holes, and where the aligner did not name one, it is named here. */
import type { GenomeEvent, Inversion } from '@inv/core-types';
import { chainOf } from './chains';
import { totalSize } from './groups';
import { Holes, piecesInHoles } from './holes';
import type { Piece } from './pieces';
import { recordSpan } from './records';

/** `dropped` are the unique pieces that are in no block. */
export function findSmallInversions(
  inBlocks: readonly Piece[],
  dropped: readonly Piece[],
  cores: readonly Inversion[],
): { pieces: Piece[]; events: GenomeEvent[] } {
  const pieces = dropped.filter(({ inverted }) => inverted);
  const others = dropped.filter(({ inverted }) => !inverted);
  const [inRefHole, inQueryHole] = [piecesInHoles(others, 'ref'), piecesInHoles(others, 'query')];
  const holes = new Holes([...inBlocks, ...pieces]);
  const events: GenomeEvent[] = [];
  for (const hole of holes.all) {
    const [facing, second] = holes.facing(hole);
    if (hole.side === 'query' || facing !== second) continue;
    const inFacing = new Set(inQueryHole(facing));
    const reversed = inRefHole(hole).filter((piece) => inFacing.has(piece) && piece.minus !== hole.before?.minus);
    // A chance match fills little of its hole.
    if (reversed.length === 0 || 2 * totalSize(reversed) < Math.min(hole.end - hole.start, facing.end - facing.start))
      continue;
    const span = recordSpan(chainOf(reversed));
    pieces.push(...reversed);
    const named = cores.some(
      (core) => core.ref === span.ref && core.refStart < span.refEnd && span.refStart < core.refEnd,
    );
    if (!named) events.push({ kind: 'inversion', ...span });
  }
  return { pieces, events };
}
