/** Seeds each stretch of the query that is still free again, against the reference beside its aligned neighbours. */
import { unlikelyScore } from '../chance';
import type { Cover } from './cover';
import type { QueryJob } from './job';
import type { Piece } from './piece';
import { runsInBox, Seeds, type Box } from './runs';

const SHORTEST_STRETCH = 20;
const MARGIN = 100;
const LONGEST_REACH = 20_000;
/** Where the first seeds covered this much, a long free stretch is most likely foreign, and not worth the shortest seeds. */
const SIMILAR_SHARE = 0.9;
const LONGEST_DENSE = 1000;

/** The reference around where each neighbour would go on, merged if the two are close. */
function boxesBeside(before: Piece | undefined, after: Piece | undefined, queryStart: number, queryEnd: number): Box[] {
  const reach = Math.min(queryEnd - queryStart, LONGEST_REACH) + MARGIN;
  const around = (record: number, position: number): Box => {
    return { record, refStart: Math.max(0, position - reach), refEnd: position + reach, queryStart, queryEnd };
  };
  const boxes = [
    ...(before ? [around(before.record, before.reversed ? before.refStart : before.refEnd)] : []),
    ...(after ? [around(after.record, after.reversed ? after.refEnd : after.refStart)] : []),
  ].sort((a, b) => a.refStart - b.refStart);
  const areClose =
    boxes.length === 2 &&
    boxes[0].record === boxes[1].record &&
    boxes[1].refStart - boxes[0].refEnd <= LONGEST_REACH / 4;
  return areClose ? [{ ...boxes[0], refEnd: Math.max(boxes[0].refEnd, boxes[1].refEnd) }] : boxes;
}

export function reseed(cover: Cover, job: QueryJob): void {
  const isSimilar = cover.covered > SIMILAR_SHARE * job.queries[0].length;
  for (const [start, end] of cover.claims.free(0, job.queries[0].length, SHORTEST_STRETCH)) {
    const [before, after] = cover.claims.around(start);
    const isLong = end - start > 4 * LONGEST_REACH;
    const stretches = isLong
      ? [
          [start, start + 2 * LONGEST_REACH],
          [end - 2 * LONGEST_REACH, end],
        ]
      : [[start, end]];
    for (const [from, to] of stretches) {
      const boxes = boxesBeside(before, after, from, to);
      const area = 2 * (to - from) * boxes.reduce((sum, box) => sum + box.refEnd - box.refStart, 0);
      const runs = boxes.flatMap((box) =>
        runsInBox(job, box, isSimilar && to - from > LONGEST_DENSE ? Seeds.Similar : Seeds.Diverged),
      );
      cover.addRuns(runs, Math.min(job.minScore, unlikelyScore(area, job.reference.chanceScale)));
    }
  }
}
