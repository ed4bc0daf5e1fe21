/** Inversion calls from a peer's alignments of a planted pair. The peers report none, so the reading favours them. */
import type { Interval } from '@inv/conformance';
import type { Segment } from '../peers/segments';

/** The intervals of the reference that one call can be read as. The first is the call as it was made. */
export type Call = readonly Interval[];

/** A planted pair is collinear, and its indels move nothing this far. Further off, a segment is a copy of a repeat. */
const LARGEST_DRIFT = 5000;
/** Pieces of one inversion lie on one anti-diagonal, give or take indels. */
const LARGEST_SHIFT = 100;
/** How near to a call its flank must end. */
const LARGEST_FLANK_GAP = 100;

function joinPieces(segments: readonly Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const segment of segments.toSorted((a, b) => a.refStart - b.refStart)) {
    const previous = joined.at(-1);
    const shift = previous ? previous.refEnd + previous.queryStart - (segment.refStart + segment.queryEnd) : Infinity;
    if (previous && Math.abs(shift) <= LARGEST_SHIFT) {
      previous.refEnd = Math.max(previous.refEnd, segment.refEnd);
      previous.queryStart = Math.min(previous.queryStart, segment.queryStart);
    } else joined.push({ ...segment });
  }
  return joined;
}

/**
 * A peer may stop short of one end, or switch strand at unrelated places in the two copies of an inverted repeat.
 * Either end still fixes the other: its query base, carried to the reference along the flank beside it.
 */
function readingsOf(call: Segment, direct: readonly Segment[]): Call {
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= LARGEST_FLANK_GAP;
  const before = direct.filter((flank) => isNear(flank.queryEnd, call.queryStart));
  const after = direct.filter((flank) => isNear(flank.queryStart, call.queryEnd));
  return [
    { start: call.refStart, end: call.refEnd },
    ...before.map((flank) => ({ start: call.queryStart + flank.refEnd - flank.queryEnd, end: call.refEnd })),
    ...after.map((flank) => ({ start: call.refStart, end: call.queryEnd + flank.refStart - flank.queryStart })),
  ].filter(({ start, end }) => start < end);
}

export function callsOf(segments: readonly Segment[]): Call[] {
  const direct = segments.filter((segment) => segment.strand === '+');
  const inPlace = ({ refStart, refEnd, queryStart, queryEnd }: Segment): boolean =>
    Math.abs(refStart + refEnd - queryStart - queryEnd) / 2 <= LARGEST_DRIFT;
  const inverted = segments.filter((segment) => segment.strand === '-' && inPlace(segment));
  return joinPieces(inverted).map((call) => readingsOf(call, direct));
}
