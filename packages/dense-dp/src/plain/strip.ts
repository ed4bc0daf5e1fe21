/** The host's side of kernels/strip.ts, which serves the many short, narrow alignments between anchors. */
import type { BlockModel, Codes } from '@inv/core-types';
import { withWorkspace } from '../kernel/instance';
import { packCosts, readTrace, type Trace } from '../kernel/table';

const DIAGONALS = 32;
/** The strip then exceeds the band by no more on either side than a table's vectors do. */
const MOST_SPARE = 13;
/** Pairs are scored in 8-bit lanes. */
const LARGEST_SCORE = 63;

const suited = new WeakMap<BlockModel, boolean>();

function suitsStrip(model: BlockModel): boolean {
  let suits = suited.get(model);
  if (suits === undefined) {
    const { scores, size, matchable, gaps, highestScore: match, lowestScore: mismatch } = model;
    const isMatch = (pair: number): boolean => pair % (size + 1) === 0 && pair % size < matchable;
    const isUniform = size > 1 && scores.every((score, pair) => score === (isMatch(pair) ? match : mismatch));
    suits = isUniform && gaps.length === 1 && match >= 0 && Math.max(match, -mismatch) <= LARGEST_SCORE;
    suited.set(model, suits);
  }
  return suits;
}

/** The best global path in a strip around the band, if the band and the model allow one. Scores must fit 16 bits. */
export function traceInStrip(
  ref: Codes,
  query: Codes,
  model: BlockModel,
  lowDiagonal: number,
  highDiagonal: number,
): Trace | undefined {
  const spare = DIAGONALS - 1 - (highDiagonal - lowDiagonal);
  if (spare < 1 || spare > MOST_SPARE || !suitsStrip(model)) return undefined;
  const low = (lowDiagonal - (spare >> 1)) & ~1;
  return withWorkspace((workspace) => {
    const costs = workspace.copy(packCosts(model));
    return readTrace(
      workspace,
      workspace.kernels.alignInStrip(costs, workspace.copy(ref), ref.length, workspace.copy(query), query.length, low),
    );
  });
}
