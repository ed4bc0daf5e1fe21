import type { Block, ScoredBlocks } from '@inv/core-types';
import { tableOver } from './best-inversions';
import { Islands } from './islands';
import type { Jump } from './jumps';
import { forEachPair } from './pairs';
import type { Problem } from './problem';
import type { Candidate } from './waterman-eggert';

/** Positions of aligned letters, two numbers a pair: that in the reference, then that in the query. */
export type Pairs = readonly number[];

/** The local alignments of one strand, best first. */
export interface StrandSearch {
  /** A score that the best alignment is known to reach. */
  knownScore(): number;
  /** The best alignment that is left, if it scores at least `least`; else one that scores less. */
  best(least: number): ScoredBlocks;
  /** Rules out these pairs, and the inversions among `blocks`. */
  exclude(pairs: Pairs, blocks: readonly Block[]): void;
}

/** Searches a fixed list of inversions. A candidate leaves the list once any of its pairs has been used. */
export class CandidateSearch implements StrandSearch {
  private readonly islands: Islands;

  constructor(problem: Problem, candidates: readonly Candidate[]) {
    this.islands = new Islands(tableOver(candidates, problem, 'local'), 'alignment', problem.control);
  }

  knownScore(): number {
    return this.islands.bestScore();
  }

  best(): ScoredBlocks {
    return this.islands.best();
  }

  exclude(pairs: Pairs): void {
    const { islands } = this;
    for (let index = 0; index < pairs.length; index += 2) islands.excludePair(pairs[index], pairs[index + 1]);
    islands.removeJumps((jump) => usesExcludedPair(jump, islands));
  }
}

export function usesExcludedPair(jump: Jump, { table }: Islands): boolean {
  let excluded = false;
  forEachPair({ ...jump, inverted: true }, (refPosition, queryPosition) => {
    excluded ||= table.isExcluded((refPosition + 1) * table.width + queryPosition + 1);
  });
  return excluded;
}
