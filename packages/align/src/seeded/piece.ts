import { mirrorQuery, type Model, type Span } from '@inv/core-types';
import type { Path } from '@inv/dense-dp';
import type { Segment } from '@inv/sparse-dp';
import { isReversed, strandsFor, type Orientation } from './query';

/** An ordinary local alignment. Its paths count along the query in its orientation. */
export interface PiecePaths {
  record: number;
  orientation: Orientation;
  /** The part on query that no better piece has taken. */
  own: Path;
  full: Path;
}

export interface Piece extends Segment, PiecePaths {}

/** Converts between forward coordinates and those of an orientation, either way. */
export function reorient(
  { refStart, refEnd, queryStart, queryEnd }: Span,
  orientation: Orientation,
  queryLength: number,
): Span {
  const span = { refStart, refEnd, queryStart, queryEnd };
  return isReversed(orientation) ? mirrorQuery(span, queryLength) : span;
}

/** The reference between two pieces of one direction, given in query order. */
export function refBetween(before: Piece, after: Piece): [start: number, end: number] {
  return before.reversed ? [after.refEnd, before.refStart] : [before.refEnd, after.refStart];
}

export function makePiece({ record, orientation, own, full }: PiecePaths, queryLength: number, model: Model): Piece {
  return {
    ...reorient(own, orientation, queryLength),
    reach: reorient(full, orientation, queryLength),
    reversed: isReversed(orientation),
    strands: strandsFor(orientation, model),
    score: own.score,
    record,
    orientation,
    own,
    full,
  };
}
