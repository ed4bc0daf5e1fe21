/**
 * "Best inversions" (Schöniger and Waterman 1992): the best alignment whose inverted blocks come from a list of candidates.
 *
 * It is a heuristic for the full model: a candidate is used whole or not at all, so an inversion that would have to be
 * trimmed or widened to meet its flanks is missed or pays for gaps. O(nm + ΣL²) time, O(nm) memory.
 */
import { checkChoice, PAIR_MODES, type Letters, type PairMode, type ScoredBlocks } from '@inv/core-types';
import { toProblem, type Problem } from './problem';
import { Table } from './table';
import { traceBack } from './traceback';
import { candidateQuota, listCandidates, type Candidate, type CandidateOptions } from './waterman-eggert';

export interface CandidateAlignOptions extends CandidateOptions {
  /** Default `global`. */
  mode?: PairMode;
}

export interface CandidateAlignment extends ScoredBlocks {
  /** The inversions that it could choose from, best first. */
  candidates: Candidate[];
}

/** The best alignment of `query`, as it is given, over the candidate inversions. */
export function alignCandidates(ref: Letters, query: Letters, options: CandidateAlignOptions = {}): CandidateAlignment {
  const mode = checkChoice('The mode', options.mode ?? 'global', PAIR_MODES);
  const quota = candidateQuota(options);
  const problem = toProblem(ref, query, options);
  const candidates = listCandidates(problem, quota);
  const table = tableOver(candidates, problem, mode);
  table.fill('alignment', options);
  return { ...traceBack(table, bestEnd(table)), candidates };
}

/** A table, not yet filled, that may take the given inversions. */
export function tableOver(candidates: readonly Candidate[], { ref, query, model }: Problem, mode: PairMode): Table {
  const table = new Table(ref, query, model.direct, mode);
  for (const { refStart, refEnd, queryStart, queryEnd, score, cigar } of candidates) {
    table.jumps.add({
      refStart,
      refEnd,
      queryStart,
      queryEnd,
      netScore: score - model.scoring.inversionPenalty,
      cigar,
    });
  }
  return table;
}

function bestEnd({ ranks, width, mode }: Table): number {
  if (mode === 'global') return ranks.length - 1;
  const step = mode === 'local' ? 1 : width;
  let best = step - 1;
  for (let cell = best; cell < ranks.length; cell += step) if (ranks[cell] > ranks[best]) best = cell;
  return best;
}
