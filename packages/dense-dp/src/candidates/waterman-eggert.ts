/**
 * The K best local alignments that share no aligned pair (Waterman and Eggert 1987).
 *
 * Fill the table of Smith and Waterman, report its best path, exclude that path's pairs, recompute the cells that change,
 * and repeat. O(nm + ΣL²) time for alignments of lengths L, and O(nm) memory.
 */
import {
  checkInteger,
  checkpoint,
  invertCodes,
  mirrorQuery,
  type Block,
  type Letters,
  type RunControl,
  type ScoredBlocks,
} from '@inv/core-types';
import { Islands } from './islands';
import { forEachPair } from './pairs';
import { toProblem, type Problem, type TableOptions } from './problem';
import { Table } from './table';

export interface LocalAlignmentsOptions extends TableOptions {
  /** K: the most alignments to return. Default 100, or no limit if `minScore` is given. */
  count?: number;
  /** Return only alignments that score at least this. */
  minScore?: number;
}

export interface CandidateOptions extends TableOptions {
  /** K: the most candidate inversions to list. Default 100, or no limit if `minCandidateScore` is given. */
  candidates?: number;
  /** List only inversions that score at least this. The floor applies as well. */
  minCandidateScore?: number;
}

/** An inverted block with its own score, before the inversion penalty. */
export interface Candidate extends Block {
  score: number;
}

/** When to stop listing. */
export interface Quota {
  count: number;
  minScore: number;
}

const DEFAULT_COUNT = 100;

/** The best local alignments without inversions that share no aligned pair, best first. Each has one block. */
export function localAlignments(ref: Letters, query: Letters, options: LocalAlignmentsOptions = {}): ScoredBlocks[] {
  const quota = toQuota('alignment', options.count, options.minScore);
  const problem = toProblem(ref, query, options);
  return bestPaths(new Table(problem.ref, problem.query, problem.model.direct, 'local'), quota, 'alignments', options);
}

/** The best local alignments of the reference with the inverted query that share no aligned pair, best first. */
export function candidateInversions(ref: Letters, query: Letters, options: CandidateOptions = {}): Candidate[] {
  const quota = candidateQuota(options);
  return listCandidates(toProblem(ref, query, options), quota);
}

export function candidateQuota({ candidates, minCandidateScore }: CandidateOptions): Quota {
  return toQuota('candidate', candidates, minCandidateScore);
}

export function listCandidates({ ref, query, model, control }: Problem, { count, minScore }: Quota): Candidate[] {
  const quota = { count, minScore: Math.max(minScore, model.scoring.minInversionScore ?? 0) };
  const table = new Table(ref, invertCodes(query, model), model.inverted, 'local');
  return bestPaths(table, quota, 'candidates', control).map(({ score, blocks }) => ({
    ...mirrorQuery(blocks[0], query.length),
    inverted: true,
    score,
  }));
}

function toQuota(item: string, count: number | undefined, minScore: number | undefined): Quota {
  const unstated = minScore === undefined ? DEFAULT_COUNT : Infinity;
  return {
    count: count === undefined ? unstated : checkInteger(`The number of ${item}s`, count),
    minScore: checkInteger(`The least ${item} score`, minScore ?? 1, 1),
  };
}

function bestPaths(table: Table, { count, minScore }: Quota, stage: string, control: RunControl): ScoredBlocks[] {
  const paths: ScoredBlocks[] = [];
  if (count === 0) return paths;
  for (const path of eachBestPath(table, `table of ${stage}`, control)) {
    if (path.score < minScore || paths.push(path) === count) break;
    // With a threshold alone, the total is not known until the end.
    checkpoint(control, stage, paths.length, Number.isFinite(count) ? count : paths.length + 1);
  }
  return paths;
}

/** Fills a local table and yields its paths, best first, for as long as any scores above 0. */
export function* eachBestPath(table: Table, stage: string, control: RunControl): Generator<ScoredBlocks> {
  const islands = new Islands(table, stage, control);
  for (let path = islands.best(); path.score > 0; path = islands.best()) {
    yield path;
    forEachPair(path.blocks[0], (refPosition, queryPosition) => {
      islands.excludePair(refPosition, queryPosition);
    });
  }
}
