import { plantInversions, Random } from '@inv/conformance';
import { describe, expect, it } from 'vitest';
import { callsOf } from './calls';
import { gradeCalls, ratesOf } from './grade';

const random = new Random(1);
const options = { perClass: 1, divergence: 0, sizeClasses: [[100, 100]], repeatLength: [500, 500] };
const pair = plantInversions(random.sequence(40_000), options, random);
const { start, end } = pair.inversions[0].core;

const segment = (strand, refStart, refEnd, queryStart, queryEnd) => ({
  strand,
  refStart,
  refEnd,
  queryStart,
  queryEnd,
});
const inverted = (from, to) => segment('-', from, to, start + end - to, start + end - from);
const outcome = (calls) => {
  const { found, exact, falseCalls } = gradeCalls(pair, calls);
  return [found[2], exact[2], falseCalls];
};

describe('grading: found, exact, false', () => {
  it.each([
    ['the core', start, end, [1, 1, 0]],
    ['the core with its repeats', start - 400, end + 400, [1, 1, 0]],
    ['one end a base off', start, end + 1, [1, 0, 0]],
    ['a third of the core', start, start + 33, [0, 0, 0]],
    ['one copy of the repeat', start - 400, start, [0, 0, 0]],
    ['a call far too long', start - 2000, end + 2000, [0, 0, 1]],
    ['a call elsewhere', end + 600, end + 700, [0, 0, 1]],
  ])('%s', (_name, from, to, expected) => {
    expect(outcome([[{ start: from, end: to }]])).toEqual(expected);
  });

  it('gives no rate for a tool that did not run on every set', () => {
    expect(ratesOf([gradeCalls(pair, []), undefined]).exact).toBeNaN();
    expect(ratesOf([gradeCalls(pair, [])]).exact).toBe(0);
  });
});

describe("reading a peer's alignments", () => {
  it('joins the pieces of one inversion', () => {
    expect(outcome(callsOf([inverted(start, start + 40), inverted(end - 40, end)]))).toEqual([1, 1, 0]);
  });

  it('mirrors an end along the flank when the strand switches unevenly in the repeats', () => {
    const call = inverted(start - 300, end + 20);
    const flank = segment('+', 0, call.queryStart, 0, call.queryStart);
    expect(outcome(callsOf([call]))).toEqual([1, 0, 0]);
    expect(outcome(callsOf([flank, call]))).toEqual([1, 1, 0]);
  });

  it('does not take a distant copy of a repeat for a call', () => {
    expect(callsOf([segment('-', 100, 900, 30_000, 30_800)])).toEqual([]);
  });
});
