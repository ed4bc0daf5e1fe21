/** Finds the inverted repeat of the reference that an inverted block nearly, but not exactly, starts and ends with. */
import type { Span } from '@inv/core-types';
import type { Frame } from '../draft';
import { stemLength } from '../events/core';

/** `length` letters before `loopStart` pair with as many from `loopEnd` on. */
export interface Stem {
  loopStart: number;
  loopEnd: number;
  length: number;
}

const SHORTEST_STEM = 9;
const LARGEST_SHIFT = 10;
/** A stem this long is no accident. It is sought from this far inside the block, and may be as far off centre. */
export const LONG_STEM = 1000;

function stemThrough(left: number, right: number, { refStart, refEnd }: Span, { ref, model }: Frame): Stem {
  const inward = stemLength(ref, left, right, 1, model);
  const outward = Math.min(stemLength(ref, left - 1, right + 1, -1, model), left - refStart, refEnd - 1 - right);
  return { loopStart: left + inward, loopEnd: right + 1 - inward, length: inward + outward };
}

function longStem(block: Span, frame: Frame): Stem | undefined {
  if (block.refEnd - block.refStart < 4 * LONG_STEM) return undefined;
  for (let inset = 1; inset <= 2 * LONG_STEM; inset++) {
    const stem = stemThrough(block.refStart + LONG_STEM, block.refEnd - inset, block, frame);
    if (stem.length >= LONG_STEM) return stem;
  }
  return undefined;
}

function shortStem(block: Span, { ref, model }: Frame): Stem | undefined {
  let longest = SHORTEST_STEM - 1;
  let stem: Stem | undefined;
  for (let left = 0; left <= LARGEST_SHIFT; left++) {
    for (let right = 0; right <= LARGEST_SHIFT; right++) {
      const length = stemLength(ref, block.refStart + left, block.refEnd - 1 - right, 1, model);
      if (length <= longest) continue;
      longest = length;
      const [loopStart, loopEnd] = [block.refStart + left + length, block.refEnd - right - length];
      stem = left === right ? undefined : { loopStart, loopEnd, length };
    }
  }
  return stem;
}

export function offCentreStem(block: Span, frame: Frame): Stem | undefined {
  const stem = longStem(block, frame) ?? shortStem(block, frame);
  if (!stem || stem.loopEnd <= stem.loopStart) return undefined;
  const isFlush = stem.loopStart - stem.length === block.refStart && stem.loopEnd + stem.length === block.refEnd;
  return isFlush ? undefined : stem;
}
