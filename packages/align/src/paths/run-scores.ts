import { gapCost, lengthOf, Op, opOf, type BlockModel, type Cigar, type GapPiece } from '@inv/core-types';

/** Scores a CIGAR without its letters. Under a matrix these are averages, good enough to choose where to cut. */
export interface RunScores {
  match: number;
  mismatch: number;
  gaps: GapPiece[];
  /** Looking a run up spares a branch on its operation, which in a noisy read is mispredicted half the time. */
  ofShortRun: Float64Array;
}

const SHORT_RUNS = 512;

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
    const mismatch = -different / Math.max(1, matchable * (matchable - 1));
    const runScores = (known = { match: same / matchable, mismatch, gaps, ofShortRun: new Float64Array(0) });
    // Through `scoreOfRun`, so that the compiler has seen its rare branch and need not start again at the first long run.
    runScores.ofShortRun = Float64Array.from({ length: SHORT_RUNS }, (_, run) => scoreOfRun(run, runScores));
    runScoresByModel.set(model, known);
  }
  return known;
}

export function scoreOfRun(run: number, runScores: RunScores): number {
  return run < runScores.ofShortRun.length ? runScores.ofShortRun[run] : computeScore(run, runScores);
}

function computeScore(run: number, { match, mismatch, gaps }: RunScores): number {
  const op = opOf(run);
  if (op === Op.Match) return match * lengthOf(run);
  return op === Op.Mismatch ? -mismatch * lengthOf(run) : -gapCost(gaps, lengthOf(run));
}

/** The furthest that the running score falls under an earlier value. */
export function deepestDrop(cigar: Readonly<Cigar>, runScores: RunScores): number {
  let drop = 0;
  let deepest = 0;
  for (let index = 0; index < cigar.length; index++) {
    drop -= scoreOfRun(cigar[index], runScores);
    if (drop < 0) drop = 0;
    if (drop > deepest) deepest = drop;
  }
  return deepest;
}
