import { InputError, LimitError, OptionError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { letterMatches } from './letters';
import { tokenMatches } from './tokens';

const pairsOf = ({ matches }) => matches.map(([i, j, inverted]) => `${i}${inverted ? '-' : '+'}${j}`).sort();

describe('letterMatches', () => {
  it('pairs equal letters directly and complementary ones inverted, in any case and with U for T', () => {
    expect(pairsOf(letterMatches('aC', 'GuA'))).toEqual(['0+2', '0-1', '1-0']);
  });

  it.each(['revcomp', 'reverse'])('never matches an ambiguity code of DNA with %s', (inversion) => {
    const list = letterMatches('NRACGTACGTAC', 'NRACGTACGTAC', { inversion });
    expect(Math.min(...list.matches.flatMap(([i, j]) => [i, j]))).toBe(2);
  });

  it('takes any alphabet with plain reversal, and only DNA without', () => {
    expect(pairsOf(letterMatches('ABN', 'nb', { inversion: 'reverse' }))).toEqual(['1+1', '1-1', '2+0', '2-0']);
    expect(letterMatches('é😀', '😀', { inversion: 'reverse' })).toMatchObject({ refLength: 2, queryLength: 1 });
    expect(() => letterMatches('ACE', 'A')).toThrow(/"E" at position 3 of the reference/);
    expect(() => letterMatches('A', 'A', { inversion: 'flip' })).toThrow(OptionError);
  });

  it('weighs by a matrix, with the reference in its rows', () => {
    const options = {
      inversion: 'reverse',
      matrix: {
        alphabet: 'EF',
        scores: [
          [5, -1],
          [2, 6],
        ],
      },
    };
    expect(letterMatches('F', 'EF', options).matches).toEqual([
      [0, 0, false, 2],
      [0, 0, true, 2],
      [0, 1, false, 6],
      [0, 1, true, 6],
    ]);
    expect(() => letterMatches('F', 'EQ', options)).toThrow(/"Q" at position 2 of the query/);
  });

  it('refuses too many matches before listing them', () => {
    expect(() => letterMatches('ACGT'.repeat(1e5), 'ACGT'.repeat(1e5))).toThrow(LimitError);
  });
});

describe('tokenMatches', () => {
  it('matches every copy, inverted where the signs differ', () => {
    expect(pairsOf(tokenMatches(['a', '-b', '+a'], ['-a', '-b', 'c']))).toEqual(['0-0', '1+1', '2-0']);
  });

  it('reads numbers as names, zero included', () => {
    expect(pairsOf(tokenMatches([0, -7], [-0, '-7']))).toEqual(['0-0', '1+1']);
  });

  it('keeps the signs with plain reversal', () => {
    expect(pairsOf(tokenMatches([1, 2], [-2, 1], { inversion: 'reverse' }))).toEqual(['0+1', '0-1']);
  });

  it.each([[['']], [['-']], [['--a']], [[NaN]], [[null]], ['a b']])('refuses %j', (tokens) => {
    expect(() => tokenMatches(tokens, ['a'])).toThrow(InputError);
  });
});
