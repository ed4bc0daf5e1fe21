/**
 * The genome-scale method, a heuristic: anchors, a cover of the query by ordinary local alignments, chains of those
 * with inversions, and then the exact method on each place where a short inversion may hide.
 */
import { spanOf, type Codes, type PairMode, type Span } from '@inv/core-types';
import type { PathBlock } from '@inv/dense-dp';
import { bestChain, isInverted, splitIntoChains, type Chain, type ChainOptions } from '@inv/sparse-dp';
import type { Draft } from '../draft';
import { trimToBest } from '../paths/blocks';
import { runScoresOf } from '../paths/run-scores';
import { recordCodes, recordCount } from '../reference';
import { assemble } from './assemble';
import { chooseOrigins, rotatePieces, type Origins } from './circles';
import { Cover } from './cover';
import { addEndInversions } from './ends';
import type { QueryJob } from './job';
import { reorient, type Piece } from './piece';
import { directOrientation, orientQuery, rotated } from './query';
import { recentreInversions } from './recentre';
import { reseed } from './reseed';
import { findRuns, type OrientedRun } from './runs';
import { addShortInversions, withoutShortInversions } from './short-inversions';

/** An inversion with no flank at all must score this many times the least score, or be most of the query. */
const LONE_INVERSION_FACTOR = 10;

function coverWith(runs: readonly OrientedRun[], job: QueryJob): Piece[] {
  const cover = new Cover(job);
  cover.addRuns(runs, job.minScore);
  reseed(cover, job);
  return cover.claims.all;
}

function chainOptions({ settings: { model, strands } }: QueryJob): ChainOptions {
  const { match, gaps } = runScoresOf(model.direct);
  return { strands, scoring: { match, gaps, inversionPenalty: model.scoring.inversionPenalty } };
}

/** `room` is the forward query that the chain's ends may grow into. */
function draftsOf(chain: Chain<Piece>, record: number, ref: Codes, job: QueryJob, room: Span): Draft[] {
  const { queries, settings, reference, runtime } = job;
  const { model, mode } = settings;
  const { strand } = chain;
  const frame = { ref, query: queries[directOrientation(strand)], model };
  const search = { ...frame, chanceScale: reference.chanceScale };
  const free = reorient(room, directOrientation(strand), frame.query.length);
  const parts = assemble(chain, frame, queries, mode);
  return parts.flatMap((assembled, index): Draft[] => {
    let blocks: PathBlock[] = recentreInversions(addShortInversions(assembled, search, runtime), frame);
    if (mode === 'local') blocks = trimToBest(blocks, model);
    if (blocks.length === 0) return [];
    if (mode === 'local' || mode === 'split') {
      const queryStart = index === 0 ? free.queryStart : blocks[0].queryStart;
      const queryEnd = index === parts.length - 1 ? free.queryEnd : blocks[blocks.length - 1].queryEnd;
      blocks = addEndInversions(blocks, search, { queryStart, queryEnd });
    }
    return [{ record, strand, frame, blocks, method: 'seeded', optimal: false }];
  });
}

function isWorthReporting({ strand, stretches }: Chain<Piece>, { minScore, queries }: QueryJob): boolean {
  const [first] = stretches;
  if (stretches.length > 1 || !isInverted(first, strand))
    return stretches.reduce((sum, { score }) => sum + score, 0) >= minScore;
  return first.score >= LONE_INVERSION_FACTOR * minScore || 2 * (first.queryEnd - first.queryStart) > queries[0].length;
}

function alignSplit(linear: QueryJob, queryIsCircle: boolean): Draft[] {
  const { reference, settings, runtime } = linear;
  const runs = findRuns(linear);
  let pieces = coverWith(runs, linear);
  const origins: Origins = chooseOrigins(pieces, runs, linear, queryIsCircle);
  if (origins.refs.size > 0) pieces = rotatePieces(pieces, origins, linear);
  const job =
    origins.query === 0
      ? linear
      : { ...linear, queries: orientQuery(rotated(linear.queries[0], origins.query), settings.model, runtime.tasks) };
  const refs = new Map(
    [...origins.refs].map(([record, origin]) => [
      record,
      rotated(recordCodes(reference, record), origin, runtime.tasks),
    ]),
  );

  const { length } = job.queries[0];
  const chains = splitIntoChains(withoutShortInversions(pieces), chainOptions(job)).filter((chain) =>
    isWorthReporting(chain, job),
  );
  const drafts: Draft[] = [];
  let usedTo = 0;
  chains.forEach((chain, index) => {
    const { record } = chain.stretches[0];
    const queryEnd = index + 1 < chains.length ? spanOf(chains[index + 1].stretches).queryStart : length;
    const room = { refStart: 0, refEnd: 0, queryStart: usedTo, queryEnd };
    for (const draft of draftsOf(chain, record, refs.get(record) ?? recordCodes(reference, record), job, room)) {
      usedTo = Math.max(usedTo, reorient(spanOf(draft.blocks), directOrientation(draft.strand), length).queryEnd);
      const query = draft.strand === '+' ? origins.query : (length - origins.query) % length;
      drafts.push(
        origins.refs.size > 0 ? { ...draft, rotation: { ref: origins.refs.get(record) ?? 0, query } } : draft,
      );
    }
  });
  return drafts;
}

function alignPair(record: number, runs: readonly OrientedRun[], job: QueryJob, mode: PairMode): Draft[] {
  const ref = recordCodes(job.reference, record);
  const queryLength = job.queries[0].length;
  const options = { ...chainOptions(job), mode, refLength: ref.length, queryLength };
  const whole = { refStart: 0, refEnd: ref.length, queryStart: 0, queryEnd: queryLength };
  const drafts: Draft[] = [];
  let pieces = coverWith(runs, job);
  for (let rank = 0; rank < job.settings.top; rank++) {
    const chain = bestChain(pieces, options);
    if (mode === 'local' && chain.stretches.length === 0) break;
    drafts.push(...draftsOf(chain, record, ref, job, whole));
    // Later alignments keep out of this one's query, so they can share no pair with it.
    const used = chain.stretches.length > 0 ? spanOf(chain.stretches) : whole;
    pieces = pieces.filter(({ queryStart, queryEnd }) => queryEnd <= used.queryStart || queryStart >= used.queryEnd);
  }
  return drafts;
}

export function alignSeeded(job: QueryJob, queryIsCircle: boolean): Draft[] {
  const { mode } = job.settings;
  if (mode === 'split') return alignSplit(job, queryIsCircle);
  const runsByRecord = Array.from({ length: recordCount(job.reference) }, (): OrientedRun[] => []);
  for (const run of findRuns(job)) runsByRecord[run.record].push(run);
  return runsByRecord.flatMap((runs, record) => alignPair(record, runs, job, mode));
}
