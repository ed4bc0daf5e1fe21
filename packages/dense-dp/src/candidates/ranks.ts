/**
 * A rank is a score with three more bits that count down with each inversion, so that of two alignments with one score
 * the one with fewer inversions ranks higher. From the eighth on, a tie goes to the last step that is not an inversion.
 */
const TIE_BITS = 3;

/** One point of score. */
export const UNIT = 1 << TIE_BITS;

/** The rank of the empty alignment. */
export const START = UNIT - 1;

export const IMPOSSIBLE = -(2 ** 30);

/** Scores within ± this keep every difference of two ranks inside 32 bits. */
export const LARGEST_SCORE = 2 ** 29 / UNIT;

export function scoreOf(rank: number): number {
  return rank >> TIE_BITS;
}

export function rankAfterInversion(rank: number, netScore: number): number {
  return rank + netScore * UNIT - ((rank & START) === 0 ? 0 : 1);
}
