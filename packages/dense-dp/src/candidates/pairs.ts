import { lengthOf, Op, opOf, parseCigar, type Block, type Span } from '@inv/core-types';

/** Calls `visit` with the 0-based positions of each pair of letters that a block aligns. */
export function forEachPair(block: Block, visit: (refPosition: number, queryPosition: number) => void): void {
  const step = block.inverted ? -1 : 1;
  let refPosition = block.refStart;
  let queryPosition = block.inverted ? block.queryEnd - 1 : block.queryStart;
  for (const run of parseCigar(block.cigar)) {
    const op = opOf(run);
    for (let left = lengthOf(run); left > 0; left--) {
      if (op === Op.Match || op === Op.Mismatch) visit(refPosition, queryPosition);
      if (op !== Op.Insertion) refPosition++;
      if (op !== Op.Deletion) queryPosition += step;
    }
  }
}

export function isSameSpan(first: Span, second: Span): boolean {
  return (
    first.refStart === second.refStart &&
    first.refEnd === second.refEnd &&
    first.queryStart === second.queryStart &&
    first.queryEnd === second.queryEnd
  );
}
