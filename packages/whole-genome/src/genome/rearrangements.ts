/** Inversions and translocations, with coordinates: those that the block order shows, merged with the aligner's cores. */
import type { GenomeEvent, Inversion, RunControl } from '@inv/core-types';
import { rotate } from '../orders/adjacencies';
import { ranked, type Arrangement, type PlacedBlock, type QueryChromosome } from './arrange';
import { groupBy, largestGroup } from './groups';
import { recordSpan, stretch, type Place, type Places, type Side } from './records';
import { untangle } from './untangle';

/** Where consecutive blocks lie. Of several contigs, the one that holds most of them stands for all. */
function extentOf(blocks: readonly PlacedBlock[], side: Side): Place {
  const main = largestGroup(blocks, (block) => block[side].record);
  const places = (main[0].flipped[side] ? main.toReversed() : main).map((block) => block[side]);
  if (!places[0].record.circular) places.sort((a, b) => a.start - b.start);
  return stretch(places[0], places[places.length - 1]);
}

function chromosomeEvents(
  { order, circular, partner }: QueryChromosome,
  { blocks, ref }: Arrangement,
  moved: Set<PlacedBlock>,
  control: RunControl,
): GenomeEvent[] {
  const blockOf = (element: number): PlacedBlock => blocks[Math.abs(element) - 1];
  const events = order
    .filter((element) => blockOf(element).home !== partner)
    .map((element): GenomeEvent => {
      moved.add(blockOf(element));
      return { kind: 'translocation', ...recordSpan(blockOf(element)), inverted: element < 0 };
    });
  let own = order.filter((element) => blockOf(element).home === partner);
  let turn = 0;
  const forward = own.filter((element) => element > 0);
  if (circular && partner !== undefined && ref[partner].circular && forward.length > 0) {
    // A circle is opened at its largest forward block, so that an inversion is the smaller arc.
    turn = forward.reduce((best, element) => (blockOf(element).size > blockOf(best).size ? element : best));
    own = rotate(own, own.indexOf(turn));
  }
  const ranks = ranked(
    own.map((element) => (Math.abs(element) < turn ? element + Math.sign(element) * blocks.length : element)),
  );
  const inQuery = own.map(blockOf);
  const inRef = [...inQuery];
  ranks.forEach((rank, index) => (inRef[Math.abs(rank) - 1] = inQuery[index]));
  for (const { kind, inverted, overlapping, ...move } of untangle(
    ranks,
    inQuery.map(({ size }) => size),
    control,
  )) {
    const members = { ref: inRef.slice(...move.ref), query: inQuery.slice(...move.query) };
    const span = recordSpan({ ref: extentOf(members.ref, 'ref'), query: extentOf(members.query, 'query') });
    if (kind === 'translocation') for (const block of members.ref) moved.add(block);
    events.push({ kind, ...span, ...(kind === 'translocation' && { inverted }), ...(overlapping && { overlapping }) });
  }
  return events;
}

export function orderEvents(
  arrangement: Arrangement,
  control: RunControl,
): { events: GenomeEvent[]; moved: Set<PlacedBlock> } {
  const moved = new Set<PlacedBlock>();
  return {
    events: arrangement.query.flatMap((chromosome) => chromosomeEvents(chromosome, arrangement, moved, control)),
    moved,
  };
}

/** An inversion's aligned ends may miss its core by this share of its length, or by these many bases. */
const [SLACK_SHARE, LEAST_SLACK] = [0.1, 20];

function isCoreOf(core: Inversion, event: GenomeEvent, refLength: number): boolean {
  const slack = Math.max(LEAST_SLACK, SLACK_SHARE * (core.refEnd - core.refStart));
  const fits = (widening: number): boolean => widening >= -slack && widening <= core.homology + slack;
  const sameRecords = core.ref === event.ref && core.query === event.query;
  return (
    sameRecords &&
    event.kind === 'inversion' &&
    !event.overlapping &&
    [0, refLength, -refLength].some(
      (turn) => fits(core.refStart + turn - event.refStart) && fits(event.refEnd - core.refEnd - turn),
    )
  );
}

/**
 * The aligner's cores have exact breakpoints, so each replaces the inversion that it matches.
 * Any other is added, unless it became a block: the block order has then explained it in another way.
 */
export function mergeCores(
  events: readonly GenomeEvent[],
  cores: readonly Inversion[],
  blocks: readonly PlacedBlock[],
): GenomeEvent[] {
  const unmatched = new Set(events);
  const byQuery = groupBy(blocks, ({ query }) => query.record.name);
  const kept = cores.filter((core) => {
    const near = (byQuery.get(core.query) ?? []).filter(({ ref }) => ref.record.name === core.ref);
    if (near.length === 0) return false;
    const match = events.find((event) => unmatched.has(event) && isCoreOf(core, event, near[0].ref.record.length));
    if (match) return unmatched.delete(match);
    const overlap = ({ query }: Places): number =>
      Math.max(0, Math.min(query.end, core.queryEnd) - Math.max(query.start, core.queryStart));
    const asBlocks = near
      .filter(({ minus }) => minus !== (core.strand === '-'))
      .reduce((sum, block) => sum + overlap(block), 0);
    return 2 * asBlocks < core.queryEnd - core.queryStart;
  });
  return [
    ...unmatched,
    ...kept.map(({ ref, refStart, refEnd, query, queryStart, queryEnd, homology }): GenomeEvent => {
      return { kind: 'inversion', ref, refStart, refEnd, query, queryStart, queryEnd, homology };
    }),
  ];
}
