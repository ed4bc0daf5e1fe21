/**
 * The J best local alignments with inversions (Schöniger and Waterman, section 4). Each is the best of those that share
 * no aligned pair and no inversion with the ones before it. A pair is a letter of the reference and a letter of the
 * query, on whichever strand and in whichever kind of block they meet.
 */
import {
  checkChoice,
  checkInteger,
  checkpoint,
  mirrorQuery,
  otherStrand,
  type Letters,
  type ScoredBlocks,
  type Strand,
} from '@inv/core-types';
import { checkBudget } from '../exact/solve';
import { CandidateSearch, type StrandSearch } from './candidate-search';
import { ExactSearch } from './exact-search';
import { forEachPair } from './pairs';
import { toProblem } from './problem';
import { candidateQuota, listCandidates, type CandidateOptions } from './waterman-eggert';

export interface TopOptions extends CandidateOptions {
  /** J: the most alignments to return. */
  top: number;
  /** `exact`, the default, considers every inversion; `candidates` only the listed ones. */
  method?: 'exact' | 'candidates';
  /** Default `forward`. With `both`, an alignment may read the other strand of a DNA query. */
  strand?: 'forward' | 'both';
  /** The exact method's work budget, in cells of the inversions' tables. */
  maxCells?: number;
}

/** On strand `-` the query intervals of the blocks descend. */
export interface StrandedBlocks extends ScoredBlocks {
  strand: Strand;
}

/** About a minute of one core. */
const DEFAULT_SCAN_CELLS = 4e9;

/** The best local alignments that share no aligned pair and no inversion, best first. All score above 0. */
export function topAlignments(ref: Letters, query: Letters, options: TopOptions): StrandedBlocks[] {
  const top = checkInteger('The number of alignments', options.top, 1);
  const method = checkChoice('The method', options.method ?? 'exact', ['exact', 'candidates']);
  const both = checkChoice('The strand', options.strand ?? 'forward', ['forward', 'both']) === 'both';
  const quota = candidateQuota(options);
  const { maxCells } = options;
  checkBudget(maxCells);
  const budget = { cells: maxCells ?? DEFAULT_SCAN_CELLS, firstCells: maxCells };
  const copies = both ? 2 : 1;
  const forward = toProblem(ref, query, options, method === 'exact' ? 2 * copies + 1 : copies);
  const problems = [forward];
  if (both && forward.model.nucleotide) problems.push({ ...forward, query: otherStrand(forward.query) });
  const searches: StrandSearch[] = problems.map((problem) =>
    method === 'exact'
      ? new ExactSearch(problem, budget)
      : new CandidateSearch(problem, listCandidates(problem, quota)),
  );

  const alignments: StrandedBlocks[] = [];
  while (alignments.length < top) {
    checkpoint(options, 'alignments', alignments.length, top);
    const { winner, score, blocks } = bestOf(searches);
    if (score <= 0) break;
    alignments.push(
      winner === 0
        ? { score, strand: '+', blocks }
        : { score, strand: '-', blocks: blocks.map((block) => mirrorQuery(block, forward.query.length)) },
    );
    searches.forEach((search, index) => {
      const pairs: number[] = [];
      for (const block of blocks) {
        forEachPair(block, (refPosition, queryPosition) => {
          pairs.push(refPosition, index === winner ? queryPosition : forward.query.length - 1 - queryPosition);
        });
      }
      search.exclude(pairs, index === winner ? blocks : []);
    });
  }
  return alignments;
}

/** A tie goes to fewer inversions, then to the forward strand. */
function bestOf(searches: readonly StrandSearch[]): ScoredBlocks & { winner: number } {
  const inversions = ({ blocks }: ScoredBlocks): number => blocks.filter((block) => block.inverted).length;
  const least = (): number => Math.max(1, ...searches.map((search) => search.knownScore()));
  return searches
    .map((search, winner) => ({ ...search.best(least()), winner }))
    .sort((first, second) => second.score - first.score || inversions(first) - inversions(second))[0];
}
