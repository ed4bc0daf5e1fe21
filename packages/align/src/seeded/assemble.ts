/** Turns a chain of pieces into blocks that leave no hole in either sequence. */
import { spanOf, type AlignMode, type Codes, type Span } from '@inv/core-types';
import { alignBanded, type Path, type PathBlock } from '@inv/dense-dp';
import { isInverted, type Chain, type Stretch } from '@inv/sparse-dp';
import type { Frame } from '../draft';
import { isUnderFloor } from '../paths/blocks';
import { emptyPathAt, shiftPath } from '../paths/edit';
import { Walk } from '../paths/walk';
import { fitInversion } from './breakpoints';
import { joinPaths, type Joining } from './join';
import { reorient, type Piece } from './piece';

/** A direct path, or an inverted one that counts along the inverted query. */
interface Part {
  path: Path;
  inverted: boolean;
}

/** The paths of a stretch in reference order. Its two ends reach into `room`, the query of the stretches beside it. */
function pathsOf({ members, reversed }: Stretch<Piece>, room: Span, { query, model }: Frame): Path[] {
  const pieces = reversed ? members.toReversed() : members;
  const { queryStart, queryEnd } = reorient(room, pieces[0].orientation, query.length);
  return pieces.map(({ own, full }, index) => {
    const start = index === 0 ? queryStart : own.queryStart;
    const end = index === pieces.length - 1 ? queryEnd : own.queryEnd;
    const reaches = Math.max(start, full.queryStart) < own.queryStart || Math.min(end, full.queryEnd) > own.queryEnd;
    return reaches ? new Walk(full, model.direct).within(start, end) : { ...own, cigar: own.cigar.slice() };
  });
}

function partsOf(
  { strand, stretches }: Chain<Piece>,
  frame: Frame,
  queries: readonly Codes[],
  mode: AlignMode,
): Part[] {
  return stretches.flatMap((stretch, index): Part[] => {
    const paths = pathsOf(stretch, spanOf(stretches.slice(Math.max(0, index - 1), index + 2)), frame);
    if (!isInverted(stretch, strand)) return paths.map((path) => ({ path, inverted: false }));
    const query = queries[stretch.members[0].orientation];
    const joining: Joining = {
      ref: frame.ref,
      query,
      model: frame.model.inverted,
      unrelated: mode === 'split' ? 'skip' : 'align',
    };
    for (const next of paths.slice(1)) joinPaths(paths[0], next, joining);
    return [{ path: paths[0], inverted: true }];
  });
}

const MOST_END_CELLS = 5e7;

/** Where a stretch of the query fits best inside a stretch of the reference; failing that, an empty path at `corner`. */
function placeInside({ ref, query, model }: Frame, span: Span, corner: Path): Path {
  const refStart = Math.max(0, span.refStart);
  const [rows, columns] = [ref.subarray(refStart, span.refEnd), query.subarray(span.queryStart, span.queryEnd)];
  if (columns.length === 0 || rows.length * columns.length > MOST_END_CELLS) return corner;
  return shiftPath(alignBanded(rows, columns, model.direct, { mode: 'semiglobal' }), refStart, span.queryStart);
}

/** What a mode requires before and after the chain. */
function endsFor(mode: AlignMode, { strand, stretches }: Chain<Piece>, frame: Frame): { first?: Path; last?: Path } {
  const [rows, columns] = [frame.ref.length, frame.query.length];
  if (mode === 'global') return { first: emptyPathAt(0, 0), last: emptyPathAt(rows, columns) };
  if (mode !== 'semiglobal') return {};
  if (stretches.length === 0) {
    return {
      first: placeInside(frame, { refStart: 0, refEnd: rows, queryStart: 0, queryEnd: columns }, emptyPathAt(0, 0)),
    };
  }
  const { refStart, refEnd, queryStart, queryEnd } = reorient(spanOf(stretches), strand === '+' ? 0 : 1, columns);
  const before = { refStart: refStart - 2 * queryStart, refEnd: refStart, queryStart: 0, queryEnd: queryStart };
  const after = {
    refStart: refEnd,
    refEnd: refEnd + 2 * (columns - queryEnd),
    queryStart: queryEnd,
    queryEnd: columns,
  };
  return {
    first: placeInside(frame, before, emptyPathAt(refStart, 0)),
    last: placeInside(frame, after, emptyPathAt(refEnd, columns)),
  };
}

/** The blocks of one alignment; in split mode, of several if the chain crosses unrelated sequence. */
export function assemble(chain: Chain<Piece>, frame: Frame, queries: readonly Codes[], mode: AlignMode): PathBlock[][] {
  const { first, last } = endsFor(mode, chain, frame);
  const parts = [...partsOf(chain, frame, queries, mode), ...(last ? [{ path: last, inverted: false }] : [])];
  const joining: Joining = { ...frame, model: frame.model.direct, unrelated: mode === 'split' ? 'skip' : 'align' };
  const alignments: PathBlock[][] = [[]];
  const add = (path: Path | undefined, inverted = false): void => {
    if (path?.cigar.length) alignments[alignments.length - 1].push({ ...path, inverted });
  };

  let direct = first;
  for (let index = 0; index < parts.length; index++) {
    const { path, inverted } = parts[index];
    if (!inverted) {
      if (
        direct &&
        joinPaths(
          direct,
          path,
          mode === 'split' && direct.cigar.length > 0 ? { ...joining, unrelated: 'refuse' } : joining,
        )
      )
        continue;
      add(direct);
      if (direct) alignments.push([]);
      direct = path;
      continue;
    }
    const next = parts.at(index + 1);
    const fitted = fitInversion(direct, path, next?.inverted ? undefined : next?.path, frame);
    // In split mode an inversion under the floor is kept for now, and later becomes an alignment of its own.
    if (!fitted || (mode !== 'split' && isUnderFloor(fitted.block, frame.model))) continue;
    const { before, block, after } = fitted;
    if (before) joinPaths(before, emptyPathAt(block.refStart, block.queryStart), joining);
    add(before);
    add(block, true);
    direct = emptyPathAt(block.refEnd, block.queryEnd);
    if (next && after) next.path = after;
  }
  if (direct && (mode === 'global' || mode === 'semiglobal')) {
    joinPaths(direct, emptyPathAt(mode === 'global' ? frame.ref.length : direct.refEnd, frame.query.length), joining);
  }
  add(direct);
  return alignments.filter((blocks) => blocks.length > 0);
}
