/** Random access into a path by alignment column, for cutting it. */
import { lengthOf, Op, opOf, type BlockModel, type Cigar, type Span } from '@inv/core-types';
import type { Path } from '@inv/dense-dp';
import { runScoresOf, scoreOfRun, type RunScores } from './run-scores';

/** Where a path is after some columns, and what it has scored. */
export interface Point {
  ref: number;
  query: number;
  score: number;
}

/** The last index whose value is under `value`, or 0. */
function lastUnder(ascending: Int32Array, value: number): number {
  let low = 0;
  for (let high = ascending.length; low + 1 < high;) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < value) low = middle;
    else high = middle;
  }
  return low;
}

export class Walk {
  readonly path: Path;
  readonly columns: number;
  private readonly runScores: RunScores;
  // Each holds its value before each run, and at the end.
  private readonly columnBefore: Int32Array;
  private readonly refBefore: Int32Array;
  private readonly queryBefore: Int32Array;
  private readonly scoreBefore: Float64Array;

  constructor(path: Path, model: BlockModel) {
    const { cigar } = path;
    const count = cigar.length + 1;
    const buffer = new ArrayBuffer(20 * count);
    const runScores = (this.runScores = runScoresOf(model));
    const scores = (this.scoreBefore = new Float64Array(buffer, 0, count));
    const columns = (this.columnBefore = new Int32Array(buffer, 8 * count, count));
    const refs = (this.refBefore = new Int32Array(buffer, 12 * count, count));
    const queries = (this.queryBefore = new Int32Array(buffer, 16 * count, count));
    refs[0] = path.refStart;
    queries[0] = path.queryStart;
    for (let index = 0; index < cigar.length; index++) {
      const op = opOf(cigar[index]);
      const length = lengthOf(cigar[index]);
      columns[index + 1] = columns[index] + length;
      refs[index + 1] = refs[index] + (op === Op.Insertion ? 0 : length);
      queries[index + 1] = queries[index] + (op === Op.Deletion ? 0 : length);
      scores[index + 1] = scores[index] + scoreOfRun(cigar[index], runScores);
    }
    this.path = path;
    this.columns = columns[cigar.length];
  }

  /** The first column at which the path has reached `position` of the reference; its last if it never does. */
  columnAtRef(position: number): number {
    return this.columnAt(this.refBefore, position);
  }

  columnAtQuery(position: number): number {
    return this.columnAt(this.queryBefore, position);
  }

  private columnAt(positions: Int32Array, position: number): number {
    const index = lastUnder(positions, position);
    return Math.min(this.columns, this.columnBefore[index] + Math.max(0, position - positions[index]));
  }

  point(column: number): Point {
    const index = lastUnder(this.columnBefore, column + 1);
    const into = index < this.path.cigar.length ? column - this.columnBefore[index] : 0;
    const op = into > 0 ? opOf(this.path.cigar[index]) : Op.Match;
    return {
      ref: this.refBefore[index] + (op === Op.Insertion ? 0 : into),
      query: this.queryBefore[index] + (op === Op.Deletion ? 0 : into),
      score: this.scoreBefore[index] + scoreOfRun(into * 4 + op, this.runScores),
    };
  }

  spanOf(from: number, to: number): Span {
    const [start, end] = [this.point(from), this.point(to)];
    return { refStart: start.ref, refEnd: end.ref, queryStart: start.query, queryEnd: end.query };
  }

  /** The columns from `from` to `to`, clamped to the path. */
  slice(from: number, to = this.columns): Path {
    const first = Math.max(0, Math.min(from, this.columns));
    const last = Math.max(first, Math.min(to, this.columns));
    const [start, end] = [this.point(first), this.point(last)];
    let cigar: Cigar = [];
    if (last > first) {
      const [firstRun, lastRun] = [lastUnder(this.columnBefore, first + 1), lastUnder(this.columnBefore, last)];
      cigar = this.path.cigar.slice(firstRun, lastRun + 1);
      cigar[0] -= 4 * (first - this.columnBefore[firstRun]);
      cigar[cigar.length - 1] -= 4 * (this.columnBefore[lastRun + 1] - last);
    }
    return {
      refStart: start.ref,
      refEnd: end.ref,
      queryStart: start.query,
      queryEnd: end.query,
      score: end.score - start.score,
      cigar,
    };
  }

  /** The part that lies within a stretch of the query. */
  within(queryStart: number, queryEnd: number): Path {
    const end = queryEnd >= this.path.queryEnd ? this.columns : this.columnAtQuery(queryEnd);
    return this.slice(this.columnAtQuery(queryStart), end);
  }

  eachRunEnd(visit: (column: number, score: number) => void): void {
    for (let index = 1; index < this.columnBefore.length; index++)
      visit(this.columnBefore[index], this.scoreBefore[index]);
  }

  /**
   * Few and long stretches between `from` and `to` that each score at least `minScore` and end well. They may cross
   * poor sequence, since related DNA at 65% identity scores a little under zero.
   */
  positiveStretches(from: number, to: number, minScore: number): [from: number, to: number][] {
    const scoreAt = (column: number): number => this.point(column).score;
    const good: [number, number][] = [];
    const pending = [[from, to]];
    for (const [first, last] of pending) {
      const [start, end] = this.bestStretch(first, last);
      if (end === start || scoreAt(end) - scoreAt(start) < minScore) continue;
      good.push([start, end]);
      if (start > first) pending.push([first, start]);
      if (end < last) pending.push([end, last]);
    }
    good.sort((a, b) => a[0] - b[0]);

    const merged: [number, number][] = [];
    for (let first = 0; first < good.length;) {
      const least = scoreAt(good[first][0]) + minScore;
      const last = good.findLastIndex(([, end], index) => index === first || scoreAt(end) >= least);
      merged.push([good[first][0], good[last][1]]);
      first = last + 1;
    }
    return merged;
  }

  private bestStretch(from: number, to: number): [from: number, to: number] {
    // In one array with a score the columns would become floats, and through them every position and CIGAR.
    let lowest = this.point(from).score;
    let best = 0;
    let [lowestAt, bestFrom, bestTo] = [from, from, from];
    const lastScore = this.point(to).score;
    for (let index = lastUnder(this.columnBefore, from + 1) + 1; index < this.columnBefore.length; index++) {
      const column = Math.min(to, this.columnBefore[index]);
      const score = column < this.columnBefore[index] ? lastScore : this.scoreBefore[index];
      if (score - lowest > best) {
        best = score - lowest;
        bestFrom = lowestAt;
        bestTo = column;
      }
      if (score <= lowest) {
        lowest = score;
        lowestAt = column;
      }
      if (column === to) break;
    }
    return [bestFrom, bestTo];
  }
}
