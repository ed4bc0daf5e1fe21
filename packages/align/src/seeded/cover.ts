/**
 * Covers the query with ordinary local alignments. Runs are filled best first, and each keeps the query that is
 * still free, so a long collinear run beats a repeat that matches a part of it better. What would use the reference
 * a second time waits, so that each copy of a repeat goes to a copy of its own.
 */
import { checkpoint, type BlockModel, type Codes } from '@inv/core-types';
import type { Path } from '@inv/dense-dp';
import { ANCHOR } from '@inv/sparse-dp';
import { Walk } from '../paths/walk';
import { recordCodes } from '../reference';
import { runAll, type Task } from '../tasks';
import { Claims } from './claims';
import { fillRun, type RunSlice } from './fill';
import type { QueryJob } from './job';
import { makePiece, refBetween, reorient, type Piece } from './piece';
import { isReversed, type Orientation } from './query';
import { runsInBox, Seeds, type OrientedRun } from './runs';
import { UsedRef } from './used-ref';

const ANCHORS_PER_TASK = 2000;
const SHORTEST_PIECE = 10;
/** How far a run is followed into query that a piece of the other direction owns: across a plastid's inverted repeat. */
const LONGEST_OVERLAP = 30_000;
const SHORT_OVERLAP = 100;
/** A match in place goes before one elsewhere if it scores this share as much. */
const IN_PLACE_SHARE = 0.6;
const LONGEST_REPEAT = 50_000;
/** A match to unused reference goes before one to used reference if it scores this share as much. */
const UNUSED_SHARE = 0.7;

export const piecesTask: Task<{ ref: Codes; query: Codes; model: BlockModel; refOffset: number }, RunSlice, Path[]> = {
  kind: 'pieces',
  run: ({ ref, query, model, refOffset }, slice) => fillRun(ref, query, model, slice, refOffset),
};

/** Neighbouring slices share an anchor, so their paths overlap and join again with no gap. */
function slicesOf({ anchors, reachBack, reachOn }: RunSlice): RunSlice[] {
  const size = ANCHORS_PER_TASK * ANCHOR.size;
  const count = Math.max(1, Math.round(anchors.length / size));
  return Array.from({ length: count }, (_, slice) => ({
    anchors: anchors.slice(slice * size, slice + 1 < count ? (slice + 1) * size + ANCHOR.size : undefined),
    reachBack: slice === 0 ? reachBack : 0,
    reachOn: slice + 1 === count ? reachOn : 0,
  }));
}

export class Cover {
  readonly claims = new Claims<Piece>();
  private readonly job: QueryJob;
  private readonly length: number;
  private readonly searchedAfter = new Map<Piece, OrientedRun[]>();
  private readonly usedRef = new UsedRef();
  /** In ascending order of score, on the scale of the runs' scores. */
  private readonly waiting: { score: number; claim: () => void }[] = [];
  covered = 0;

  constructor(job: QueryJob) {
    this.job = job;
    this.length = job.queries[0].length;
  }

  addRuns(runs: readonly OrientedRun[], minScore: number): void {
    for (const run of runs.toSorted((a, b) => b.score - a.score)) {
      this.claimWaiting(run.score);
      for (const rival of this.rivalsInPlace(run)) this.addRun(rival, minScore);
      this.addRun(run, minScore);
    }
    this.claimWaiting(-Infinity);
  }

  private claimWaiting(leastScore: number): void {
    while (this.waiting.length > 0 && this.waiting[this.waiting.length - 1].score >= leastScore)
      this.waiting.pop()?.claim();
  }

  /** The first free position of the forward query in the anchor at `at`, if it has enough of them. */
  private freeIn({ anchors, orientation }: OrientedRun, at: number): number | undefined {
    const start = anchors[at + ANCHOR.queryStart];
    const length = anchors[at + ANCHOR.length];
    const from = isReversed(orientation) ? this.length - start - length : start;
    return this.claims.free(from, from + length, SHORTEST_PIECE).at(0)?.[0];
  }

  /**
   * A run that would leave two collinear flanks for another place may be a repeat, with a copy between the flanks
   * that the seeds passed over. This finds such copies, on either strand.
   */
  private rivalsInPlace(run: OrientedRun): OrientedRun[] {
    const middle = (run.anchors.length >> 3) * ANCHOR.size;
    const position = this.freeIn(run, middle);
    const [before, after] = position === undefined ? [] : this.claims.around(position);
    if (!before || before.record !== after?.record || before.orientation !== after.orientation) return [];
    const [refStart, refEnd] = refBetween(before, after);
    const box = { record: before.record, refStart, refEnd, queryStart: before.queryEnd, queryEnd: after.queryStart };
    const place = run.anchors[middle] - run.refOffset + (run.anchors[middle + ANCHOR.length] >> 1);
    const isInPlace = run.record === box.record && place >= refStart && place < refEnd;
    const least = IN_PLACE_SHARE * run.score;
    if (
      isInPlace ||
      refEnd - refStart < least ||
      Math.max(refEnd - refStart, box.queryEnd - box.queryStart) > LONGEST_REPEAT
    )
      return [];
    const inBox =
      this.searchedAfter.get(before) ?? runsInBox(this.job, box, Seeds.Similar).sort((a, b) => b.score - a.score);
    this.searchedAfter.set(
      before,
      inBox.filter(({ score }) => score < least),
    );
    return inBox.filter(({ score }) => score >= least);
  }

