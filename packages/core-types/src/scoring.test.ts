import { expect, it } from 'vitest';
import { OptionError } from './errors';
import { DEFAULT_SCORING, gapCost, resolveScoring } from './scoring';

const matrix = {
  alphabet: 'AB',
  scores: [
    [1, -2],
    [-3, 4],
  ],
};

it('charges a gap the cheaper piece', () => {
  // 4 + 2k and 24 + k cross at 20.
  expect([0, 1, 19, 20, 21].map((length) => gapCost(DEFAULT_SCORING.gaps, length))).toEqual([0, 6, 42, 44, 45]);
  expect(gapCost([{ open: 4, extend: 2 }], 21)).toBe(46);
});

it('fills in the defaults, but keeps zero and a floor of null', () => {
  const given = { mismatch: 0, inversionPenalty: 0, minInversionScore: null };
  expect(resolveScoring({ ...given, match: undefined })).toEqual({ ...DEFAULT_SCORING, ...given });
});

it('shares nothing with the defaults', () => {
  resolveScoring().gaps[0].open = 99;
  expect(DEFAULT_SCORING.gaps[0].open).toBe(4);
});

it('lets inverted blocks follow the direct ones, unless they set their own pair scores', () => {
  const gaps = [{ open: 1, extend: 1 }];
  expect(resolveScoring({ match: 5, matrix, inverted: { gaps } }).inverted).toEqual({
    match: 5,
    mismatch: 4,
    gaps,
    matrix,
  });
  expect(resolveScoring({ matrix, gaps, inverted: { mismatch: 1 } }).inverted).toEqual({ match: 2, mismatch: 1, gaps });
});

it.each([
  [{ match: 1.5 }, 'match score must be a whole number'],
  [{ mismatch: -4 }, 'at least 0, not -4'],
  [{ inversionPenalty: 1_000_001 }, 'up to 1000000'],
  [{ minInversionScore: NaN }, 'least inversion score'],
  [{ gaps: [] }, 'one or two pieces'],
  [{ inverted: { gaps: [{ open: 1 }] } }, 'gap-extend'],
  [{ matrix: { ...matrix, alphabet: 'Aa' } }, 'distinct'],
  [{ matrix: { ...matrix, alphabet: 'ABC' } }, '3 rows and columns'],
])('refuses %j', (options, message) => {
  expect(() => resolveScoring(options)).toThrow(OptionError);
  expect(() => resolveScoring(options)).toThrow(message);
});
