/**
 * Upper bounds on the rest of a local alignment, computed from the last row up with the excluded pairs left out.
 * They forget where in the query an inverted block began:
 *
 *   inside(i, h) = max(inverted steps from (i, h),  max over j > h of after(i, j))
 *   after(i, h)  = max(0,  direct steps from (i, h),  max over j ≥ h with R(i, j) ≥ floor of inside(i, j) − penalty)
 *
 * The last term takes only the steps that leave row i, as a block is not empty. O(nm) time, 8 bytes a cell.
 */
import type { BlockModel, Codes } from '@inv/core-types';
import { larger } from './maxima';
import type { Problem } from './problem';
import { IMPOSSIBLE } from './ranks';
import type { Table } from './table';

export interface RestBounds {
  inside: Int32Array;
  after: Int32Array;
  /** No alignment scores more. */
  highest: number;
}

/** One affine table, from the last row up. Its paths run right (`step` 1) or left (`step` −1). */
class RowsUpwards {
  readonly scores: Int32Array;
  private readonly table: Table;
  private readonly letters: Codes;
  private readonly model: BlockModel;
  private readonly step: 1 | -1;
  private readonly downs: Int32Array[];

  constructor(table: Table, letters: Codes, model: BlockModel, step: 1 | -1) {
    this.table = table;
    this.letters = letters;
    this.model = model;
    this.step = step;
    this.scores = new Int32Array(table.ranks.length).fill(IMPOSSIBLE);
    this.downs = model.gaps.map(() => new Int32Array(table.width).fill(IMPOSSIBLE));
  }

  /** Starts row `i` with the steps that leave it. */
  leaveRow(i: number): void {
    const { scores, table, letters, model, step } = this;
    const { width } = table;
    const [row, below, letter] = [i * width, (i + 1) * width, table.ref[i] * model.size];
    const [from, to] = step === 1 ? [row, below + 1] : [row + 1, below];
    for (let position = 0; position < letters.length; position++) {
      if (table.isExcluded(below + position + 1)) continue;
      scores[from + position] = scores[to + position] + model.scores[letter + letters[position]];
    }
    model.gaps.forEach(({ open, extend }, piece) => {
      const down = this.downs[piece];
      for (let column = 0; column < width; column++) {
        down[column] = larger(down[column], scores[below + column] - open) - extend;
        scores[row + column] = larger(scores[row + column], down[column]);
      }
    });
  }

  /** Completes row `i`, given what each of its cells can get in another way. */
  finishRow(i: number, others: Int32Array): void {
    const { scores, step } = this;
    const { width } = this.table;
    const row = i * width;
    for (const { open, extend } of this.model.gaps) {
      let across = IMPOSSIBLE;
      for (let column = step === 1 ? width - 1 : 0; column >= 0 && column < width; column -= step) {
        const score = larger(scores[row + column], others[column]);
        scores[row + column] = larger(score, across);
        across = larger(across, score - open) - extend;
      }
    }
  }
}

/** `table` is the alignment's table, for its excluded pairs. `canStart` tells whether R(i, j) reaches the floor. */
export function restBounds(
  { query, model }: Problem,
  table: Table,
  canStart: (i: number, j: number) => boolean,
): RestBounds {
  const { width } = table;
  const invertedLetters = query.map((code) => model.invertedCode[code]);
  const inside = new RowsUpwards(table, invertedLetters, model.inverted, -1);
  const after = new RowsUpwards(table, query, model.direct, 1);
  const others = new Int32Array(width);
  const penalty = model.scoring.inversionPenalty;
  let highest = 0;
  for (let i = table.ref.length; i >= 0; i--) {
    if (i < table.ref.length) {
      inside.leaveRow(i);
      after.leaveRow(i);
    }
    for (let j = width - 1, entry = 0; j >= 0; j--) {
      const score = inside.scores[i * width + j] - penalty;
      if (score > entry && canStart(i, j)) entry = score;
      others[j] = entry;
    }
    after.finishRow(i, others);
    let exit = 0;
    for (let j = width - 1; j >= 0; j--) {
      others[j] = exit;
      exit = larger(exit, after.scores[i * width + j]);
    }
    inside.finishRow(i, others);
    highest = Math.max(highest, exit);
  }
  return { inside: inside.scores, after: after.scores, highest };
}
