/**
 * The full table of Schöniger and Waterman's recurrence over a list of inversions, any stretch of which can be refilled.
 *
 *   W(i, j) = max(W(i−1, j−1) + s(i, j)   unless the pair is excluded,
 *                 U(i, j), V(i, j)        Gotoh's gap states, one of each for a gap piece,
 *                 W(g, h) + Z − penalty   for each listed inversion from (g, h) to (i, j),
 *                 0                       in local mode)
 *
 * With an empty list it is the table of Smith and Waterman. O(nm) time; 6 bytes a cell, or 8 with two gap pieces.
 */
import { checkpoint, gapCost, type BlockModel, type Codes, type PairMode, type RunControl } from '@inv/core-types';
import { Jumps, rankAfterJump } from './jumps';
import { larger } from './maxima';
import { IMPOSSIBLE, scoreOf, START, UNIT } from './ranks';

export class Table {
  readonly ref: Codes;
  readonly query: Codes;
  readonly model: BlockModel;
  readonly mode: PairMode;
  readonly width: number;
  /** W as ranks, row by row. */
  readonly ranks: Int32Array;
  /**
   * What it costs to be in a gap on leaving each cell: downwards, then rightwards, for each gap piece.
   * It lies between 0 and the gap-open penalty, so it takes a quarter of the room of U and V.
   */
  readonly entryCosts: Uint8Array | Uint32Array;
  readonly costsPerCell: number;
  readonly jumps = new Jumps();
  /** How many cells have been computed, the first filling included. */
  cells = 0;

  private readonly excluded: Uint8Array;
  private readonly pairRanks: Int32Array;
  /** For the row in hand, what each cell gets without its neighbours: a fresh start, or an inversion. */
  private readonly arrivals: Int32Array;
  private readonly noArrival: number;

  constructor(ref: Codes, query: Codes, model: BlockModel, mode: PairMode) {
    this.ref = ref;
    this.query = query;
    this.model = model;
    this.mode = mode;
    this.width = query.length + 1;
    const size = (ref.length + 1) * this.width;
    this.ranks = new Int32Array(size);
    this.costsPerCell = 2 * model.gaps.length;
    this.entryCosts = new (entryCostArray(model))(size * this.costsPerCell);
    this.excluded = new Uint8Array((size >> 3) + 1);
    this.pairRanks = model.scores.map((score) => score * UNIT);
    this.noArrival = mode === 'local' ? START : IMPOSSIBLE;
    this.arrivals = new Int32Array(this.width).fill(this.noArrival);
  }

  fill(stage: string, control: RunControl): void {
    const { ref, query, width, mode, model } = this;
    for (let j = 0; j < width; j++) this.setEdge(j, mode === 'local' ? 0 : gapCost(model.gaps, j));
    for (let i = 1; i <= ref.length; i++) {
      if (i % 256 === 1) checkpoint(control, stage, i - 1, ref.length);
      this.setEdge(i * width, mode === 'global' ? gapCost(model.gaps, i) : 0);
      this.refillRow(i, [1, query.length]);
    }
  }

  score(cell: number): number {
    return scoreOf(this.ranks[cell]);
  }

  /** Forbids the pair of letters that leads diagonally into `cell`. */
  excludePair(cell: number): void {
    this.excluded[cell >> 3] |= 1 << (cell & 7);
  }

  isExcluded(cell: number): boolean {
    return (this.excluded[cell >> 3] & (1 << (cell & 7))) !== 0;
  }

  /**
   * Computes the given stretches of row `i`, and goes on to the right of each for as long as cells change.
   * Stretches are ascending pairs of a first and a last column. Returns those in which cells changed.
   */
  refillRow(i: number, stretches: readonly number[]): number[] {
    const changed: number[] = [];
    const { arrivals, ranks, width } = this;
    const jumps = this.jumps.endingIn(i);
    for (const jump of jumps) {
      arrivals[jump.queryEnd] = Math.max(arrivals[jump.queryEnd], rankAfterJump(jump, ranks, width));
    }
    for (let index = 0, next = 1; index < stretches.length; index += 2) {
      const first = Math.max(next, stretches[index]);
      const last = Math.min(stretches[index + 1], this.query.length);
      if (first <= last) next = this.refillStretch(i, first, last, changed);
    }
    for (const jump of jumps) arrivals[jump.queryEnd] = this.noArrival;
    return changed;
  }

