import { gapCost, lengthOf, Op, opOf, type BlockModel, type Cigar, type GapPiece } from '@inv/core-types';

/** Scores a CIGAR without its letters. Under a matrix these are averages, good enough to choose where to cut. */
export interface RunScores {
  match: number;
  mismatch: number;
  gaps: GapPiece[];
}

const runScoresByModel = new WeakMap<BlockModel, RunScores>();

export function runScoresOf(model: BlockModel): RunScores {
  let known = runScoresByModel.get(model);
  if (!known) {
    const { scores, size, matchable, gaps } = model;
    let [same, different] = [0, 0];
    for (let a = 0; a < matchable; a++) {
      same += scores[a * size + a];
      for (let b = 0; b < matchable; b++) if (a !== b) different += scores[a * size + b];
    }
    known = { match: same / matchable, mismatch: -different / Math.max(1, matchable * (matchable - 1)), gaps };
    runScoresByModel.set(model, known);
  }
  return known;
}

export function scoreOfRun(run: number, { match, mismatch, gaps }: RunScores): number {
  const op = opOf(run);
  if (op === Op.Match) return match * lengthOf(run);
  return op === Op.Mismatch ? -mismatch * lengthOf(run) : -gapCost(gaps, lengthOf(run));
}

/** The furthest that the running score falls under an earlier value. */
export function deepestDrop(cigar: Readonly<Cigar>, runScores: RunScores): number {
  let [drop, deepest] = [0, 0];
  for (const run of cigar) {
    drop = Math.max(0, drop - scoreOfRun(run, runScores));
    deepest = Math.max(deepest, drop);
  }
  return deepest;
}
