import { INVERSION_KINDS } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { checkAllPairs } from '../test/exhaustive';

describe.each(INVERSION_KINDS)('against exhaustive search, with %s', (inversion) => {
  it.each([6, 7, 8])('agrees on all binary pairs of length %i', (length) => {
    expect(checkAllPairs('AC', length, { inversion })).toBe(4 ** length);
  });
});

it.each([5, 6])('agrees on all pairs of length %i over two letters that complement each other', (length) => {
  expect(checkAllPairs('AT', length, { inversion: 'revcomp' })).toBe(4 ** length);
});
