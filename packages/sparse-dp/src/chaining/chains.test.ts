import { DEFAULT_SCORING } from '@inv/core-types';
import { expect, it } from 'vitest';
import { bestChain, splitIntoChains } from '../index';

const options = { scoring: DEFAULT_SCORING, strands: ['+', '-'] };

/** Segments of 1,000 bases, in the query's order. Each number is a place in the reference, negative if reversed. */
function segmentsOf(order) {
  return order.map((place, index) => {
    const refEnd = 1000 * Math.abs(place);
    const span = { refStart: refEnd - 1000, refEnd, queryStart: 1000 * index, queryEnd: 1000 * index + 1000 };
    return { ...span, reach: span, record: 0, reversed: place < 0, strands: ['+', '-'], score: 2000, place };
  });
}

const describe = ({ strand, stretches }) =>
  `${strand}: ${stretches.map(({ members }) => members.map(({ place }) => place).join()).join(' | ')}`;

it.each([
  [[1, 2, 3], ['+: 1,2,3']],
  [[1, -3, -2, 4], ['+: 1 | -3,-2 | 4']],
  [[-4, -3, 2, -1], ['-: -1 | 2 | -4,-3']],
  [[1, -2, -3, 4], ['+: 1 | -2 | -3 | 4']],
  [
    [3, 4, 1, 2],
    ['+: 3,4', '+: 1,2'],
  ],
  [
    [1, 3, -2, 4],
    ['+: 1', '+: 3', '-: -2', '+: 4'],
  ],
])('splits the order %j into chains', (order, chains) => {
  expect(splitIntoChains(segmentsOf(order), options).map(describe)).toEqual(chains);
});

it('leaves a moved piece out of the best chain', () => {
  const sizes = { mode: 'local', refLength: 9000, queryLength: 5000 };
  expect(describe(bestChain(segmentsOf([9, 1, -2, 3, 4]), { ...options, ...sizes }))).toBe('+: 1 | -2 | 3,4');
});
