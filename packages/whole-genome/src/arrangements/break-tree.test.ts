import { hasUnbreakablePattern, Random } from '@inv/conformance';
import { InputError, LimitError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { countBreakable, findBreakTree } from '../index';

const range = (from, to) =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => from + Math.sign(to - from) * step);
const permutations = (size) =>
  size === 0
    ? [[]]
    : permutations(size - 1).flatMap((rest) => range(0, size - 1).map((at) => rest.toSpliced(at, 0, size)));

function nested(arrangement) {
  const { breakTree } = findBreakTree(arrangement);
  const show = ({ start, end, children }) =>
    children
      ? `(${children.map((child) => show(breakTree[child])).join(' ')})`
      : arrangement.slice(start, end).join(',');
  return show(breakTree[0]);
}

/** Whether the tree or the four elements prove the answer. */
function isProven(arrangement, { breakable, breakTree, witness }) {
  if (!breakable) {
    const ascending = witness.every((position, index) => index === 0 || position > witness[index - 1]);
    return ascending && hasUnbreakablePattern(witness.map((position) => arrangement[position]));
  }
  const valid = breakTree.every(({ start, end, children }, index) => {
    const values = arrangement.slice(start, end);
    if (!children) return values.every((value, offset) => value === values[0] + offset);
    const [left, right] = children.map((child) => breakTree[child]);
    const tiled = left.start === start && left.end === right.start && right.end === end;
    return tiled && Math.min(...children) > index && Math.max(...values) - Math.min(...values) === values.length - 1;
  });
  return valid && breakTree[0].start === 0 && breakTree[0].end === arrangement.length;
}

describe('the arrangements of Belal and Heath', () => {
  it.each(
    [
      [2, 1, 4, 3],
      [3, 4, 5, 6, 7, 8],
      [4, 3, 5, 6],
      [6, 4, 5],
      [2, 3, 1],
      [6, 4, 5, 2, 3, 1],
      [2, 3, 1, 6, 4, 5],
      [2, 1, 3, 4],
      [5, 7, 6, 4, 9, 8],
      range(1, 25),
      [...range(1, 15), 21, 22, 20, 19, 18, 17, 16, 24, 23, 25],
      [...range(1, 20), 22, 21, 24, 23, 25],
      [...range(1, 16), 19, 20, 18, 17, ...range(21, 25)],
      [1, ...range(15, 2), 16, 19, 20, 18, 17, ...range(21, 25)],
      [7, 2, 1, 3, 4, 5, 6],
      [1, 7, 5, 6, 4, 3, 2, 8],
      [10, 5, 6, 7, 8, 9, 4, 3, 2, 1],
    ].map((arrangement) => [arrangement]),
  )('%j and its reverse are breakable', (arrangement) => {
    for (const elements of [arrangement, arrangement.toReversed()]) {
      const result = findBreakTree(elements);
      expect([result.breakable, isProven(elements, result)]).toEqual([true, true]);
    }
  });

  it.each(
    [
      [4, 2, 1, 5, 3],
      [2, 1, 7, 5, 3, 8, 10, 9, 4, 6],
      [7, 5, 3, 8, 10, 9, 4, 6],
      [3, 1, 4, 2],
      [2, 4, 1, 3],
      [7, 3, 9, 5, 8, 4, 2, 1, 6],
      [3, 5, 2, 4, 1],
    ].map((arrangement) => [arrangement]),
  )('%j is not', (arrangement) => {
    const result = findBreakTree(arrangement);
    expect([result.breakable, isProven(arrangement, result)]).toEqual([false, true]);
  });

  it('have the trees of figures 8 and 9', () => {
    expect(nested([2, 1, 7, 5, 6, 8, 9, 10, 4, 3])).toBe('((2 1) (((7 5,6) 8,9,10) (4 3)))');
    expect(nested([7, 6, 5, 9, 8, 4, 3, 2, 1])).toBe('(((7 (6 5)) (9 8)) (4 (3 (2 1))))');
  });

  it.each([[[6, 4, 5, 2, 1]], [[3, 4, 7, 8]], [[5, 12, 1, 7, 4]], [[12, 7, 4, 5, 4]], [[1, 2, 2]], [[0.5, 1.5]]])(
    '%j is refused: it is not of a consecutive set',
    (elements) => expect(() => findBreakTree(elements)).toThrow(InputError),
  );
});

describe('findBreakTree', () => {
  it('equals a search for 2413 and 3142, with a proof, on all permutations of up to 7 and on random longer ones', () => {
    const random = new Random(1);
    const longer = range(1, 300).map(() => {
      let order = range(1, 20);
      for (let step = random.int(1, 5); step > 0; step--) {
        const [start, length] = [random.int(0, 18), random.int(2, 9)];
        order = order.toSpliced(start, length, ...order.slice(start, start + length).reverse());
      }
      return order;
    });
    const wrong = [...range(1, 7).flatMap(permutations), ...longer].filter((arrangement) => {
      const result = findBreakTree(arrangement);
      return result.breakable === hasUnbreakablePattern(arrangement) || !isProven(arrangement, result);
    });
    expect(wrong).toEqual([]);
  });

  it('builds a tree 200,000 deep', () => {
    const spiral = range(0, 199_999).map((index) => (index % 2 ? 200_000 - (index >> 1) : (index >> 1) + 1));
    for (const arrangement of [spiral, spiral.toReversed()]) {
      expect(findBreakTree(arrangement).breakTree[0]).toMatchObject({ start: 0, end: 200_000 });
    }
  });
});

describe('countBreakable', () => {
  it('counts what recognition accepts', () => {
    const counts = [1, 2, 6, 22, 90, 394, 1806, 8558];
    expect(range(1, 8).map(countBreakable)).toEqual(counts.map(BigInt));
    expect(range(1, 8).map((size) => permutations(size).filter((p) => findBreakTree(p).breakable).length)).toEqual(
      counts,
    );
  });

  it('follows the corrected recurrence of section 11 far beyond 2^53', () => {
    const counts = [0n, 1n, 2n];
    for (let n = 3; n <= 100; n++) {
      counts[n] = range(2, n - 1).reduce((sum, i) => sum + counts[i] * counts[n - i], 2n * counts[n - 1]);
    }
    expect(range(1, 100).map(countBreakable)).toEqual(counts.slice(1));
    expect(() => countBreakable(1e9)).toThrow(LimitError);
  });
});
