/**
 * Finds where an alignment is locally worse than its own average, as it is across a short inversion.
 * A running sum adds what each column loses against a match and subtracts an allowance; a dip is where that
 * sum comes near the inversion penalty, which is the least loss that an inversion could win back.
 */
import { lengthOf, Op, opOf, type Cigar, type Model } from '@inv/core-types';
import { runScoresOf, scoreOfRun, type RunScores } from '../paths/run-scores';

/** Matching columns kept on each side, so that a stem can help its loop over the floor. */
const FLANK = 20;
const LONGEST_WINDOW = 400;
const TRIGGER_SHARE = 0.8;
/** The allowance for each column: a mismatch in twelve columns, or this multiple of the alignment's own loss. */
const LEAST_ALLOWANCE = 1 / 12;
const OVER_AVERAGE = 1.8;
/** Unless the average is higher still. An inversion loses about half a mismatch in each column. */
const MOST_ALLOWANCE = 1 / 4.5;
/** A noisy read dips all the time, so its trigger rises by the extra allowance of this many columns, up to two mismatches. */
const NOISY_COLUMNS = 40;

function lossOf(run: number, runScores: RunScores): number {
  const pairs = opOf(run) === Op.Mismatch ? lengthOf(run) : lengthOf(run) / 2;
  return runScores.match * pairs - scoreOfRun(run, runScores);
}

function isLongGap(run: number): boolean {
  return opOf(run) >= Op.Insertion && lengthOf(run) > LONGEST_WINDOW / 2;
}

function allowanceFor(cigar: Readonly<Cigar>, runScores: RunScores): number {
  // The start value stands for 500 clean columns, so that a short path is not excused by its own inversion.
  let [loss, columns] = [0, 500];
  for (const run of cigar) {
    if (isLongGap(run)) continue;
    if (opOf(run) !== Op.Match) loss += lossOf(run, runScores);
    columns += lengthOf(run);
  }
  const mismatchLoss = runScores.match + runScores.mismatch;
  const allowance = Math.min(OVER_AVERAGE * (loss / columns), MOST_ALLOWANCE * mismatchLoss);
  return Math.max(LEAST_ALLOWANCE * mismatchLoss, allowance, loss / columns);
}

/** Windows around the dips, as pairs of columns. A dip too long for one window gets several that overlap by half. */
export function findDips(cigar: Readonly<Cigar>, model: Model): [from: number, to: number][] {
  const runScores = runScoresOf(model.direct);
  const allowance = allowanceFor(cigar, runScores);
  const mismatchLoss = runScores.match + runScores.mismatch;
  const noise = Math.min(2 * mismatchLoss, NOISY_COLUMNS * (allowance - LEAST_ALLOWANCE * mismatchLoss));
  const trigger = TRIGGER_SHARE * model.scoring.inversionPenalty + noise;
  const dips: [number, number][] = [];
  let [column, sum, peak, start] = [0, 0, 0, 0];
  for (const run of cigar) {
    if (sum === 0) start = column;
    column += lengthOf(run);
    const loss = opOf(run) === Op.Match ? 0 : lossOf(run, runScores);
    sum = isLongGap(run) ? 0 : Math.max(0, sum + loss - allowance * lengthOf(run));
    // Once a dip has been left behind, what it put into the sum must not hide the next one.
    if (peak > trigger && peak - sum > allowance * FLANK) sum = 0;
    if (sum === 0) peak = 0;
    if (sum <= peak) continue;
    peak = sum;
    if (peak <= trigger) continue;
    const last = dips.at(-1);
    if (last && start - FLANK < last[1] - FLANK / 2) last[1] = column + FLANK;
    else dips.push([Math.max(0, start - FLANK), column + FLANK]);
  }

  const windows: [number, number][] = [];
  for (const [from, to] of dips) {
    let at = from;
    for (; at + LONGEST_WINDOW < to; at += LONGEST_WINDOW / 2) windows.push([at, at + LONGEST_WINDOW]);
    windows.push([at, Math.min(to, column)]);
  }
  return windows;
}
