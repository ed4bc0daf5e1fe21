import { describe, expect, it } from 'vitest';
import { reverseComplement } from '../letters';
import { Random } from '../random';
import { applyInversions, coreOf, mutate, plantInversions } from './inversions';

const genome = new Random(1).sequence(20_000);
const sizeClasses = [
  [12, 19],
  [200, 300],
];

it('inverts each interval in place', () => {
  const intervals = [
    { start: 1, end: 4 },
    { start: 4, end: 6 },
  ];
  expect(applyInversions('GAACAGC', intervals)).toBe('GGTTCTC');
});

it.each([
  ['CGATAACAGCATCA', 0, 14, 0, 14],
  ['CGATAACAGCATCA', 1, 13, 4, 10],
  ['GACTC', 0, 5, 2, 3],
  ['GAATTC', 0, 6, 3, 3],
])('reduces the inversion of %s from %i to %i to its core', (sequence, start, end, coreStart, coreEnd) => {
  expect(coreOf(sequence, { start, end })).toEqual({ start: coreStart, end: coreEnd });
});

describe('mutate', () => {
  it('substitutes the share of bases asked for', () => {
    const changed = mutate(genome, 0.3, new Random(2), 0);
    const differences = Array.from(changed).filter((base, index) => base !== genome[index]).length;
    expect(changed).toHaveLength(genome.length);
    // Three standard deviations of the binomial count.
    expect(Math.abs(differences - 6000)).toBeLessThan(195);
  });

  it('inserts as much as it deletes, two bases at a time on average', () => {
    // Inserted bases stand out among the Ns. 1,000 indels are expected, half of each kind.
    const changed = mutate('N'.repeat(100_000), 0.01, new Random(3), 1);
    const inserted = changed.replaceAll('N', '').length;
    const deleted = 100_000 - (changed.length - inserted);
    for (const count of [inserted, deleted]) expect(Math.abs(count - 1000)).toBeLessThan(145);
  });
});

describe('plantInversions', () => {
  const plant = (options, seed = 4) =>
    plantInversions(genome, { perClass: 5, divergence: 0, sizeClasses, ...options }, new Random(seed));

  it('plants each size class, and the cores alone explain the query', () => {
    const { ref, query, inversions } = plant();
    const sizes = inversions.map(({ start, end }) => end - start);
    const counts = sizeClasses.map(([least, most]) => sizes.filter((size) => size >= least && size <= most).length);
    const cores = inversions.map(({ core }) => core);
    expect(counts).toEqual([5, 5]);
    expect(ref).toBe(genome);
    expect(applyInversions(ref, cores)).toBe(query);
  });

  it('puts an inverted repeat around each inversion', () => {
    const { ref, inversions } = plant({ repeatLength: [30, 30] });
    const before = inversions.map(({ start }) => reverseComplement(ref.slice(start - 30, start)));
    expect(inversions.map(({ end }) => ref.slice(end, end + 30))).toEqual(before);
    expect(before).toHaveLength(10);
  });

  it('depends on the seed and on nothing else', () => {
    expect(plant({ divergence: 0.05 })).toEqual(plant({ divergence: 0.05 }));
    expect(plant({ divergence: 0.05 }, 5).query).not.toBe(plant({ divergence: 0.05 }).query);
  });

  it('refuses a genome that is too short', () => {
    expect(() => plant({ perClass: 100 })).toThrow('too short');
  });
});
