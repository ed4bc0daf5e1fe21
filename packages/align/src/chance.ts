/** What score chance gives in a search of a given area (Karlin and Altschul 1990). It sets thresholds, not E-values. */
import type { BlockModel, Codes, Model } from '@inv/core-types';

const SAMPLE = 20_000;
const PSEUDOCOUNT = 50;
/** Gaps make high scores more common than the gapless theory says. */
const GAPPED_SHARE = 0.9;
/** K over the number of chance alignments that we put up with. */
const CAUTION = 100;

/** The λ with Σ p(a) p(b) exp(λ s(a, b)) = 1, or 0 if there is none. */
function solveScale(shares: readonly number[], { scores, size, highestScore }: BlockModel): number {
  let [low, high] = [0, 20 / Math.max(1, highestScore)];
  for (let round = 0; round < 20; round++) {
    const middle = (low + high) / 2;
    let sum = 0;
    for (let a = 0; a < shares.length; a++) {
      for (let b = 0; b < shares.length; b++) sum += shares[a] * shares[b] * Math.exp(middle * scores[a * size + b]);
    }
    if (sum < 1) low = middle;
    else high = middle;
  }
  return low;
}

export function chanceScale(codes: Codes, { direct }: Model): number {
  const counts = new Array<number>(direct.matchable).fill(PSEUDOCOUNT);
  // A stride that is not a multiple of 3 sees all codon positions.
  const stride = 3 * Math.floor(codes.length / SAMPLE / 3) + 1;
  for (let index = 0; index < codes.length; index += stride) if (codes[index] < counts.length) counts[codes[index]]++;
  const total = counts.reduce((sum, count) => sum + count);
  const scale = solveScale(
    counts.map((count) => count / total),
    direct,
  );
  // With too little variety or too lenient a scoring the theory fails, and thresholds fall back on the match score.
  return Math.max(GAPPED_SHARE * scale, 0.5 / Math.max(1, direct.highestScore));
}

/** A score that chance seldom reaches among `area` pairs of positions. */
export function unlikelyScore(area: number, scale: number): number {
  return Math.ceil(Math.log(CAUTION * Math.max(1, area)) / scale);
}
