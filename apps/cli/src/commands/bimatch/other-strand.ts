import { LimitError, mirrorQuery, type Bimatching, type Match, type MatchList } from '@inv/core-types';
import { formatCount } from '../../io/words';

/** About half a minute of the sparse method. */
const MOST_STEPS_ON_WRONG_STRAND = 1e9;

/** Refuses a long search whose matches are mostly inverted: it would end in one inversion that hides the real ones. */
export function checkStrand({ matches }: MatchList, steps: number, strand: 'forward' | 'reverse'): void {
  if (steps <= MOST_STEPS_ON_WRONG_STRAND) return;
  const inverted = matches.filter(([, , isInverted]) => isInverted).length;
  if (3 * inverted <= 2 * matches.length) return;
  throw new LimitError(
    `${formatCount(inverted)} of the ${formatCount(matches.length)} matches are inverted, which would take minutes. ` +
      `The query seems to lie on the other strand. Use --strand ${strand === 'forward' ? 'reverse' : 'forward'}.`,
  );
}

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
    blocks: blocks.map((block) => mirrorQuery(block, queryLength)),
  };
}
