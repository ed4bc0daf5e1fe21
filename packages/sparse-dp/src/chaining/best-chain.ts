/**
 * The one best chain with non-overlapping inversions, for one record of the reference.
 *
 *   best(s) = score(s) − penalty·[s is inverted] + max(start(s), max over earlier t of best(t) − crossing(t, s))
 *
 * An inverted stretch is one rectangle, so inversions cannot overlap. O(s²) for s stretches; beyond
 * MOST_STRETCHES only the best take part.
 */
import { gapCost, type PairMode, type Span, type Strand } from '@inv/core-types';
import { RefCoverage } from './coverage';
import { crossingCost, gapBetween, isInverted, type Chain, type Segment, type Stretch } from './segments';
import type { ChainOptions } from './split-chains';
import { closeInversions, mergeCollinear } from './stretches';

export interface BestChainOptions extends ChainOptions {
  mode: PairMode;
  refLength: number;
  queryLength: number;
}

const MOST_STRETCHES = 3000;

function bestOnStrand<Member extends Segment>(
  all: readonly Stretch<Member>[],
  strand: Strand,
  options: BestChainOptions,
): Chain<Member> & { score: number } {
  const { scoring, mode, refLength, queryLength } = options;
  const stretches = all.filter(({ strands }) => strands.includes(strand));
  const corner = (ref: number, query: number): Span => ({
    refStart: ref,
    refEnd: ref,
    queryStart: query,
    queryEnd: query,
  });
  const [start, end] =
    strand === '+' ? [corner(0, 0), corner(refLength, queryLength)] : [corner(refLength, 0), corner(0, queryLength)];
  const endCost = (first: Span, second: Span): number => {
    const gap = gapBetween(first, second, strand);
    return { global: crossingCost(gap, scoring), semiglobal: gapCost(scoring.gaps, gap.query), local: 0 }[mode];
  };

  const best: number[] = [];
  const previous: number[] = [];
  let [score, last] = [-endCost(start, end), -1];
  stretches.forEach((stretch, index) => {
    let before = -endCost(start, stretch);
    previous.push(-1);
    for (let other = 0; other < index; other++) {
      if (best[other] <= before) continue;
      const earlier = stretches[other];
      if (strand === '+' ? earlier.refStart >= stretch.refStart : earlier.refEnd <= stretch.refEnd) continue;
      const turns = isInverted(earlier, strand) || isInverted(stretch, strand);
      const gap = turns ? gapBetween(earlier.reach, stretch.reach, strand) : gapBetween(earlier, stretch, strand);
      const total = best[other] - crossingCost(gap, scoring);
      if (total > before) [before, previous[index]] = [total, other];
    }
    best.push(before + stretch.score - (isInverted(stretch, strand) ? scoring.inversionPenalty : 0));
    if (best[index] - endCost(stretch, end) > score) [score, last] = [best[index] - endCost(stretch, end), index];
  });

  const chain: Stretch<Member>[] = [];
  for (let index = last; index >= 0; index = previous[index]) chain.push(stretches[index]);
  return { strand, score, stretches: strand === '+' ? chain.reverse() : chain };
}

/** `segments` must own disjoint parts of the query. The chain has no stretches if none is worth taking. */
export function bestChain<Member extends Segment>(
  segments: readonly Member[],
  options: BestChainOptions,
): Chain<Member> {
  const byQuery = (a: Segment, b: Segment): number => a.queryStart - b.queryStart;
  const merged = mergeCollinear(segments.toSorted(byQuery), options.scoring, new RefCoverage([]));
  const stretches = closeInversions(merged, options.scoring)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_STRETCHES)
    .sort(byQuery);
  const { strand, stretches: chosen } = options.strands
    .map((strand) => bestOnStrand(stretches, strand, options))
    .reduce((best, chain) => (chain.score > best.score ? chain : best));
  return { strand, stretches: chosen };
}
