/**
 * A long insertion or a run of N can take an inversion under the floor. The model then allows no block for it, and its
 * parts become alignments of their own, but it is still one event if most of it matches between two flanks.
 */
import { countCigar, lengthOf, Op, opOf, type Codes } from '@inv/core-types';
import type { Draft } from '../draft';
import { runScoresOf, scoreOfRun } from '../paths/run-scores';

const LONG_GAP = 50;
const LEAST_MATCHED_SHARE = 0.75;
const LEAST_SCORE_IN_FLOORS = 4;

/** The block's score without its long gaps, if that shows an inversion beyond doubt. */
export function scoreBesideGaps({ blocks, frame }: Draft, index: number): number | undefined {
  if (index === 0 || index === blocks.length - 1) return undefined;
  const { ref, query, model } = frame;
  const { cigar, refStart, refEnd, queryStart, queryEnd } = blocks[index];
  const known = (codes: Codes): number => codes.reduce((sum, code) => sum + +(code < model.inverted.matchable), 0);
  const shorter = Math.min(known(ref.subarray(refStart, refEnd)), known(query.subarray(queryStart, queryEnd)));
  const runScores = runScoresOf(model.inverted);
  const score = cigar
    .filter((run) => opOf(run) === Op.Match || lengthOf(run) < LONG_GAP)
    .reduce((sum, run) => sum + scoreOfRun(run, runScores), 0);
  const matchesMost = countCigar(cigar).matches >= LEAST_MATCHED_SHARE * shorter;
  return matchesMost && score >= LEAST_SCORE_IN_FLOORS * (model.scoring.minInversionScore ?? 0) ? score : undefined;
}
