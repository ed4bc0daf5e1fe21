/**
 * Turns a run of anchors into base-level paths. Long exact matches inside the anchors are pinned; most stretches
 * between pins need only a comparison, and the rest go to the banded kernel. A stretch that aligns badly ends a path.
 */
import { gapCost, Op, pushRun, type BlockModel, type Codes } from '@inv/core-types';
import { alignGlobal, extendAlignment, type Path } from '@inv/dense-dp';
import { ANCHOR, type Anchors } from '@inv/sparse-dp';
import { appendPath, shiftPath } from '../paths/edit';
import { deepestDrop, runScoresOf, type RunScores } from '../paths/run-scores';

const PIN_LENGTH = 12;
/** In matches: how far the score may fall before a path ends. */
const DROP_IN_MATCHES = 50;
const LONGEST_FILL = 600;
const WIDEST_BAND = 48;

export interface RunSlice {
  anchors: Anchors;
  /** How far to extend before the first anchor and after the last. */
  reachBack: number;
  reachOn: number;
}

class Filler {
  private readonly paths: Path[] = [];
  private readonly ref: Codes;
  private readonly query: Codes;
  private readonly model: BlockModel;
  private readonly runScores: RunScores;
  private readonly drop: number;
  /** With no more mismatches than this, two gaps cannot do better than a plain comparison. */
  private readonly safeMismatches: number;
  private readonly reachBack: number;
  private path?: Path;

  constructor(ref: Codes, query: Codes, model: BlockModel, slice: RunSlice) {
    this.ref = ref;
    this.query = query;
    this.model = model;
    this.runScores = runScoresOf(model);
    const { match, mismatch } = this.runScores;
    this.drop = Math.ceil(DROP_IN_MATCHES * match);
    this.safeMismatches = Math.floor((2 * gapCost(model.gaps, 1) + match) / (match + mismatch));
    this.reachBack = slice.reachBack;
  }

  /** Pins the anchor's long exact stretches, or its longest if it has none. */
  addAnchor(refStart: number, queryStart: number, length: number, score: number): void {
    if (score === length) {
      this.pin(refStart, queryStart, length);
      return;
    }
    const { ref, query } = this;
    let longest = 0;
    let longestAt = 0;
    for (let start = 0; start < length;) {
      let end = start;
      while (end < length && ref[refStart + end] === query[queryStart + end] && ref[refStart + end] < 4) end++;
      if (end - start >= PIN_LENGTH) this.pin(refStart + start, queryStart + start, end - start);
      if (end - start > longest) {
        longest = end - start;
        longestAt = start;
      }
      start = end + 1;
    }
    if (longest < PIN_LENGTH) this.pin(refStart + longestAt, queryStart + longestAt, longest);
  }

  private pin(refStart: number, queryStart: number, length: number): void {
    let { path } = this;
    const overlap = path ? Math.max(0, path.refEnd - refStart, path.queryEnd - queryStart) : 0;
    if (overlap >= length) return;
    const row = refStart + overlap;
    const column = queryStart + overlap;
    if (path && !this.fillTo(path, row, column)) {
      // Both extensions may run on into an inverted repeat, or a duplication, beyond the other's pin.
      this.close(row + LONGEST_FILL, column + LONGEST_FILL);
      path = undefined;
    }
    path ??= this.open(row, column);
    pushRun(path.cigar, Op.Match, length - overlap);
    path.refEnd = refStart + length;
    path.queryEnd = queryStart + length;
  }

  private fillTo(path: Path, row: number, column: number): boolean {
    const rows = row - path.refEnd;
    const columns = column - path.queryEnd;
    if (rows === columns && this.compare(path, rows)) return true;
    if (Math.max(rows, columns) > LONGEST_FILL || gapCost(this.model.gaps, Math.abs(rows - columns)) > this.drop)
      return false;
    if (rows === 0 || columns === 0) {
      pushRun(path.cigar, rows === 0 ? Op.Insertion : Op.Deletion, rows + columns);
      return true;
    }
    const fill = alignGlobal(
      this.ref.subarray(path.refEnd, row),
      this.query.subarray(path.queryEnd, column),
      this.model,
      WIDEST_BAND,
    );
    if (this.runScores.match * rows - fill.score > this.drop && deepestDrop(fill.cigar, this.runScores) > this.drop)
      return false;
    appendPath(path, fill);
    return true;
  }

  private compare(path: Path, length: number): boolean {
    const { ref, query } = this;
    const { refEnd, queryEnd, cigar } = path;
    let mismatches = 0;
    for (let at = 0; at < length; at++) {
      if ((ref[refEnd + at] !== query[queryEnd + at] || ref[refEnd + at] > 3) && ++mismatches > this.safeMismatches)
        return false;
    }
    for (let at = 0; at < length; at++) {
      pushRun(cigar, ref[refEnd + at] === query[queryEnd + at] && ref[refEnd + at] < 4 ? Op.Match : Op.Mismatch, 1);
    }
    return true;
  }

  private open(row: number, column: number): Path {
    const previous = this.paths.at(-1);
    const reach = previous
      ? Math.max(row - previous.refEnd, column - previous.queryEnd, 0) + LONGEST_FILL
      : this.reachBack;
    const [refFrom, queryFrom] = [Math.max(0, row - reach), Math.max(0, column - reach)];
    const [ref, query] = [this.ref.subarray(refFrom, row), this.query.subarray(queryFrom, column)];
    const extension = extendAlignment(ref, query, this.model, { drop: this.drop, direction: 'backward' });
    this.path = shiftPath(extension, refFrom, queryFrom);
    return this.path;
  }

  private close(refLimit: number, queryLimit: number): void {
    const { path } = this;
    if (!path) return;
    const [ref, query] = [this.ref.subarray(path.refEnd, refLimit), this.query.subarray(path.queryEnd, queryLimit)];
    appendPath(path, extendAlignment(ref, query, this.model, { drop: this.drop }));
    this.paths.push(path);
  }

  finish({ reachOn }: RunSlice): Path[] {
    if (this.path) this.close(this.path.refEnd + reachOn, this.path.queryEnd + reachOn);
    return this.paths;
  }
}

/** The paths along a run. Their scores are not filled in. `refOffset` is where `ref` starts in the anchors' coordinates. */
export function fillRun(ref: Codes, query: Codes, model: BlockModel, slice: RunSlice, refOffset: number): Path[] {
  const filler = new Filler(ref, query, model, slice);
  const { anchors } = slice;
  for (let at = 0; at < anchors.length; at += ANCHOR.size) {
    filler.addAnchor(
      anchors[at] - refOffset,
      anchors[at + ANCHOR.queryStart],
      anchors[at + ANCHOR.length],
      anchors[at + ANCHOR.score],
    );
  }
  return filler.finish(slice);
}
