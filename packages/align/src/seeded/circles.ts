/**
 * Circles are cut open where that does no harm: inside the longest match of the strand that most of the query is on.
 * Their origins are then ordinary places, and of two arcs it is the smaller that counts as inverted.
 */
import { lengthOf, Op, opOf, type Model } from '@inv/core-types';
import type { Path } from '@inv/dense-dp';
import { shiftPath } from '../paths/edit';
import { Walk } from '../paths/walk';
import { recordCodes } from '../reference';
import type { QueryJob } from './job';
import { makePiece, type Piece } from './piece';
import { isReversed } from './query';
import type { OrientedRun } from './runs';

/** Where the query and each reference record that needs it are to begin. */
export interface Origins {
  query: number;
  refs: Map<number, number>;
}

/** A piece this near an end of the reference may go on across the origin. */
const NEAR_ORIGIN = 25_000;

/** The runs vote, not the pieces: an inverted repeat has runs on both strands, and so has no say. */
function mainPiece(pieces: readonly Piece[], runs: readonly OrientedRun[]): Piece {
  const balance = runs.reduce((sum, { orientation, score }) => sum + (isReversed(orientation) ? -score : score), 0);
  const along = pieces.filter(({ reversed }) => reversed === balance < 0);
  return (along.length > 0 ? along : pieces).reduce((best, piece) => (piece.score > best.score ? piece : best));
}

/** The middle of the longest run of matches in a piece's middle half, in forward coordinates. */
function cleanPoint({ own, reversed }: Piece, queryLength: number, model: Model): { ref: number; query: number } {
  const walk = new Walk(own, model.direct);
  let [column, longest, middle] = [walk.columns >> 2, 0, 0];
  for (const run of walk.slice(column, walk.columns - column).cigar) {
    if (opOf(run) === Op.Match && lengthOf(run) > longest)
      [longest, middle] = [lengthOf(run), column + (lengthOf(run) >> 1)];
    column += lengthOf(run);
  }
  const { ref, query } = walk.point(middle);
  return { ref, query: reversed ? queryLength - query : query };
}

/** Whether the query leaves a record near one end and goes on near the other. `pieces` are in query order. */
function crossesOrigin(pieces: readonly Piece[], record: number, length: number): boolean {
  const near = Math.min(NEAR_ORIGIN, length / 4);
  return pieces.slice(1).some((next, index) => {
    const piece = pieces[index];
    if (piece.record !== record || next.record !== record) return false;
    const [low, high] = piece.refStart < next.refStart ? [piece, next] : [next, piece];
    const reachesBoth = low.refStart < near && high.refEnd > length - near;
    const isCollinear = piece.reversed === next.reversed && (low === piece) !== piece.reversed;
    return reachesBoth && !isCollinear;
  });
}

export function chooseOrigins(
  pieces: readonly Piece[],
  runs: readonly OrientedRun[],
  { reference, queries, settings }: QueryJob,
  queryIsCircle: boolean,
): Origins {
  const origins: Origins = { query: 0, refs: new Map() };
  const queryLength = queries[0].length;
  for (const record of new Set(pieces.map((piece) => piece.record))) {
    if (!reference.circular[record]) continue;
    const { length } = recordCodes(reference, record);
    const own = pieces.filter((piece) => piece.record === record);
    const main = mainPiece(
      own,
      runs.filter((run) => run.record === record),
    );
    const point = cleanPoint(main, queryLength, settings.model);
    const share = own.reduce((sum, { queryStart, queryEnd }) => sum + queryEnd - queryStart, 0);
    const isHome = pieces.every((piece) => piece.record === record || piece.score < main.score);
    if (queryIsCircle && isHome && (2 * queryLength > length || 2 * share < queryLength)) {
      origins.query = point.query;
      origins.refs.set(record, point.ref);
    } else if (crossesOrigin(pieces, record, length)) {
      // A linear query stays whole if the circle opens opposite its middle.
      const middle = point.ref + (main.reversed ? -1 : 1) * ((queryLength >> 1) - point.query);
      origins.refs.set(record, (((middle + (length >> 1)) % length) + length) % length);
    }
  }
  return origins;
}

/** A path cut where it crosses the new origins, in the new coordinates. */
function rotatePath(
  path: Path,
  [refOrigin, refLength]: number[],
  [queryOrigin, queryLength]: number[],
  model: Model,
): Path[] {
  const walk = new Walk(path, model.direct);
  const cuts = [0, walk.columnAtRef(refOrigin), walk.columnAtQuery(queryOrigin), walk.columns].sort((a, b) => a - b);
  return [0, 1, 2]
    .map((index) => walk.slice(cuts[index], cuts[index + 1]))
    .filter((part) => part.refEnd > part.refStart && part.queryEnd > part.queryStart)
    .map((part) =>
      shiftPath(
        part,
        (part.refStart < refOrigin ? refLength : 0) - refOrigin,
        (part.queryStart < queryOrigin ? queryLength : 0) - queryOrigin,
      ),
    );
}

export function rotatePieces(
  pieces: readonly Piece[],
  origins: Origins,
  { reference, queries, settings }: QueryJob,
): Piece[] {
  const { length } = queries[0];
  return pieces.flatMap((piece) => {
    const ref = [origins.refs.get(piece.record) ?? 0, recordCodes(reference, piece.record).length];
    const query = [piece.reversed ? (length - origins.query) % length : origins.query, length];
    const fulls = rotatePath(piece.full, ref, query, settings.model);
    return rotatePath(piece.own, ref, query, settings.model).map((own) => {
      const full =
        fulls.find(({ queryStart, queryEnd }) => queryStart <= own.queryStart && queryEnd >= own.queryEnd) ?? own;
      return makePiece({ ...piece, own, full }, length, settings.model);
    });
  });
}
