/**
 * An exact aligner for weights of any size, by Gotoh's recurrence:
 *
 *   D(i, j) = max(D(i−1, j), H(i−1, j) − open) − extend
 *   I(i, j) = max(I(i, j−1), H(i, j−1) − open) − extend
 *   H(i, j) = max(H(i−1, j−1) + s(i, j), D(i, j), I(i, j), and 0 if local)
 *
 * It runs in doubles. Where the scores can pass 2⁵³ it keeps every step within the rounding error of the best,
 * and BigInt decides among those alone. O(nm) time, and one byte a cell, or two with BigInt.
 */
import type { Block } from '@inv/core-types';
import { largestMagnitude } from '../exact/vectors';
import { settleNearTies } from './near-ties';
import * as table from './table';
import type { CodePair, FitMode, StepTable, Weights } from './table';

function borderSteps({ ref, query }: CodePair, mode: FitMode): Uint8Array {
  const width = query.length + 1;
  const steps = new Uint8Array((ref.length + 1) * width);
  const step = (length: number, open: number, extend: number): number =>
    mode === 'local' || length === 0 ? table.START : length === 1 ? open : extend;
  for (let column = 0; column < width; column++) {
    steps[column] = step(column, table.OPEN_INSERTION, table.EXTEND_INSERTION) | table.INSERTION;
  }
  for (let row = 1; row <= ref.length; row++) {
    steps[row * width] = step(row, table.OPEN_DELETION, table.EXTEND_DELETION) | table.DELETION;
  }
  return mode === 'local' ? steps.map((bits) => bits & table.START) : steps.fill(table.START, 0, 1);
}

interface Doubles {
  pairs: Float64Array;
  size: number;
  open: number;
  extend: number;
  /** How far below the best a step may seem and still be the best. 0 where doubles are exact. */
  tolerance: number;
}

function fillSteps(pair: CodePair, { pairs, size, open, extend, tolerance }: Doubles, mode: FitMode): StepTable {
  const { ref, query } = pair;
  const local = mode === 'local';
  const width = query.length + 1;
  const steps = borderSteps(pair, mode);
  const border = (length: number): number => (local || length === 0 ? 0 : -open - length * extend);
  const scores = Float64Array.from({ length: width }, (_, column) => border(column));
  const deletions = new Float64Array(width).fill(-Infinity);
  const firstLetter = open + extend;
  const start = local ? 0 : -Infinity;
  let best = local ? 0 : Infinity;
  let ends = [local ? 0 : steps.length - 1];

  for (let row = 1; row <= ref.length; row++) {
    const letter = ref[row - 1] * size;
    let diagonal = scores[0];
    let score = (scores[0] = border(row));
    let insertion = -Infinity;
    for (let column = 1, cell = row * width + 1; column < width; column++, cell++) {
      const paired = diagonal + pairs[letter + query[column - 1]];
      diagonal = scores[column];
      const openDeletion = diagonal - firstLetter;
      const extendDeletion = deletions[column] - extend;
      const deletion = openDeletion > extendDeletion ? openDeletion : extendDeletion;
      const openInsertion = score - firstLetter;
      const extendInsertion = insertion - extend;
      insertion = openInsertion > extendInsertion ? openInsertion : extendInsertion;
      score = deletion > insertion ? deletion : insertion;
      if (paired > score) score = paired;
      if (start > score) score = start;
      scores[column] = score;
      deletions[column] = deletion;
      // The bits of table.ts, in order. Branches here would be mispredicted.
      const near = score - tolerance;
      steps[cell] =
        +(paired >= near) |
        (+(deletion >= near) << 1) |
        (+(insertion >= near) << 2) |
        (+(start >= near) << 3) |
        (+(openDeletion >= deletion - tolerance) << 4) |
        (+(extendDeletion >= deletion - tolerance) << 5) |
        (+(openInsertion >= insertion - tolerance) << 6) |
        (+(extendInsertion >= insertion - tolerance) << 7);
      // No alignment gains by ending in a gap.
      if (paired > best - tolerance) {
        if (paired > best + tolerance) ends = [];
        ends.push(cell);
        best = Math.max(best, paired);
      }
    }
  }
  return { steps, ends };
}

function toDoubles({ pairs, size, open, extend }: Weights, length: number): Doubles {
  const largestScore = largestMagnitude([...pairs, open + extend]) * BigInt(length + 1);
  // Doubles end at 2¹⁰²⁴. What the shift drops is far below the tolerance.
  const shift = BigInt(Math.max(0, largestScore.toString(2).length - 512));
  const double = (weight: bigint): number => Number(weight >> shift);
  // A path adds `length` terms, each with two roundings of 2⁻⁵³, and two paths are compared. This is four times that.
  const tolerance = largestScore <= Number.MAX_SAFE_INTEGER ? 0 : double(largestScore) * (length + 1) * 2 ** -49;
  return { pairs: Float64Array.from(pairs, double), size, open: double(open), extend: double(extend), tolerance };
}

/** An optimal alignment, and whether doubles were not enough to find it. */
export function alignWithWeights(
  pair: CodePair,
  weights: Weights,
  mode: FitMode,
): { block: Block; usedBigInt: boolean } {
  const doubles = toDoubles(weights, pair.ref.length + pair.query.length);
  const filled = fillSteps(pair, doubles, mode);
  const usedBigInt = doubles.tolerance > 0;
  const end = usedBigInt ? settleNearTies(pair, weights, filled) : filled.ends[0];
  return { block: table.traceBack(pair, filled.steps, end, weights.matchable), usedBigInt };
}
