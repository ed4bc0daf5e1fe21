/**
 * Extensions of a seed: the best score of an alignment that starts at (i, j) and runs in `direction`, 1 or −1,
 * over the rest of the reference fragment and at most `room` letters of the query. With affine gaps,
 *
 *   H(r, c) = max(H(r−1, c−1) + s(r, c), E(r, c), F(r, c)),   H(0, 0) = 0
 *
 * Cells that fall too far below the best score are dropped, as in BLAST, so a chance seed costs little.
 */
import type { Codes } from '@inv/core-types';

export const MATCH = 2;
const MISMATCH = 4;
const GAP_OPEN = 4;
const GAP_EXTEND = 2;
const AMBIGUOUS = 4;
const GAPLESS_DROP = 16;
const LARGEST_DROP = 100;
const DROPPED = -(2 ** 29);

const pairScore = (one: number, other: number): number => (one === other && one < AMBIGUOUS ? MATCH : -MISMATCH);
const lettersFrom = (codes: Codes, at: number, direction: number): number =>
  direction > 0 ? codes.length - at : at + 1;

export function extendGapless(ref: Codes, i: number, query: Codes, j: number, room: number, direction: number): number {
  let best = 0;
  let left = Math.min(room, lettersFrom(ref, i, direction));
  for (let score = 0; left > 0 && score > best - GAPLESS_DROP; left--, i += direction, j += direction) {
    score += pairScore(ref[i], query[j]);
    if (score > best) best = score;
  }
  return best;
}

export class GappedExtender {
  private readonly scores: Int32Array;
  private readonly deletions: Int32Array;
  readonly enough: number;
  private readonly drop: number;

  /** Extensions stop once they score `enough`. */
  constructor(longest: number, enough: number) {
    this.scores = new Int32Array(longest + 1);
    this.deletions = new Int32Array(longest + 1);
    this.enough = enough;
    // A dip pays only if both sides of it score more, so a match that needs a deeper one is rare.
    this.drop = Math.min(LARGEST_DROP, Math.ceil(enough / 2));
  }

  extend(ref: Codes, i: number, query: Codes, j: number, room: number, direction: number): number {
    const { scores, deletions, drop } = this;
    const rows = lettersFrom(ref, i, direction);
    let best = 0;
    // The columns from `start` to `end` hold the previous row.
    let start = 0;
    let end = 0;
    for (let score = 0; end <= room && score >= -drop; score = -GAP_OPEN - ++end * GAP_EXTEND) {
      scores[end] = score;
      deletions[end] = DROPPED;
    }
    for (let row = 0; row < rows && start < end && best < this.enough; row++) {
      const letter = ref[i + row * direction];
      let paired = DROPPED;
      let insertion = DROPPED;
      let lastKept = -1;
      for (let column = start; column <= room && (column <= end || lastKept === column - 1); column++) {
        const above = column < end ? scores[column] : DROPPED;
        const deletion = Math.max(column < end ? deletions[column] : DROPPED, above - GAP_OPEN) - GAP_EXTEND;
        const score = Math.max(paired, deletion, insertion);
        scores[column] = score;
        deletions[column] = deletion;
        insertion = Math.max(insertion, score - GAP_OPEN) - GAP_EXTEND;
        if (column < room) paired = above + pairScore(letter, query[j + column * direction]);
        if (score > best) best = score;
        if (score >= best - drop) lastKept = column;
        else if (column === start) start++;
      }
      end = lastKept + 1;
    }
    return best;
  }
}
