import { oracleDcjDistances, oracleReversalDistances, Random, reverseSigned } from '@inv/conformance';
import { describe, expect, it } from 'vitest';
import { compareOrders, distanceMatrix, MarkerError } from '../index';

const identity = (size) => Array.from({ length: size }, (_, index) => index + 1);
const genome = (name, ...chromosomes) => ({ name, chromosomes });
const linear = (markers) => ({ markers, circular: false });
const circle = (markers) => ({ markers, circular: true });
const signedShuffle = (size, random, minus = 0.5) =>
  random.shuffled(identity(size)).map((x) => (random.chance(minus) ? -x : x));

function expectSorted(order, distance) {
  const { reversalDistance, scenario } = compareOrders(identity(order.length), order);
  expect([reversalDistance, scenario.length], String(order)).toEqual([distance ?? scenario.length, reversalDistance]);
  expect(scenario.reduce(reverseSigned, order)).toEqual(identity(order.length));
}

describe('compareOrders', () => {
  // Seven elements take minutes, so they run in the slow tier.
  it.each(identity(process.env.INV_SLOW === '1' ? 7 : 6))('equals breadth-first search on all orders of %i', (size) => {
    const sorted = identity(size);
    const dcj = oracleDcjDistances([linear(sorted)]);
    const all = oracleReversalDistances(size);
    expect(all).toHaveLength(sorted.reduce((product, factor) => 2 * product * factor, 1));
    const wrong = all.filter(({ order, distance }) => {
      const { reversalDistance, dcjDistance, scenario } = compareOrders(sorted, order);
      const sorts = scenario.length === distance && String(scenario.reduce(reverseSigned, order)) === String(sorted);
      return !sorts || reversalDistance !== distance || dcjDistance !== dcj([linear(order)]);
    });
    expect(wrong).toEqual([]);
  });

  it('gives the DCJ distance of breadth-first search for many linear and circular chromosomes', () => {
    const random = new Random(7);
    const randomGenome = () => {
      const chromosomes = [];
      for (const rest = signedShuffle(5, random); rest.length > 0;) {
        chromosomes.push({ markers: rest.splice(0, random.int(1, 5)), circular: random.chance(0.4) });
      }
      return chromosomes;
    };
    for (let round = 0; round < 4; round++) {
      const ref = randomGenome();
      const dcj = oracleDcjDistances(ref);
      for (const query of identity(200).map(randomGenome)) {
        expect(compareOrders(genome('r', ...ref), genome('q', ...query)).dcjDistance).toBe(dcj(query));
      }
    }
  });

  it('sorts a circle in as few reversals as its best linear reading, however it is written', () => {
    const distances = new Map(oracleReversalDistances(5).map(({ order, distance }) => [String(order), distance]));
    const readings = (order) =>
      [order, reverseSigned(order, [0, 5])].flatMap((strand) =>
        strand.map((_, at) => String([...strand.slice(at), ...strand.slice(0, at)])),
      );
    const random = new Random(8);
    for (let round = 0; round < 300; round++) {
      const order = signedShuffle(5, random);
      const { reversalDistance, scenario } = compareOrders(
        genome('r', circle(identity(5))),
        genome('q', circle(order)),
      );
      const least = Math.min(...readings(order).map((reading) => distances.get(reading)));
      expect([reversalDistance, scenario.length]).toEqual([least, least]);
      expect(readings(scenario.reduce(reverseSigned, order))).toContain('1,2,3,4,5');
    }
  });

  /** Each is an unoriented component inside another. Both are one cycle through three points. */
  const superHurdles = (count) =>
    identity(count).flatMap((index) => [2, 4, 3, 5, 1, 6].map((x) => x + 6 * (index - 1)));

  it.each([
    [3, 1],
    [4, 0],
    [5, 1],
  ])('pays for %i super hurdles, and %i more for a fortress', (count, fortress) => {
    expectSorted(superHurdles(count), 4 * count + count + fortress);
  });

  it('sorts long random orders, and ones made of nested hurdles, in exactly the distance', () => {
    const random = new Random(9);
    for (let round = 0; round < 300; round++) {
      let order = [1];
      for (let step = random.int(1, 9); step > 0; step--) {
        const pivot = Math.abs(random.pick(order));
        const inner = random.pick([
          [1, 3, 2, 4],
          [1, 3, 2, 4],
          [1, 4, 3, 2, 5],
          [1, 3, -2, 4],
        ]);
        order = order.flatMap((x) => {
          if (Math.abs(x) !== pivot) return Math.abs(x) > pivot ? x + Math.sign(x) * (inner.length - 1) : x;
          const shifted = inner.map((y) => y + Math.sign(y) * (pivot - 1));
          return x > 0 ? shifted : reverseSigned(shifted, [0, inner.length]);
        });
      }
      expectSorted(order);
    }
    for (const minus of [0, 0.02, 0.5]) expectSorted(signedShuffle(300, random, minus));
  });

  it('gives 7 for human and mouse X, and 3 for turnip and cabbage', () => {
    expectSorted([1, -7, 6, -10, 9, -8, 2, -11, -3, 5, 4], 7);
    expectSorted([1, -5, 4, -3, 2], 3);
  });

  it('takes names, and signs in the reference', () => {
    expect(compareOrders(['a', '-b', 'c'], ['+a', 'b', 'c'])).toMatchObject({
      breakpointDistance: 2,
      scenario: [[1, 2]],
    });
  });

  it('has no reversal distance for many chromosomes', () => {
    const [ref, query] = [genome('r', linear([1, 2]), linear([3, 4])), genome('q', linear([1, 4]), linear([3, 2]))];
    expect(compareOrders(ref, query)).toMatchObject({
      reversalDistance: null,
      scenario: null,
      dcjDistance: 1,
      breakpointDistance: 2,
    });
    expect(distanceMatrix([ref, query])).toEqual({
      distance: 'dcj',
      names: ['r', 'q'],
      rows: [
        [0, 1],
        [1, 0],
      ],
    });
    expect(() => distanceMatrix([ref, query], { distance: 'reversal' })).toThrow(/no reversal distance/);
  });

  it('gives the distance but no scenario over the limit', () => {
    const { reversalDistance, scenario } = compareOrders(
      identity(20_000),
      identity(20_000).map((x) => -x),
    );
    expect([reversalDistance, scenario]).toEqual([20_000, null]);
  });

  it('names repeated and missing markers', () => {
    expect(() => compareOrders([1, 2, 3], [1, 2, -2, 3])).toThrow(new MarkerError('"query" repeats marker 2.'));
    expect(() => compareOrders([1, 2, 3], [1, 4])).toThrow(
      '"query" lacks markers 2, 3 of "ref". "ref" lacks marker 4 of "query".',
    );
  });
});
