import { exhaustiveBimatching, Random, randomBimatchCase, weighBimatching } from '@inv/conformance';
import { AbortedError, InputError, LimitError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { letterMatches } from '../matches/letters';
import { sparseBimatching } from './sparse-bimatching';

const listOf = (length, matchAt) => ({
  refLength: length,
  queryLength: length,
  matches: Array.from({ length }, (_, index) => matchAt(index)),
});

describe('sparseBimatching', () => {
  it.each([
    [0, 12],
    [1, 10],
    [Infinity, 9],
  ])('weighs the example of do Lago et al. with penalty %d at %d', (inversionPenalty, weight) => {
    const list = letterMatches('ACTAGATCAGTCA', 'ATTGAATCGACTA');
    const result = sparseBimatching(list, { inversionPenalty });
    expect(result.weight).toBe(weight);
    expect(weighBimatching({ ...list, inversionPenalty }, result.matches).weight).toBe(weight);
  });

  it('equals exhaustive search, in weight and in inversions', () => {
    const random = new Random(3);
    let withInversions = 0;
    for (let round = 0; round < 1500; round++) {
      const problem = randomBimatchCase(random, 10, 12);
      const { weight, matches } = sparseBimatching(problem, problem);
      const best = exhaustiveBimatching(problem);
      expect(weighBimatching(problem, matches), JSON.stringify(problem)).toEqual(best);
      expect(weight).toBe(best.weight);
      if (best.inversions > 0) withInversions++;
    }
    expect(withInversions).toBeGreaterThan(500);
  });

  it('does not let the rounding of decimals decide a tie for an inversion', () => {
    const letters = new Random(4).sequence(40);
    const list = letterMatches(letters, letters, { inversion: 'reverse' });
    for (const gap of [0.1, 0.3, 0.7]) {
      for (const mode of ['global', 'local']) {
        expect(sparseBimatching(list, { gap, mode }).blocks).toMatchObject([{ inverted: false, matchCount: 40 }]);
      }
    }
  });

  it('takes sequences of any length', () => {
    const far = 2 ** 40;
    const matches = [
      [5, 7, false],
      [far, far + 9, true],
      [far + 1, far + 8, true],
    ];
    const list = { refLength: 2 * far, queryLength: 2 * far, matches };
    expect(sparseBimatching(list)).toMatchObject({ weight: 3, matches });
    expect(sparseBimatching(list, { mode: 'local', gap: 1 })).toMatchObject({ weight: 2, matches: matches.slice(1) });
  });

  it('takes one pass for a clean inversion, however long', () => {
    const length = 200_000;
    const list = listOf(length, (i) => (i < 10 || i >= length - 5 ? [i, i, false] : [i, length + 4 - i, true]));
    let steps = 0;
    const { weight, blocks } = sparseBimatching(list, {
      inversionPenalty: 1,
      onProgress: ({ total }) => (steps = total),
    });
    expect(weight).toBe(length - 1);
    expect(blocks[1]).toMatchObject({ refStart: 10, refEnd: length - 5, inverted: true });
    expect(steps).toBeLessThan(2 * length);
  });

  it('leaves its input as it was', () => {
    const list = listOf(3, (i) => Object.freeze([2 - i, i, true]));
    Object.freeze(list.matches);
    expect(sparseBimatching(list).weight).toBe(3);
  });

  it('refuses bad input and too much work, and stops when aborted', () => {
    expect(() => sparseBimatching(listOf(2, (i) => [i, i, false, NaN]))).toThrow(InputError);
    expect(() => sparseBimatching(listOf(110_000, (i) => [i, i, true]))).toThrow(LimitError);
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: ({ done }) => done > 0 && controller.abort() };
    expect(() =>
      sparseBimatching(
        listOf(5000, (i) => [i, i, true]),
        options,
      ),
    ).toThrow(AbortedError);
  });
});
