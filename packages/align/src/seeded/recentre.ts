/**
 * Between inverted repeats every symmetric block scores alike, so an indel in a repeat can tip the optimum to a wide
 * block that is off centre by a base or two, whose core would then be the whole block. This moves it back to the loop.
 */
import { gapCost, spanOf } from '@inv/core-types';
import { alignGlobal, totalScore, type PathBlock } from '@inv/dense-dp';
import type { Frame } from '../draft';
import { isUnderFloor, partOf, pushBlock, rescored, walkAlong } from '../paths/blocks';
import { emptyPathAt, shiftPath } from '../paths/edit';
import { LONG_STEM, offCentreStem } from './stems';

const FLANK = 24;
const WIDEST_BAND = 32;

/** In short gaps: what the move may cost. Diverged plastids differ most where their long repeats end. */
const MOST_LOSS = { shortStem: 2, longStem: 50 };

/** The three blocks again with the inversion on its loop, if that costs little. */
function recentred(before: PathBlock, block: PathBlock, after: PathBlock, frame: Frame): PathBlock[] | undefined {
  const stem = offCentreStem(block, frame);
  if (!stem) return undefined;
  const { ref, query, model } = frame;
  const walk = walkAlong(block, frame);
  const part = (start: number, end: number): PathBlock =>
    rescored(partOf(block, walk, [walk.columnAtRef(start), walk.columnAtRef(end)], frame), frame);
  const widened = (by: number): PathBlock => part(stem.loopStart - by, stem.loopEnd + by);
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
  const isLong = stem.length >= LONG_STEM;
  const middle = [narrow];
  if (isLong) {
    // What one arm aligned with as inverted, the other aligns with directly, read from the other end.
    const [outerStart, outerEnd] = [stem.loopStart - stem.length, stem.loopEnd + stem.length];
    const mirrored = (arm: PathBlock, start: number, end: number): PathBlock =>
      rescored({ ...arm, refStart: start, refEnd: end, cigar: arm.cigar.toReversed(), inverted: false }, frame);
    middle.unshift(mirrored(part(narrow.refEnd, outerEnd), outerStart, narrow.refStart));
    middle.push(mirrored(part(outerStart, narrow.refStart), narrow.refEnd, outerEnd));
  }
  const inner = spanOf(middle);
  const fresh = [
    direct(refStart, inner.refStart, queryStart, inner.queryStart),
    ...middle,
    direct(inner.refEnd, refEnd, inner.queryEnd, queryEnd),
  ];
  const mostLoss = (isLong ? MOST_LOSS.longStem : MOST_LOSS.shortStem) * gapCost(model.direct.gaps, 1);
  if (totalScore(fresh, 0) < totalScore(old, 0) - mostLoss) return undefined;
  return [partOf(before, left, [0, left.columns - FLANK], frame), ...fresh, partOf(after, right, [FLANK], frame)];
}

const emptyAt = (ref: number, query: number): PathBlock => ({ ...emptyPathAt(ref, query), inverted: false });

export function recentreInversions(blocks: readonly PathBlock[], frame: Frame): PathBlock[] {
  const result: PathBlock[] = [];
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    const before = result.at(-1) ?? emptyAt(block.refStart, block.queryStart);
    const after = blocks.at(index + 1) ?? emptyAt(block.refEnd, block.queryEnd);
    const replacement = block.inverted && !before.inverted && !after.inverted && recentred(before, block, after, frame);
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
