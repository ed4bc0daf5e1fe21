import { expect, it } from 'vitest';
import { DEFAULT_SCORING, InputError, invertLetters, OptionError, rescore, resolveScoring } from './index';

it.each([
  { matrix: {} },
  { matrix: { alphabet: 'A' } },
  { gaps: [null] },
  { gaps: 4 },
  { gapOpen: 4 },
  { inverted: { floor: 1 } },
])('refuses the scoring %j', (scoring) => {
  expect(() => resolveScoring(scoring)).toThrow(OptionError);
});

it('keeps the defaults from being changed', () => {
  expect(() => (DEFAULT_SCORING.gaps[0].open = 1)).toThrow(TypeError);
});

it.each([
  [3, 1, ''],
  [0.5, 2.5, '2='],
])('refuses to rescore a block from %d to %d', (start, end, cigar) => {
  const block = { refStart: start, refEnd: end, queryStart: start, queryEnd: end, inverted: false, cigar };
  expect(() => rescore({ blocks: [block] }, 'ACGT', 'ACGT')).toThrow(InputError);
});

it('inverts text beyond ASCII', () => {
  expect(invertLetters('AéC')).toBe('GéT');
});
