/**
 * Covers the query with ordinary local alignments. Runs are filled best first, and each keeps the query that is
 * still free, so a long collinear run beats a repeat that matches a part of it better.
 */
import { checkpoint, type BlockModel, type Codes } from '@inv/core-types';
import type { Path } from '@inv/dense-dp';
import {
  ANCHOR,
  ANCHOR_LAMBDA,
  chainAnchors,
  findAnchors,
  type Anchors,
  type KmerIndex,
  type Run,
  type StrandAnchors,
} from '@inv/sparse-dp';
import type { Runtime, Settings } from '../options';
import { Walk } from '../paths/walk';
import { indexOf, recordAt, recordCodes, type Reference } from '../reference';
import { runAll, type Task } from '../tasks';
import { Claims } from './claims';
import { fillRun, type RunSlice } from './fill';
import { makePiece, reorient, type Piece } from './piece';
import { isReversed, strandsFor, type Orientation } from './query';

/** One query record against the reference. */
export interface QueryJob {
  reference: Reference;
  /** By orientation. */
  queries: Codes[];
  settings: Settings;
  runtime: Runtime;
  minScore: number;
}

export interface OrientedRun extends Run {
  orientation: Orientation;
  record: number;
  /** Where the record starts in the anchors' coordinates. */
  refOffset: number;
}

// Work is cut the same way with and without threads, so the result cannot depend on them.
const BASES_PER_TASK = 1_000_000;
const ANCHORS_PER_TASK = 2000;
const SHORTEST_PIECE = 10;
/** How far a run is followed through query that others own, to see an inverted repeat. */
const LONGEST_OVERLAP = 30_000;

export const anchorsTask: Task<{ index: KmerIndex; query: Codes; otherStrand: Codes }, number, StrandAnchors> = {
  kind: 'anchors',
  run: ({ index, query, otherStrand }, from) =>
    findAnchors(index, query, { otherStrand, from, to: from + BASES_PER_TASK }),
};

export const piecesTask: Task<{ ref: Codes; query: Codes; model: BlockModel; refOffset: number }, RunSlice, Path[]> = {
  kind: 'pieces',
  run: ({ ref, query, model, refOffset }, slice) => fillRun(ref, query, model, slice, refOffset),
};

function concatenate(parts: Anchors[]): Anchors {
  const all = new Int32Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

export function isWanted(orientation: Orientation, { model, strands }: Settings): boolean {
  return strandsFor(orientation, model).some((strand) => strands.includes(strand));
}

/** The runs of the whole query against the whole reference, in every orientation. */
export function findRuns({ reference, queries, settings, runtime }: QueryJob): OrientedRun[] {
  const index = indexOf(reference, settings);
  const { length } = queries[0];
  const starts = Array.from({ length: Math.ceil(length / BASES_PER_TASK) }, (_, task) => task * BASES_PER_TASK);
  const minScore = Math.log(length * reference.codes.length) / ANCHOR_LAMBDA - 1;
  const runs: OrientedRun[] = [];
  for (let first = 0; first < queries.length; first += 2) {
    const shared = { index, query: queries[first], otherStrand: queries[first + 1] };
    const found = runAll(anchorsTask, shared, starts, runtime.tasks, (from) => {
      checkpoint(runtime, 'anchors', from, length);
    });
    for (const [offset, strand] of (['forward', 'reverse'] as const).entries()) {
      const orientation = (first + offset) as Orientation;
      if (!isWanted(orientation, settings)) continue;
      const anchors = concatenate(found.map((part) => part[strand]));
      for (const run of chainAnchors(anchors, { minScore, recordStarts: reference.starts })) {
        const record = recordAt(reference, run.anchors[0]);
        runs.push({ ...run, orientation, record, refOffset: reference.starts[record] });
      }
    }
  }
  return runs;
}

export class Cover {
  readonly pieces: Piece[] = [];
  readonly claims = new Claims();
  private readonly job: QueryJob;
  private readonly length: number;
  private covered = 0;

  constructor(job: QueryJob) {
    this.job = job;
    this.length = job.queries[0].length;
  }

  addRuns(runs: readonly OrientedRun[], minScore: number): void {
    const { reference, queries, settings, runtime } = this.job;
    for (const run of runs.toSorted((a, b) => b.score - a.score)) {
      const anchors = this.usefulAnchors(run);
      if (anchors.length === 0) continue;
      const { record, orientation, refOffset } = run;
      const shared = {
        ref: recordCodes(reference, record),
        query: queries[orientation],
        model: settings.model.direct,
        refOffset,
      };
      for (const path of runAll(piecesTask, shared, slicesOf(anchors), runtime.tasks).flat())
        this.addPath(path, run, minScore);
      checkpoint(runtime, 'alignment', this.covered, this.length);
    }
  }

  /** The anchors from the first to the last that lies on free query, and their neighbours. */
  private usefulAnchors({ anchors, orientation }: OrientedRun): Anchors {
    const isFree = (at: number): boolean => {
      const [start, length] = [anchors[at + ANCHOR.queryStart], anchors[at + ANCHOR.length]];
      const from = isReversed(orientation) ? this.length - start - length : start;
      return this.claims.free(from, from + length, SHORTEST_PIECE).length > 0;
    };
    let [first, last] = [0, anchors.length - ANCHOR.size];
    while (first <= last && !isFree(first)) first += ANCHOR.size;
    if (first > last) return anchors.subarray(0, 0);
    while (!isFree(last)) last -= ANCHOR.size;
    const [low, high] = [
      anchors[first] - LONGEST_OVERLAP,
      anchors[last] + anchors[last + ANCHOR.length] + LONGEST_OVERLAP,
    ];
    while (first > 0 && anchors[first] > low) first -= ANCHOR.size;
    while (last + ANCHOR.size < anchors.length && anchors[last + ANCHOR.size] < high) last += ANCHOR.size;
    return anchors.subarray(first, last + ANCHOR.size);
  }

  private addPath(path: Path, { record, orientation }: OrientedRun, minScore: number): void {
    const { model } = this.job.settings;
    const forward = reorient(path, orientation, this.length);
    const free = this.claims.free(forward.queryStart, forward.queryEnd, SHORTEST_PIECE);
    if (free.length === 0) return;
    const walk = new Walk(path, model.direct);
    for (const [queryStart, queryEnd] of free) {
      const wanted = reorient({ ...forward, queryStart, queryEnd }, orientation, this.length);
      const [from, to] = [walk.columnAtQuery(wanted.queryStart), walk.columnAtQuery(wanted.queryEnd)];
      for (const [start, end] of walk.goodStretches(from, to, minScore)) {
        const own = walk.slice(start, end);
        const piece = makePiece({ record, orientation, own, full: path }, this.length, model);
        this.pieces.push(piece);
        this.claims.claim(piece.queryStart, piece.queryEnd);
        this.covered += piece.queryEnd - piece.queryStart;
      }
    }
  }
}

/** Neighbouring slices share an anchor, so their paths overlap and join again with no gap. */
function slicesOf(anchors: Anchors): RunSlice[] {
  const size = ANCHORS_PER_TASK * ANCHOR.size;
  const count = Math.max(1, Math.round(anchors.length / size));
  return Array.from({ length: count }, (_, slice) => ({
    anchors: anchors.slice(slice * size, slice + 1 < count ? (slice + 1) * size + ANCHOR.size : undefined),
    extendsBack: slice === 0,
    extendsOn: slice + 1 === count,
  }));
}
