/**
 * Finds the inversions that would raise a table W. One affine table from a corner (g, j) gives all that start there:
 *
 *   Z(i, h) = the global score of ref[g, i) against the inverted query[h, j), with no excluded pair
 *
 * and one is worth listing if Z ≥ floor and W(g, h) + Z − penalty > W(i, j). A cell is dropped when Z + R is under the
 * floor, or when no alignment through it can reach the wanted score.
 */
import type { Codes, Span } from '@inv/core-types';
import type { Jump } from './jumps';
import { larger } from './maxima';
import type { Problem } from './problem';
import { IMPOSSIBLE, rankAfterInversion, scoreOf } from './ranks';
import type { RestBounds } from './rest-bounds';
import type { Table } from './table';

export interface ScanSettings {
  problem: Problem;
  /** W. */
  table: Table;
  /** R(i, h): the best score of any inverted path from that corner. */
  pathBound: (i: number, h: number) => number;
  floor: number;
  /** Inversions that must not be listed again. */
  used: readonly Span[];
  /** Only inversions in an alignment that could score `least` are wanted. */
  goal?: { least: number; rests: RestBounds };
}

export class CornerScan {
  /** The cells of Z that have been computed. */
  cells = 0;

  private readonly settings: ScanSettings;
  private readonly invertedLetters: Codes;
  /** A gap that runs through a cell has paid for its opening, and the bounds charge that again. */
  private readonly refund: number;
  /** The row in hand, by h: Z, and the gaps that leave downwards. */
  private readonly scores: Int32Array;
  private readonly down1: Int32Array;
  private readonly down2: Int32Array;
  /** W(g, h) as scores, and its maxima up to each h. */
  private readonly starts: Int32Array;
  private readonly bestStarts: Int32Array;
  /** For each row, by column, the best inversion found so far that ends there. */
  private readonly found: (Map<number, { rank: number; jump: Jump }> | undefined)[] = [];

  constructor(settings: ScanSettings) {
    const { query, model } = settings.problem;
    const row = (): Int32Array => new Int32Array(query.length + 1);
    this.settings = settings;
    this.invertedLetters = query.map((code) => model.invertedCode[code]);
    this.refund = Math.max(...model.inverted.gaps.map(({ open }) => open));
    [this.scores, this.down1, this.down2, this.starts, this.bestStarts] = [row(), row(), row(), row(), row()];
  }

  /** Scans the corners of row `g`, whose W must be complete. Returns the inversions that end in the next row. */
  scanRow(g: number, afterCorner: () => void): Jump[] {
    const { table } = this.settings;
    for (let h = 0, best = 0; h < table.width; h++) {
      this.starts[h] = table.score(g * table.width + h);
      this.bestStarts[h] = best = larger(best, this.starts[h]);
    }
    for (let j = 1; j < table.width; j++) {
      if (!this.canMatter(g, j, 0)) continue;
      this.scanCorner(g, j);
      afterCorner();
    }
    const jumps = Array.from(this.found[g + 1]?.values() ?? [], ({ jump }) => jump);
    this.found[g + 1] = undefined;
    return jumps;
  }

  private canMatter(i: number, h: number, score: number): boolean {
    const { pathBound, floor, goal, table, problem } = this.settings;
    if (score + pathBound(i, h) < floor) return false;
    if (!goal) return true;
    const total = this.bestStarts[h] + score + goal.rests.inside[i * table.width + h];
    return total - problem.model.scoring.inversionPenalty >= goal.least;
  }

  private scanCorner(g: number, j: number): void {
    const { scores, down1, down2, starts, invertedLetters, refund } = this;
    const { problem, table, floor, used } = this.settings;
    const { gaps, size, scores: pairScores } = problem.model.inverted;
    const [{ open: open1, extend: extend1 }, { open: open2, extend: extend2 } = gaps[0]] = gaps;
    const banned = used.filter(({ refStart, queryEnd }) => refStart === g && queryEnd === j);

    // The live cells of the row above run from `right` down to `left`.
    let [right, left] = [j, j + 1];
    for (let i = g; i <= problem.ref.length; i++) {
      const letter = i > g ? problem.ref[i - 1] * size : 0;
      const pairCell = i * table.width + 1;
      const bannedHere = banned.length > 0 ? banned.filter(({ refEnd }) => refEnd === i) : banned;
      let diagonal = IMPOSSIBLE;
      let across1 = i === g ? 0 : IMPOSSIBLE;
      let across2 = IMPOSSIBLE;
      let best = IMPOSSIBLE;
      let h = right;
      for (; h >= 0; h--) {
        let score = larger(across1, across2);
        if (diagonal > IMPOSSIBLE && !table.isExcluded(pairCell + h)) {
          score = larger(score, (diagonal + pairScores[letter + invertedLetters[h]]) | 0);
        }
        if (h >= left) {
          score = larger(score, larger(down1[h], down2[h]));
          diagonal = scores[h];
        } else {
          if (!this.canMatter(i, h, score + refund)) break;
          diagonal = down1[h] = down2[h] = IMPOSSIBLE;
        }
        scores[h] = score;
        down1[h] = larger(down1[h], (score - open1) | 0) - extend1;
        down2[h] = larger(down2[h], (score - open2) | 0) - extend2;
        // The corner itself opens no gap for free.
        across1 = (larger(h === j ? IMPOSSIBLE : across1, (score - open1) | 0) - extend1) | 0;
        across2 = (larger(across2, (score - open2) | 0) - extend2) | 0;
        if (score >= floor) best = larger(best, (score + starts[h]) | 0);
      }
      this.cells += right - h;
      left = h + 1;
      if (i > g && best > IMPOSSIBLE) this.offer({ g, i, j, left, right: Math.min(right, j - 1) }, best, bannedHere);
      while (right >= left && !this.canMatter(i, right, scores[right] + refund)) right--;
      if (right < left) return;
      while (!this.canMatter(i, left, scores[left] + refund)) left++;
    }
  }

  /** Keeps the best inversion of one row of Z, if it raises W(i, j). No W(g, h) + Z of that row exceeds `most`. */
  private offer(row: Record<'g' | 'i' | 'j' | 'left' | 'right', number>, most: number, banned: readonly Span[]): void {
    const { g, i, j, left, right } = row;
    const { table, floor, goal, problem } = this.settings;
    const penalty = problem.model.scoring.inversionPenalty;
    const end = i * table.width + j;
    if (goal && most - penalty + goal.rests.after[end] < goal.least) return;
    let rank = this.found[i]?.get(j)?.rank ?? table.ranks[end];
    if (most - penalty < scoreOf(rank)) return;
    let queryStart = -1;
    for (let h = right; h >= left; h--) {
      if (this.scores[h] < floor) continue;
      const through = rankAfterInversion(table.ranks[g * table.width + h], this.scores[h] - penalty);
      if (through > rank && !banned.some((span) => span.queryStart === h)) [rank, queryStart] = [through, h];
    }
    if (queryStart < 0) return;
    const netScore = this.scores[queryStart] - penalty;
    const jump = { refStart: g, refEnd: i, queryStart, queryEnd: j, netScore, cigar: '' };
    (this.found[i] ??= new Map()).set(j, { rank, jump });
  }
}
