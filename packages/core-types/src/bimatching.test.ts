import { describe, expect, it } from 'vitest';
import { checkMatchList, resolveBimatchCosts, toBimatching } from './bimatching';
import { InputError, OptionError } from './errors';

describe('checkMatchList', () => {
  it.each([
    [[3, 0, false], /matches\[1\] is at 3 in a reference of length 3/],
    [[0, -1, false], /at -1 in a query of length 2/],
    [[0.5, 0, false], /at 0.5 in a reference/],
    [[0, 0, 1], /true or false/],
    [[0, 0, true, NaN], /weight NaN/],
    [[0, 0, true, Infinity], /weight Infinity/],
    [{ ref: 0, query: 0 }, /is not \[ref, query/],
  ])('names the fault of %j', (match, cause) => {
    const check = () => checkMatchList({ refLength: 3, queryLength: 2, matches: [[0, 0, true, -Infinity], match] });
    expect(check).toThrow(InputError);
    expect(check).toThrow(cause);
  });

  it.each([undefined, { matches: [] }, { refLength: 1, queryLength: 1 }])('refuses %j as a list', (list) => {
    expect(() => checkMatchList(list)).toThrow(InputError);
  });
});

it.each([{ gap: -1 }, { gap: Infinity }, { inversionPenalty: NaN }, { mode: 'split' }])(
  'refuses the costs %o',
  (costs) => {
    expect(() => resolveBimatchCosts(costs)).toThrow(OptionError);
  },
);

it('tells touching inversions apart, and charges gaps by the mode', () => {
  const matches = [
    [1, 2, false],
    [3, 4, true],
    [4, 3, true, 2],
    [5, 6, true],
  ];
  const chosen = { refLength: 10, queryLength: 8, matches };
  const global = toBimatching(chosen, { inversionPenalty: 0.5, gap: 1, mode: 'global' });
  expect(global.blocks).toEqual([
    { refStart: 1, refEnd: 2, queryStart: 2, queryEnd: 3, inverted: false, matchCount: 1 },
    { refStart: 3, refEnd: 5, queryStart: 3, queryEnd: 5, inverted: true, matchCount: 2 },
    { refStart: 5, refEnd: 6, queryStart: 6, queryEnd: 7, inverted: true, matchCount: 1 },
  ]);
  expect(global.weight).toBe(5 - 1 - 10);
  expect(toBimatching(chosen, { inversionPenalty: 0.5, gap: 1, mode: 'local' }).weight).toBe(5 - 1 - 2);
});
