/**
 * Between inverted repeats every symmetric block scores alike, so an indel in a repeat can tip the optimum to a wide
 * block that is off centre by a base or two, whose core would then be the whole block. This moves it back to the loop.
 */
import { gapCost, spanOf } from '@inv/core-types';
import { alignGlobal, totalScore, type PathBlock } from '@inv/dense-dp';
import type { Frame } from '../draft';
import { stemLength } from '../events/core';
import { isUnderFloor, partOf, pushBlock, rescored, walkAlong } from '../paths/blocks';
import { shiftPath } from '../paths/edit';

const LARGEST_SHIFT = 10;
const SHORTEST_STEM = 9;
const FLANK = 24;
const WIDEST_BAND = 32;

/** The loop of a long stem that starts just inside the block, but not at equal distances from its ends. */
function offCentreLoop(
  { refStart, refEnd }: PathBlock,
  { ref, model }: Frame,
): [start: number, end: number] | undefined {
  let [longest, loop]: [number, [number, number] | undefined] = [SHORTEST_STEM - 1, undefined];
  for (let left = 0; left <= LARGEST_SHIFT; left++) {
    for (let right = 0; right <= LARGEST_SHIFT; right++) {
      const stem = stemLength(ref, refStart + left, refEnd - 1 - right, 1, model);
      if (stem > longest)
        [longest, loop] = [stem, left === right ? undefined : [refStart + left + stem, refEnd - right - stem]];
    }
  }
  return loop && loop[1] > loop[0] ? loop : undefined;
}

/** The three blocks again with the inversion on its loop, if that costs no more than two short gaps. */
function recentred(before: PathBlock, block: PathBlock, after: PathBlock, frame: Frame): PathBlock[] | undefined {
  const loop = offCentreLoop(block, frame);
  if (!loop) return undefined;
  const { ref, query, model } = frame;
  const walk = walkAlong(block, frame);
  const widened = (by: number): PathBlock =>
    rescored(partOf(block, walk, [walk.columnAtRef(loop[0] - by), walk.columnAtRef(loop[1] + by)], frame), frame);
  let narrow = widened(0);
  for (let by = 1; isUnderFloor(narrow, model) && by <= FLANK; by++) narrow = widened(by);
  if (isUnderFloor(narrow, model) || narrow.queryEnd === narrow.queryStart) return undefined;

  const direct = (refStart: number, refEnd: number, queryStart: number, queryEnd: number): PathBlock => {
    const path = alignGlobal(
      ref.subarray(refStart, refEnd),
      query.subarray(queryStart, queryEnd),
      model.direct,
      WIDEST_BAND,
    );
    return { ...shiftPath(path, refStart, queryStart), inverted: false };
  };
  const [left, right] = [walkAlong(before, frame), walkAlong(after, frame)];
  const old = [partOf(before, left, [left.columns - FLANK], frame), block, partOf(after, right, [0, FLANK], frame)];
  const { refStart, refEnd, queryStart, queryEnd } = spanOf(old);
  const fresh = [
    direct(refStart, narrow.refStart, queryStart, narrow.queryStart),
    narrow,
    direct(narrow.refEnd, refEnd, narrow.queryEnd, queryEnd),
  ];
  if (totalScore(fresh, 0) < totalScore(old, 0) - 2 * gapCost(model.direct.gaps, 1)) return undefined;
  return [partOf(before, left, [0, left.columns - FLANK], frame), ...fresh, partOf(after, right, [FLANK], frame)];
}

export function recentreInversions(blocks: readonly PathBlock[], frame: Frame): PathBlock[] {
  const result: PathBlock[] = [];
  for (let index = 0; index < blocks.length; index++) {
    const [before, block, after] = [result.at(-1), blocks[index], blocks.at(index + 1)];
    const replacement =
      block.inverted &&
      before &&
      !before.inverted &&
      after &&
      !after.inverted &&
      recentred(before, block, after, frame);
    if (!replacement) {
      result.push(block);
      continue;
    }
    result.pop();
    for (const part of replacement) pushBlock(result, part);
    index++;
  }
  return result;
}