  private addRun(run: OrientedRun, minScore: number): void {
    const useful = this.usefulPart(run);
    if (!useful) return;
    const { reference, queries, settings, runtime } = this.job;
    const { record, orientation, refOffset } = run;
    const shared = {
      ref: recordCodes(reference, record),
      query: queries[orientation],
      model: settings.model.direct,
      refOffset,
    };
    for (const path of runAll(piecesTask, shared, slicesOf(useful), runtime.tasks).flat())
      this.addPath(path, run, minScore);
    checkpoint(runtime, 'alignment', this.covered, this.length);
  }

  /** How far a run may go from a free position, in its own direction (1) or against it, as a position in its orientation. */
  private limitFrom(position: number, direction: 1 | -1, { orientation }: OrientedRun): number {
    const reversed = isReversed(orientation);
    const ascends = (direction === 1) !== reversed;
    const neighbour = this.claims.around(position)[+ascends];
    const overlap = neighbour?.reversed === reversed ? SHORT_OVERLAP : LONGEST_OVERLAP;
    const limit = ascends ? (neighbour?.queryStart ?? this.length) + overlap : (neighbour?.queryEnd ?? 0) - overlap;
    return reversed ? this.length - limit : limit;
  }

  /** The anchors from the first to the last that lies on free query, and their neighbours. */
  private usefulPart(run: OrientedRun): RunSlice | undefined {
    const { anchors } = run;
    const startOf = (at: number): number => anchors[at + ANCHOR.queryStart];
    const endOf = (at: number): number => startOf(at) + anchors[at + ANCHOR.length];
    let first = 0;
    let last = anchors.length - ANCHOR.size;
    while (first <= last && this.freeIn(run, first) === undefined) first += ANCHOR.size;
    if (first > last) return undefined;
    while (this.freeIn(run, last) === undefined) last -= ANCHOR.size;
    const low = this.limitFrom(this.freeIn(run, first) ?? 0, -1, run);
    const high = this.limitFrom(this.freeIn(run, last) ?? 0, 1, run);
    while (first > 0 && startOf(first) > low) first -= ANCHOR.size;
    while (last + ANCHOR.size < anchors.length && endOf(last) < high) last += ANCHOR.size;
    // An anchor's ends may be poor and are not pinned, so an extension must at least get across them.
    const reach = (room: number): number => Math.min(Math.max(0, room) + SHORT_OVERLAP, LONGEST_OVERLAP);
    return {
      anchors: anchors.subarray(first, last + ANCHOR.size),
      reachBack: reach(endOf(first) - low),
      reachOn: reach(high - startOf(last)),
    };
  }

  private addPath(path: Path, run: OrientedRun, minScore: number): void {
    const { record, orientation } = run;
    const { model } = this.job.settings;
    const { queryStart, queryEnd } = reorient(path, orientation, this.length);
    if (this.claims.free(queryStart, queryEnd, SHORTEST_PIECE).length === 0) return;
    const walk = new Walk(path, model.direct);
    const claim = (from: number, to: number): void => {
      const piece = makePiece({ record, orientation, own: walk.slice(from, to), full: path }, this.length, model);
      this.claims.add(piece);
      this.usedRef.add(record, piece);
      this.covered += piece.queryEnd - piece.queryStart;
    };
    const claimGood = (from: number, to: number): void => {
      for (const [start, end] of this.goodStretches(walk, from, to, orientation, minScore)) claim(start, end);
    };
    const wait = (from: number, to: number): void => {
      if (to === from) return;
      const score = (UNUSED_SHARE * (walk.point(to).score - walk.point(from).score)) / model.direct.highestScore;
      const place = this.waiting.findLastIndex((other) => other.score < score) + 1;
      this.waiting.splice(place, 0, {
        score,
        claim: () => {
          claimGood(from, to);
        },
      });
    };

    for (const [from, to] of this.goodStretches(walk, 0, walk.columns, orientation, minScore)) {
      const span = walk.spanOf(from, to);
      const [refStart, refEnd] = this.usedRef.unusedMiddle(record, span);
      if (refStart === span.refStart && refEnd === span.refEnd) {
        claim(from, to);
        continue;
      }
      const [start, end] = [refStart, refEnd].map((ref) => Math.min(to, Math.max(from, walk.columnAtRef(ref))));
      claimGood(start, end);
      wait(from, start);
      wait(end, to);
    }
  }

  /** The stretches among some columns that lie on free query and score enough. */
  private goodStretches(walk: Walk, from: number, to: number, orientation: Orientation, minScore: number): number[][] {
    const forward = reorient(walk.spanOf(from, to), orientation, this.length);
    return this.claims.free(forward.queryStart, forward.queryEnd, SHORTEST_PIECE).flatMap(([queryStart, queryEnd]) => {
      const free = reorient({ ...forward, queryStart, queryEnd }, orientation, this.length);
      const first = Math.max(from, walk.columnAtQuery(free.queryStart));
      return walk.positiveStretches(first, walk.columnAtQuery(free.queryEnd), minScore);
    });
  }
}
