/**
 * Seeds each stretch of the query that is still free again, against the reference beside its aligned neighbours.
 * So small an area allows short seeds and low scores, which is what aligns pairs at 70% identity.
 */
import { ANCHOR, ANCHOR_LAMBDA, buildIndex, chainAnchors, findAnchors } from '@inv/sparse-dp';
import { unlikelyScore } from '../chance';
import { recordCodes } from '../reference';
import { isWanted, type Cover, type OrientedRun, type QueryJob } from './cover';
import type { Piece } from './piece';
import { isReversed, type Orientation } from './query';

const SHORTEST_STRETCH = 20;
const MARGIN = 100;
const LONGEST_REACH = 20_000;

interface Box {
  record: number;
  start: number;
  end: number;
}

/** The reference around where each neighbour would go on, merged if the two are close. */
function boxesBeside(before: Piece | undefined, after: Piece | undefined, length: number): Box[] {
  const reach = Math.min(length, LONGEST_REACH) + MARGIN;
  const around = (record: number, position: number): Box => ({
    record,
    start: Math.max(0, position - reach),
    end: position + reach,
  });
  const boxes = [
    ...(before ? [around(before.record, before.reversed ? before.refStart : before.refEnd)] : []),
    ...(after ? [around(after.record, after.reversed ? after.refEnd : after.refStart)] : []),
  ].sort((a, b) => a.start - b.start);
  if (boxes.length < 2 || boxes[0].record !== boxes[1].record || boxes[1].start - boxes[0].end > LONGEST_REACH / 4)
    return boxes;
  return [{ ...boxes[0], end: Math.max(boxes[0].end, boxes[1].end) }];
}

function runsInBox({ reference, queries, settings }: QueryJob, box: Box, start: number, end: number): OrientedRun[] {
  const ref = recordCodes(reference, box.record).subarray(box.start, box.end);
  const index = buildIndex(ref, { k: Math.max(7, Math.round(Math.log2(16 * ref.length) / 2)), step: 1 });
  const { length } = queries[0];
  const anchorScore = Math.round(Math.log(100 * ref.length) / ANCHOR_LAMBDA);
  const minScore = Math.log(ref.length * (end - start)) / ANCHOR_LAMBDA + 1;
  const runs: OrientedRun[] = [];
  for (let first = 0; first < queries.length; first += 2) {
    const otherStrand = queries[first + 1].subarray(length - end, length - start);
    const found = findAnchors(index, queries[first].subarray(start, end), { otherStrand, minScore: anchorScore });
    [found.forward, found.reverse].forEach((anchors, offset) => {
      const orientation = (first + offset) as Orientation;
      if (!isWanted(orientation, settings)) return;
      for (let at = ANCHOR.queryStart; at < anchors.length; at += ANCHOR.size)
        anchors[at] += isReversed(orientation) ? length - end : start;
      for (const run of chainAnchors(anchors, { minScore }))
        runs.push({ ...run, orientation, record: box.record, refOffset: -box.start });
    });
  }
  return runs;
}

export function reseed(cover: Cover, job: QueryJob): void {
  const ordered = cover.pieces.toSorted((a, b) => a.queryStart - b.queryStart);
  for (let index = 0; index <= ordered.length; index++) {
    const [before, after] = [index > 0 ? ordered[index - 1] : undefined, ordered.at(index)];
    const [start, end] = [before?.queryEnd ?? 0, after?.queryStart ?? job.queries[0].length];
    if (end - start < SHORTEST_STRETCH) continue;
    const stretches =
      end - start <= 4 * LONGEST_REACH
        ? [[start, end]]
        : [
            [start, start + 2 * LONGEST_REACH],
            [end - 2 * LONGEST_REACH, end],
          ];
    for (const [from, to] of stretches) {
      const boxes = boxesBeside(before, after, to - from);
      const area = 2 * (to - from) * boxes.reduce((sum, box) => sum + box.end - box.start, 0);
      const runs = boxes.flatMap((box) => runsInBox(job, box, from, to));
      cover.addRuns(runs, Math.min(job.minScore, unlikelyScore(area, job.reference.chanceScale)));
    }
  }
}
