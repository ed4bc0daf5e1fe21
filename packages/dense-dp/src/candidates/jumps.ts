import type { Span } from '@inv/core-types';
import { rankAfterInversion } from './ranks';

/** An inversion that the table may take: one step from its start corner to its end corner. */
export interface Jump extends Span {
  /** The block's score less the inversion penalty. */
  netScore: number;
  /** Empty if the block has not been traced yet. */
  cigar: string;
}

const NONE: readonly Jump[] = [];

/** The paper's list of inversions, indexed by the rows in which they start and end. */
export class Jumps {
  private readonly byStart = new Map<number, Jump[]>();
  private readonly byEnd = new Map<number, Jump[]>();

  add(jump: Jump): void {
    listOf(this.byStart, jump.refStart).push(jump);
    listOf(this.byEnd, jump.refEnd).push(jump);
  }

  /** Takes out the jumps that pass `test`, and returns them. */
  remove(test: (jump: Jump) => boolean): Jump[] {
    const removed = new Set([...this.byEnd.values()].flat().filter(test));
    for (const index of [this.byStart, this.byEnd]) {
      for (const [row, jumps] of index) {
        index.set(
          row,
          jumps.filter((jump) => !removed.has(jump)),
        );
      }
    }
    return [...removed];
  }

  startingIn(row: number): readonly Jump[] {
    return this.byStart.get(row) ?? NONE;
  }

  endingIn(row: number): readonly Jump[] {
    return this.byEnd.get(row) ?? NONE;
  }
}

export function rankAfterJump(jump: Jump, ranks: Int32Array, width: number): number {
  return rankAfterInversion(ranks[jump.refStart * width + jump.queryStart], jump.netScore);
}

function listOf(index: Map<number, Jump[]>, row: number): Jump[] {
  const jumps = index.get(row) ?? [];
  index.set(row, jumps);
  return jumps;
}
