import { LimitError } from '@inv/core-types';

/** 500 by 500 takes 1.6·10¹⁰ steps. */
const MOST_PAIRS = 250_000;

export function checkTableSize(refLength: number, queryLength: number): void {
  if (refLength * queryLength <= MOST_PAIRS) return;
  throw new LimitError(
    `The dense bimatching takes up to ${MOST_PAIRS} pairs of positions, such as 500 by 500, ` +
      `not ${refLength} by ${queryLength}. The sparse method goes further where matches are few.`,
  );
}
