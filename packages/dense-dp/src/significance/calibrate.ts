/**
 * Estimates the law of chance scores from shuffled sequence, by declumping (Waterman and Vingron 1994). In unrelated
 * sequences of n and m letters, the number of local alignments that share no pair and score at least S is about
 *
 *   K · n · m · exp(−λS)
 *
 * so the logarithm of the rank of the best few hundred falls on a line. This holds only while the best chance score
 * grows with the logarithm of the lengths; under lenient scoring it grows with the lengths themselves.
 */
import type { BlockModel, Codes } from '@inv/core-types';
import { LARGEST_SCORE } from '../candidates/ranks';
import { Table } from '../candidates/table';
import { eachBestPath } from '../candidates/waterman-eggert';
import { gaplessLambda, type Composition } from './composition';

/** The two constants of the law, or the reason why there are none. */
export type LocalStatistics = { lambda: number; k: number; reason?: undefined } | { reason: string };

const LENGTH = 2048;
const SCORES_TO_FIT = 1000;

/** The best scores are too few to say where the line runs. */
const RANKS_SKIPPED = 40;

/** Gaps that lower λ below this share of its gapless value put the scoring at or near the change to linear growth. */
const LEAST_LAMBDA_SHARE = 0.6;

/** In a staircase one score holds this share of the ranks. The bound on K leaves room for the noise of a count. */
const STAIRCASE_STEP_SHARE = 1 / 3;
const MOST_STAIRCASE_K = 1.5;
const STAIRCASE_LAMBDA_SHARE = 0.9;

const TOO_LENIENT = {
  reason: 'The scoring is too lenient for local statistics: shuffled sequences of this composition align at length.',
};
const NO_SPREAD = { reason: 'Chance scores have no spread under this scoring, so no law can be fitted to them.' };

/** More `pairs` of shuffled sequences reach higher scores, where the law holds better. Always gives the same answer. */
export function calibrate(model: BlockModel, ref: Composition, query: Composition, pairs = 1): LocalStatistics {
  const gapless = gaplessLambda(model, ref, query);
  if (gapless === 0) return TOO_LENIENT;
  if (gapless === Infinity) return NO_SPREAD;
  if (model.highestScore * LENGTH > LARGEST_SCORE) return { reason: 'The scores are too large to calibrate.' };

  const shuffle = createShuffler();
  const scores: number[] = [];
  for (let pair = 0; pair < pairs; pair++) {
    const table = new Table(shuffle(ref), shuffle(query), model, 'local');
    const least = scores.at(SCORES_TO_FIT) ?? 0;
    let listed = 0;
    for (const { score } of eachBestPath(table, 'calibration', {})) {
      // Stopping here spares the thousand long alignments that would follow.
      if (score * gapless * LEAST_LAMBDA_SHARE > 1.5 * Math.log(LENGTH ** 2)) return TOO_LENIENT;
      if (score <= least || listed++ > SCORES_TO_FIT) break;
      scores.push(score);
    }
    scores.sort((first, second) => second - first);
  }

  const [best, area] = [scores.slice(0, SCORES_TO_FIT + 1), pairs * LENGTH ** 2];
  const line = fitRanks(best);
  if (!line || line.slope < LEAST_LAMBDA_SHARE * gapless) {
    return coverStaircase(best, gapless, area) ?? (line ? TOO_LENIENT : NO_SPREAD);
  }
  // One standard error lower, so that the noise of the fit tends to raise E-values. Gaps never raise λ.
  const lambda = Math.min(gapless, line.slope * (1 - Math.sqrt(2 / SCORES_TO_FIT)));
  return { lambda, k: Math.exp(line.meanLogRank + lambda * line.meanScore) / area };
}

/**
 * Where chance gives little but runs of matches, the ranks form a staircase, and a line through one step is too flat.
 * If no score is more common than the gapless law allows, with K ≤ 1, a slightly flatter law covers every step.
 */
function coverStaircase(scores: readonly number[], gapless: number, area: number): LocalStatistics | undefined {
  const widestStep = Math.max(...scores.map((score) => scores.lastIndexOf(score) - scores.indexOf(score) + 1));
  if (scores.length <= SCORES_TO_FIT || widestStep < STAIRCASE_STEP_SHARE * scores.length) return undefined;
  const coveringK = (lambda: number): number =>
    Math.max(...scores.map((score, index) => (index + 1) * Math.exp(lambda * score)).slice(RANKS_SKIPPED)) / area;
  if (coveringK(gapless) > MOST_STAIRCASE_K) return undefined;
  const lambda = STAIRCASE_LAMBDA_SHARE * gapless;
  return { lambda, k: coveringK(lambda) };
}

/** Least squares of the logarithm of "how many score this or more" on the score. `scores` descend. */
function fitRanks(scores: readonly number[]): { slope: number; meanScore: number; meanLogRank: number } | undefined {
  // The list may have been cut among those with the lowest score.
  const points = scores
    .filter((score) => score > scores[scores.length - 1])
    .map((score) => ({ score, logRank: Math.log(scores.lastIndexOf(score) + 1) }))
    .slice(RANKS_SKIPPED);
  const mean = (value: (point: (typeof points)[number]) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const [meanScore, meanLogRank] = [mean(({ score }) => score), mean(({ logRank }) => logRank)];
  const spread = mean(({ score }) => (score - meanScore) ** 2);
  if (!(spread > 0)) return undefined;
  const slope = mean(({ score, logRank }) => (score - meanScore) * (meanLogRank - logRank)) / spread;
  return { slope, meanScore, meanLogRank };
}

/** Each call gives the next shuffle of a sequence with the given composition. */
function createShuffler(): (composition: Composition) => Codes {
  let state = 0x2545f491;
  return (composition) => {
    const codes = new Uint8Array(LENGTH);
    let share = 0;
    composition.forEach((part, code) => {
      if (part > 0) codes.fill(code, Math.round(share * LENGTH));
      share += part;
    });
    for (let last = LENGTH - 1; last > 0; last--) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      const other = Math.floor(((state >>> 0) / 2 ** 32) * (last + 1));
      [codes[last], codes[other]] = [codes[other], codes[last]];
    }
    return codes;
  };
}
