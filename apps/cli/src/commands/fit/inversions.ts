/** What a fit needs once inversions take part: the exact method, a floor and a place to start. */
import { LimitError, type AlignResult } from '@inv/core-types';
import type { InversionAligner, FitOptions } from '@inv/inverse-parametric';
import { note } from '../../io/errors';
import { showProgress } from '../../io/progress';
import { formatCount } from '../../io/words';

/** A fit of 1,000 by 1,000 letters takes about half a minute, and one of 300 by 300 a second. */
const SLOW_PAIR_CELLS = 1_000_000;

/** It reports its own progress: a fit of one reference would otherwise show none within a round. */
export async function inversionAligner(maxCells: number): Promise<InversionAligner> {
  const { alignExact } = await import('@inv/dense-dp');
  let [count, warned] = [0, false];
  return (ref, query, options) => {
    const pair = `${formatCount(ref.length)} by ${formatCount(query.length)} letters`;
    if (!warned && ref.length * query.length > SLOW_PAIR_CELLS) {
      warned = true;
      note(`Fitting with inversions can take minutes for ${pair}. Pieces of a few hundred take seconds.`);
    }
    const stage = `Alignment ${formatCount(++count)} with inversions`;
    try {
      return alignExact(ref, query, {
        ...options,
        maxCells,
        onProgress: (progress) => {
          showProgress({ ...progress, stage });
        },
      });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      throw new LimitError(
        `Fitting with inversions is too much work for ${pair}. Use shorter pieces, or raise --max-cells.`,
      );
    }
  };
}

/** A result says what it was made with. That gives the floor, and a good place to start. */
export function settingsOf(results: readonly AlignResult[]): { floor: string | null; start: FitOptions['start'] } {
  const scorings = results.map(({ scoring }) => scoring).filter(({ match, matrix }) => match > 0 && !matrix);
  if (scorings.length === 0) return { floor: null, start: undefined };
  const floorOf = ({ minInversionScore, match }: AlignResult['scoring']): number =>
    (minInversionScore ?? -Infinity) / match;
  const lowest = scorings.reduce((least, scoring) => (floorOf(scoring) < floorOf(least) ? scoring : least));
  const { match, mismatch, gaps, inversionPenalty, minInversionScore } = lowest;
  const over = (value: number): string => `${value}/${match}`;
  return {
    floor: minInversionScore === null || minInversionScore < 0 ? null : over(minInversionScore),
    start: {
      mismatch: over(mismatch),
      gapExtend: over(gaps[0].extend),
      gapOpen: over(gaps[0].open),
      inversionPenalty: over(inversionPenalty),
    },
  };
}