  private setEdge(cell: number, cost: number): void {
    this.ranks[cell] = START - cost * UNIT;
    for (let state = 0; state < this.costsPerCell; state++) {
      this.entryCosts[cell * this.costsPerCell + state] = this.model.gaps[state >> 1].open * UNIT;
    }
  }

  /** Returns the first column that it left alone. */
  private refillStretch(i: number, first: number, last: number, changed: number[]): number {
    const { ranks, entryCosts, costsPerCell, excluded, pairRanks, arrivals, query, width } = this;
    const { gaps, size } = this.model;
    const twoPieces = gaps.length === 2;
    const open1 = gaps[0].open * UNIT;
    const extend1 = gaps[0].extend * UNIT;
    const open2 = gaps[gaps.length - 1].open * UNIT;
    const extend2 = gaps[gaps.length - 1].extend * UNIT;
    const letter = this.ref[i - 1] * size;
    const costsPerRow = width * costsPerCell;

    let cell = i * width + first;
    let at = cell * costsPerCell;
    let diagonal = ranks[cell - width - 1];
    let across1 = ranks[cell - 1] - entryCosts[at - costsPerCell + 1];
    let across2 = ranks[cell - 1] - entryCosts[at - 1];
    let firstChanged = 0;
    let lastChanged = -1;
    let j = first;
    for (; j < width && (j <= last || lastChanged === j - 1); j++, cell++, at += costsPerCell) {
      const above = ranks[cell - width];
      const down1 = (above - entryCosts[at - costsPerRow] - extend1) | 0;
      let rank = larger(arrivals[j], down1);
      if ((excluded[cell >> 3] & (1 << (cell & 7))) === 0) {
        rank = larger(rank, (diagonal + pairRanks[letter + query[j - 1]]) | 0);
      }
      diagonal = above;
      across1 = (across1 - extend1) | 0;
      rank = larger(rank, across1);
      let difference = 0;
      if (twoPieces) {
        const down2 = (above - entryCosts[at - costsPerRow + 2] - extend2) | 0;
        across2 = (across2 - extend2) | 0;
        rank = larger(rank, larger(down2, across2));
        across2 = larger(across2, (rank - open2) | 0);
        const downCost = (rank - larger(down2, (rank - open2) | 0)) | 0;
        const acrossCost = (rank - across2) | 0;
        difference = (downCost ^ entryCosts[at + 2]) | (acrossCost ^ entryCosts[at + 3]);
        entryCosts[at + 2] = downCost;
        entryCosts[at + 3] = acrossCost;
      }
      across1 = larger(across1, (rank - open1) | 0);
      const downCost = (rank - larger(down1, (rank - open1) | 0)) | 0;
      const acrossCost = (rank - across1) | 0;
      difference |= (rank ^ ranks[cell]) | (downCost ^ entryCosts[at]) | (acrossCost ^ entryCosts[at + 1]);
      if (difference === 0) continue;
      ranks[cell] = rank;
      entryCosts[at] = downCost;
      entryCosts[at + 1] = acrossCost;
      if (firstChanged === 0) firstChanged = j;
      lastChanged = j;
    }
    if (firstChanged > 0) changed.push(firstChanged, lastChanged);
    this.cells += j - first;
    return j;
  }
}

function entryCostArray({ gaps }: BlockModel): Uint8ArrayConstructor | Uint32ArrayConstructor {
  return gaps.every(({ open }) => open * UNIT < 256) ? Uint8Array : Uint32Array;
}
