/**
 * Names the inversions and translocations in one signed order. This is a heuristic: many histories give one order.
 *
 * A unit is a run of blocks that are in order among themselves. Take the smallest unit that one event explains, undo
 * the event, and merge the units that it joins. That peels off simple and nested events from the inside. What remains
 * overlaps, and is named by a shortest reversal scenario. O(n²) for n blocks.
 */
import { checkpoint, LimitError, type RunControl } from '@inv/core-types';
import type { Interval } from '../intervals';
import { breakpointGraph } from '../orders/breakpoint-graph';
import { applyReversal, sortByReversals } from '../orders/scenario';
import type { Side } from './records';

/** The time is quadratic in the units of one chromosome. */
const MOST_UNITS = 10_000;

/** Positions in the sorted order and in the given one. */
type Extent = Record<Side, Interval>;

export interface Move extends Extent {
  kind: 'inversion' | 'translocation';
  inverted: boolean;
  overlapping: boolean;
}

interface Unit extends Extent {
  size: number;
  /** Signed, among the units that are left. */
  rank: number;
}

function hull(a: Extent, b: Extent): Extent {
  const of = (side: Side): Interval => [Math.min(a[side][0], b[side][0]), Math.max(a[side][1], b[side][1])];
  return { ref: of('ref'), query: of('query') };
}

/** Closes the gaps in ranks that go up to `highest`. */
function rerank(units: Unit[], highest: number): void {
  const ranks = new Int32Array(highest + 1);
  for (const { rank } of units) ranks[Math.abs(rank)] = 1;
  for (let rank = 1; rank <= highest; rank++) ranks[rank] += ranks[rank - 1];
  for (const unit of units) unit.rank = Math.sign(unit.rank) * ranks[Math.abs(unit.rank)];
}

/** Merges neighbours that are in order, and leaves out the runs that are in place at the two ends. */
function merge(units: Unit[]): Unit[] {
  rerank(units, units.length + 1);
  const merged: Unit[] = [];
  let before = 0;
  for (const unit of units) {
    const last = merged.at(-1);
    if (unit.rank !== before + 1) merged.push(unit);
    else if (last) Object.assign(last, hull(last, unit), { size: last.size + unit.size });
    before = unit.rank;
  }
  if (before === units.length) merged.pop();
  rerank(merged, units.length);
  return merged;
}

/** For each unit, the event that would mend a breakpoint at it, if any. */
function explanations(units: readonly Unit[]): (Move['kind'] | undefined)[] {
  const order = [0, ...units.map(({ rank }) => rank), units.length + 1];
  const positions = new Int32Array(order.length);
  order.forEach((rank, position) => (positions[Math.abs(rank)] = position));
  return units.map(({ rank }, index) => {
    const [left, right, own] = [order[index], order[index + 2], Math.abs(rank)];
    const mendedByFlip = Number(left + 1 === -rank) + Number(1 - rank === right);
    const without = (other: number): number => (Math.abs(other) > own ? other - Math.sign(other) : other);
    const interrupts = without(left) + 1 === without(right);
    const home = positions[own - 1];
    const missedAtHome = order[home] >= 0 ? order[home + 1] === own + 1 : order[home - 1] === -own - 1;
    if (mendedByFlip > 0 && mendedByFlip >= Number(interrupts) + Number(missedAtHome)) return 'inversion';
    return interrupts || missedAtHome ? 'translocation' : undefined;
  });
}

/** Each reversal spans its two breakpoints, in each genome. */
function overlappingInversions(units: readonly Unit[], control: RunControl): Move[] {
  const order = Int32Array.from(units, ({ rank }) => rank);
  const byRank = units.toSorted((a, b) => Math.abs(a.rank) - Math.abs(b.rank));
  const unitOf = (rank: number): Unit => byRank[Math.abs(rank) - 1];
  return sortByReversals(order, control).map((reversal) => {
    const ends = [order[reversal[0]], -order[reversal[1] - 1]];
    applyReversal(order, reversal);
    const between = (side: Side): Interval => {
      const [a, b] = ends.map(
        (rank) => unitOf(rank)[side][(side === 'ref' ? rank > 0 : rank === unitOf(rank).rank) ? 0 : 1],
      );
      return a === b ? hull(unitOf(ends[0]), unitOf(ends[1]))[side] : [Math.min(a, b), Math.max(a, b)];
    };
    return { kind: 'inversion', ref: between('ref'), query: between('query'), inverted: true, overlapping: true };
  });
}

/** `order` is a signed permutation of 1…n, and `sizes` holds the size of the block at each of its positions. */
export function untangle(order: readonly number[], sizes: readonly number[], control: RunControl): Move[] {
  const moves: Move[] = [];
  let units = merge(
    order.map((rank, index): Unit => ({
      rank,
      size: sizes[index],
      ref: [Math.abs(rank) - 1, Math.abs(rank)],
      query: [index, index + 1],
    })),
  );
  if (units.length > MOST_UNITS) {
    throw new LimitError(
      `Events are named for up to ${MOST_UNITS} rearranged blocks in a chromosome, and one has ${units.length}. ` +
        'Raise the least size of a block (--min-block).',
    );
  }
  while (units.length > 0) {
    checkpoint(control, 'events', order.length - units.length, order.length);
    const kinds = explanations(units);
    let choices = [...kinds.keys()].filter((index) => kinds[index]);
    // Blocks that are shuffled but all on one strand have moved: reversals would be a detour.
    if (choices.length === 0) {
      const points = breakpointGraph(units.map(({ rank }) => rank)).unorientedPoints;
      choices = points.flatMap((point) => [point - 1, point]).filter((index) => index in units);
    }
    if (choices.length === 0) break;
    const chosen = choices.reduce((best, index) => (units[index].size < units[best].size ? index : best));
    const [{ ref, query, rank }, kind = 'translocation'] = [units[chosen], kinds[chosen]];
    moves.push({ kind, ref, query, inverted: rank < 0, overlapping: false });
    if (kind === 'inversion') units[chosen].rank = -rank;
    else units.splice(chosen, 1);
    units = merge(units);
  }
  return [...moves, ...overlappingInversions(units, control)];
}
