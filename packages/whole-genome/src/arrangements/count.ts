/**
 * There are S(n − 1) breakable arrangements of n elements, where S are the large Schröder numbers:
 *
 *   (k + 1) S(k) = 3 (2k − 1) S(k − 1) − (k − 2) S(k − 2),   S(0) = 1,   S(1) = 2
 *
 * O(n) operations on numbers of O(n) digits.
 */
import { checkInteger, LimitError } from '@inv/core-types';

const MOST_ELEMENTS = 100_000;

/** How many arrangements of `size` elements are breakable. */
export function countBreakable(size: number): bigint {
  if (checkInteger('The number of elements', size, 1) > MOST_ELEMENTS) {
    throw new LimitError(`Arrangements are counted for up to ${MOST_ELEMENTS} elements, not ${size}.`);
  }
  let [before, count] = [1n, size === 1 ? 1n : 2n];
  for (let k = 2n; k < size; k++) {
    [before, count] = [count, (3n * (2n * k - 1n) * count - (k - 2n) * before) / (k + 1n)];
  }
  return count;
}
