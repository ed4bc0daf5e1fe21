import type { Bimatching, Match, MatchList } from '@inv/core-types';

/** Solves against the inverted query. Positions come back on its forward strand; `inverted` stays relative to the other. */
export function solveOnOtherStrand(list: MatchList, solve: (list: MatchList) => Bimatching): Bimatching {
  const { queryLength } = list;
  const mirror = (position: number): number => queryLength - 1 - position;
  const { weight, matches, blocks } = solve({
    ...list,
    matches: list.matches.map(([ref, query, inverted, weight]): Match => [ref, mirror(query), !inverted, weight]),
  });
  return {
    weight,
    matches: matches.map(([ref, query, inverted]) => [ref, mirror(query), inverted]),
    blocks: blocks.map((block) => ({
      ...block,
      queryStart: queryLength - block.queryEnd,
      queryEnd: queryLength - block.queryStart,
    })),
  };
}
