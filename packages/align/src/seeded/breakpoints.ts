/**
 * Fits a long inversion between its flanks. Where inverted repeats make the three paths overlap, a scan along the
 * overlap finds the best crossover roughly; joint placement in small windows then settles both ends to the base.
 */
import { appendCigar, gapCost, mirrorQuery } from '@inv/core-types';
import { placeBreakpoints, type Path, type PathBlock } from '@inv/dense-dp';
import type { Frame } from '../draft';
import { rescored } from '../paths/blocks';
import { emptyPathAt } from '../paths/edit';
import { Walk } from '../paths/walk';

const SCAN_STEP = 8;
const WINDOW = 32;
/** A flank that ends further from the inversion has no say in its breakpoint. */
const NEAR = 150;

export interface FittedInversion {
  /** These meet the block where they were near it, and otherwise are only cut back so as not to overlap it. */
  before?: Path;
  block: PathBlock;
  after?: Path;
}

/** Columns: where the flank before ends, the inverted path starts and ends, and the flank after starts. */
interface Cuts {
  beforeEnd: number;
  from: number;
  to: number;
  afterStart: number;
  score: number;
}

function cutsAt(
  beforeEnd: number,
  before: Walk | undefined,
  inverted: Walk,
  after: Walk | undefined,
  { query, model }: Frame,
): Cuts {
  const gap = (length: number): number => gapCost(model.direct.gaps, Math.max(0, length));
  const left = before?.point(beforeEnd);
  const from = left ? inverted.columnAtRef(left.ref) : 0;
  const to = left ? inverted.columnAtQuery(query.length - left.query) : inverted.columns;
  const [head, tail] = [inverted.point(from), inverted.point(to)];
  if (tail.ref <= head.ref || tail.query <= head.query) return { beforeEnd, from, to, afterStart: 0, score: -Infinity };

  let score = tail.score - head.score;
  if (left) score += left.score - gap(head.ref - left.ref) - gap(query.length - tail.query - left.query);
  if (!after) return { beforeEnd, from, to, afterStart: 0, score };
  const afterStart = Math.max(after.columnAtRef(tail.ref), after.columnAtQuery(query.length - head.query));
  const right = after.point(afterStart);
  score -= right.score + gap(right.ref - tail.ref) + gap(right.query - (query.length - head.query));
  return { beforeEnd, from, to, afterStart, score };
}

/** Of equal cuts, the one with the narrowest inversion. */
function bestCuts(before: Walk | undefined, inverted: Walk, after: Walk | undefined, frame: Frame): Cuts {
  let best = cutsAt(before?.columns ?? 0, before, inverted, after, frame);
  if (!before) return best;
  const earliest = Math.min(
    before.columnAtRef(inverted.path.refStart),
    before.columnAtQuery(frame.query.length - inverted.path.queryEnd),
  );
  for (let column = before.columns; column > earliest;) {
    column = Math.max(earliest, column - SCAN_STEP);
    const cuts = cutsAt(column, before, inverted, after, frame);
    if (cuts.score > best.score) best = cuts;
  }
  return best;
}

/** `inverted` counts along the inverted query, the flanks along the frame's. Gives nothing if no room is left for it. */
export function fitInversion(
  flankBefore: Path | undefined,
  inverted: Path,
  flankAfter: Path | undefined,
  frame: Frame,
): FittedInversion | undefined {
  const { ref, query, model } = frame;
  const [beforeWalk, afterWalk] = [flankBefore, flankAfter].map((path) => path && new Walk(path, model.direct));
  const walk = new Walk(inverted, model.inverted);
  const { beforeEnd, from, to, afterStart, score } = bestCuts(beforeWalk, walk, afterWalk, frame);
  if (score === -Infinity) return undefined;

  const rough = mirrorQuery(walk.slice(from, to), query.length);
  const inset = Math.min(WINDOW, (to - from - 1) >> 1);
  const middle = mirrorQuery(walk.slice(from + inset, to - inset), query.length);
  const [left, right] = [beforeWalk?.point(beforeEnd), afterWalk?.point(afterStart)];
  const isNear = (refGap: number, queryGap: number): boolean =>
    Math.min(refGap, queryGap) >= 0 && Math.max(refGap, queryGap) <= NEAR;
  const closedBefore = left !== undefined && isNear(rough.refStart - left.ref, rough.queryStart - left.query);
  const closedAfter = right !== undefined && isNear(right.ref - rough.refEnd, right.query - rough.queryEnd);
  const before = beforeWalk?.slice(0, closedBefore ? beforeEnd - WINDOW : beforeEnd);
  const after = afterWalk?.slice(closedAfter ? afterStart + WINDOW : afterStart);
  const start = closedBefore && before ? before : emptyPathAt(rough.refStart, rough.queryStart);
  const end = closedAfter && after ? after : emptyPathAt(rough.refEnd, rough.queryEnd);

  const placement = placeBreakpoints(
    {
      ref: ref.subarray(start.refEnd, middle.refStart),
      query: query.subarray(start.queryEnd, middle.queryStart),
      open: !closedBefore,
    },
    {
      ref: ref.subarray(middle.refEnd, end.refStart),
      query: query.subarray(middle.queryEnd, end.queryStart),
      open: !closedAfter,
    },
    model,
  );
  const cigar = placement.head;
  appendCigar(cigar, middle.cigar);
  appendCigar(cigar, placement.tail);
  const block: PathBlock = {
    refStart: (start.refEnd += placement.start.ref),
    queryStart: (start.queryEnd += placement.start.query),
    refEnd: (end.refStart = middle.refEnd + placement.end.ref),
    queryEnd: (end.queryStart = middle.queryEnd + placement.end.query),
    inverted: true,
    score: middle.score,
    cigar,
  };
  appendCigar(start.cigar, placement.flankBefore);
  appendCigar(placement.flankAfter, end.cigar);
  end.cigar = placement.flankAfter;
  return block.refEnd > block.refStart && block.queryEnd > block.queryStart
    ? { before, block: rescored(block, frame), after }
    : undefined;
}
