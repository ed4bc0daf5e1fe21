/** Runs of anchors in every orientation: of the whole query against the index, or inside one small box. */
import { checkpoint, type Codes, type Span } from '@inv/core-types';
import {
  ANCHOR,
  ANCHOR_LAMBDA,
  buildIndex,
  chainAnchors,
  findAnchors,
  type Anchors,
  type KmerIndex,
  type AnchorRun,
  type StrandAnchors,
} from '@inv/sparse-dp';
import { indexOf, recordAt, recordCodes } from '../reference';
import { runAll, type Task } from '../tasks';
import type { QueryJob } from './job';
import { isReversed, strandsFor, type Orientation } from './query';

export interface OrientedRun extends AnchorRun {
  orientation: Orientation;
  record: number;
  /** Where the record starts in the anchors' coordinates. */
  refOffset: number;
}

/** A stretch of one reference record and of the forward query. */
export interface Box extends Span {
  record: number;
}

// Work is cut the same way with and without threads, so the result cannot depend on them.
const BASES_PER_TASK = 1_000_000;

export const anchorsTask: Task<{ index: KmerIndex; query: Codes; otherStrand: Codes }, number, StrandAnchors> = {
  kind: 'anchors',
  run: ({ index, query, otherStrand }, from) =>
    findAnchors(index, query, { otherStrand, from, to: from + BASES_PER_TASK }),
};

function concatenate(parts: Anchors[]): Anchors {
  const all = new Int32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** One search finds an orientation and its other strand. This gives the anchors of each one that an alignment can use. */
function anchorsByOrientation(
  { queries, settings }: QueryJob,
  search: (query: Codes, otherStrand: Codes) => StrandAnchors[],
): [Orientation, Anchors][] {
  const all: Anchors[] = [];
  for (let first = 0; first < queries.length; first += 2) {
    const found = search(queries[first], queries[first + 1]);
    all.push(concatenate(found.map(({ forward }) => forward)), concatenate(found.map(({ reverse }) => reverse)));
  }
  return all
    .map((anchors, orientation): [Orientation, Anchors] => [orientation as Orientation, anchors])
    .filter(([orientation]) =>
      strandsFor(orientation, settings.model).some((strand) => settings.strands.includes(strand)),
    );
}

export function findRuns(job: QueryJob): OrientedRun[] {
  const { reference, settings, runtime } = job;
  const index = indexOf(reference, settings);
  const { length } = job.queries[0];
  const starts = Array.from({ length: Math.ceil(length / BASES_PER_TASK) }, (_, task) => task * BASES_PER_TASK);
  const minScore = Math.log(length * reference.codes.length) / ANCHOR_LAMBDA - 1;
  const search = (query: Codes, otherStrand: Codes): StrandAnchors[] =>
    runAll(anchorsTask, { index, query, otherStrand }, starts, runtime.tasks, (from) => {
      checkpoint(runtime, 'anchors', from, length);
    });
  return anchorsByOrientation(job, search).flatMap(([orientation, anchors]) =>
    chainAnchors(anchors, { minScore, recordStarts: reference.starts }).map((run) => {
      const record = recordAt(reference, run.anchors[0]);
      return { ...run, orientation, record, refOffset: reference.starts[record] };
    }),
  );
}

/** `rarity` is about how many k-mers of the query it takes to get two hits by chance. */
export const Seeds = { Diverged: { rarity: 16, step: 1 }, Similar: { rarity: 256, step: 2 } } as const;
export type Seeds = (typeof Seeds)[keyof typeof Seeds];

/** So small an area allows short seeds and low scores, which is what aligns pairs at 70% identity. */
export function runsInBox(
  job: QueryJob,
  { record, refStart, refEnd, queryStart, queryEnd }: Box,
  { rarity, step }: Seeds,
): OrientedRun[] {
  const ref = recordCodes(job.reference, record).subarray(refStart, refEnd);
  const k = Math.max(7, Math.round(Math.log2((rarity * ref.length) / step) / 2));
  const index = buildIndex(ref, { k, step });
  const { length } = job.queries[0];
  const anchorScore = Math.round(Math.log(100 * ref.length) / ANCHOR_LAMBDA);
  const minScore = Math.log(ref.length * (queryEnd - queryStart)) / ANCHOR_LAMBDA + 1;
  const search = (query: Codes, other: Codes): StrandAnchors[] => {
    const otherStrand = other.subarray(length - queryEnd, length - queryStart);
    return [findAnchors(index, query.subarray(queryStart, queryEnd), { otherStrand, minScore: anchorScore })];
  };
  return anchorsByOrientation(job, search).flatMap(([orientation, anchors]) => {
    const shift = isReversed(orientation) ? length - queryEnd : queryStart;
    for (let at = ANCHOR.queryStart; at < anchors.length; at += ANCHOR.size) anchors[at] += shift;
    // Not −refStart, since −0 is a float and would slow the loops that it reaches.
    return chainAnchors(anchors, { minScore }).map((run) => ({ ...run, orientation, record, refOffset: 0 - refStart }));
  });
}
