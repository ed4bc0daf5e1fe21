/**
 * A local table that stays up to date as pairs and inversions are taken out or put in (Schöniger and Waterman, section 4).
 *
 * A change spreads only down and to the right, through cells that themselves change: an island. Where an island covers
 * the start of a listed inversion, another begins at that inversion's end. One sweep down the rows serves all islands,
 * so no cell is computed twice, and the cost is the area of the islands.
 */
import type { RunControl, ScoredBlocks } from '@inv/core-types';
import type { Jump } from './jumps';
import { Maxima } from './maxima';
import type { Table } from './table';
import { traceBack } from './traceback';

export class Islands {
  readonly table: Table;
  private readonly maxima: Maxima;
  /** For each row, the columns at which an island begins. */
  private readonly origins: (number[] | undefined)[];

  constructor(table: Table, stage: string, control: RunControl) {
    table.fill(stage, control);
    this.table = table;
    this.maxima = new Maxima(table.ranks);
    this.origins = Array.from({ length: table.ref.length + 1 });
  }

  /** The best alignment that is left. It has no blocks if none scores above 0. */
  best(): ScoredBlocks {
    this.recalculate();
    return traceBack(this.table, this.maxima.first());
  }

  bestScore(): number {
    this.recalculate();
    return this.table.score(this.maxima.first());
  }

  /** Forbids aligning the letters at these 0-based positions. */
  excludePair(refPosition: number, queryPosition: number): void {
    this.table.excludePair((refPosition + 1) * this.table.width + queryPosition + 1);
    this.touch(refPosition + 1, queryPosition + 1);
  }

  addJump(jump: Jump): void {
    this.table.jumps.add(jump);
    this.touch(jump.refEnd, jump.queryEnd);
  }

  removeJumps(test: (jump: Jump) => boolean): void {
    for (const jump of this.table.jumps.remove(test)) this.touch(jump.refEnd, jump.queryEnd);
  }

  /** `afterRow` sees each row when it is up to date, and may add jumps that end below it. */
  recalculate(afterRow?: (row: number) => void): void {
    let changed: number[] = [];
    for (let row = 0; row < this.origins.length; row++) {
      if (changed.length > 0 || this.origins[row]) changed = this.recalculateRow(row, changed);
      afterRow?.(row);
    }
  }

  private recalculateRow(row: number, changedAbove: readonly number[]): number[] {
    const { table, origins, maxima } = this;
    const changed = table.refillRow(row, stretchesBelow(changedAbove, origins[row]));
    origins[row] = undefined;
    for (let index = 0; index < changed.length; index += 2) {
      const [first, last] = [changed[index], changed[index + 1]];
      maxima.refresh(row * table.width + first, row * table.width + last);
      for (const { queryStart, refEnd, queryEnd } of table.jumps.startingIn(row)) {
        if (first <= queryStart && queryStart <= last) this.touch(refEnd, queryEnd);
      }
    }
    return changed;
  }

  private touch(row: number, column: number): void {
    (this.origins[row] ??= []).push(column);
  }
}

/** The stretches of a row that depend on those that changed in the row above, merged in order with new origins. */
function stretchesBelow(changed: readonly number[], origins: number[] = []): number[] {
  if (origins.length > 1) origins.sort((left, right) => left - right);
  const stretches: number[] = [];
  let next = 0;
  for (let index = 0; index < changed.length; index += 2) {
    for (; next < origins.length && origins[next] < changed[index]; next++)
      stretches.push(origins[next], origins[next]);
    stretches.push(changed[index], changed[index + 1] + 1);
  }
  for (; next < origins.length; next++) stretches.push(origins[next], origins[next]);
  return stretches;
}
