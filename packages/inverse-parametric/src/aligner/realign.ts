/** Aligns a reference's sequences afresh at a point, with the package's own aligner or with the caller's. */
import type { Block, InversionKind, ScoredBlocks, Scoring } from '@inv/core-types';
import { largestMagnitude, type Point } from '../exact/vectors';
import type { Example } from '../model/reference';
import type { Space } from '../model/space';
import { alignWithWeights } from './gotoh';
import type { FitMode } from './table';

/**
 * Returns an optimal alignment with inversions, as `alignExact` of @inv/dense-dp does.
 * It may throw `LimitError` where the parameters make the work too great; the fit then makes do with other points.
 */
export type InversionAligner = (
  ref: string,
  query: string,
  options: { mode: FitMode; scoring: Scoring; inversion: InversionKind },
) => ScoredBlocks;

export interface AlignerSettings {
  mode: FitMode;
  inversion: InversionKind;
  aligner?: InversionAligner;
}

/** The largest number that a `Scoring` may hold. */
export const LARGEST_WEIGHT = 1_000_000n;

export function largestWeightAt(space: Space, point: Point): bigint {
  const { pairs, open, extend, one, inversionPenalty, floor } = space.weightsAt(point);
  return largestMagnitude([...pairs, open, extend, one * BigInt(space.unit), inversionPenalty, floor ?? 0n]);
}

export function alignerAt(
  space: Space,
  point: Point,
  { mode, inversion, aligner }: AlignerSettings,
): (example: Example) => { blocks: Block[]; usedBigInt: boolean } {
  if (aligner) {
    const options = { mode, inversion, scoring: space.scoringAt(point, { inversions: true }) };
    return ({ refLetters, queryLetters }) => ({
      blocks: aligner(refLetters, queryLetters, options).blocks,
      usedBigInt: false,
    });
  }
  const weights = space.weightsAt(point);
  return (example) => {
    const { block, usedBigInt } = alignWithWeights(example, weights, mode);
    return { blocks: [block], usedBigInt };
  };
}
