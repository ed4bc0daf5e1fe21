import { countRows, enumerateCounts, mutate, oracleScore, Random } from '@inv/conformance';
import { AbortedError, InputError, LimitError, OptionError, rescore } from '@inv/core-types';
import { describe, expect, test } from 'vitest';
import { countsOf, exact, NAMES, oracleShortfall, randomCase, scoreAt, shortfallAt } from '../test/support';
import { fitParameters } from './fit';
import { searchAxis } from './search/binary-search';
import { searchBothPlanes, searchPlane } from './search/centroid-cutting';
import { setUp } from './setup';

const TWO = ['mismatch', 'gapExtend'];
const THREE = [...TWO, 'gapOpen'];

/** The weighted competitors must gain the bound at the origin, and lose nothing as a free penalty grows. */
function checkProof(result, cases, free, fixed) {
  const gainAt = (point) =>
    result.proof
      .map((item) => scoreAt(countsOf(item), point).sub(scoreAt(cases[item.reference].counts, point)).mul(item.weight))
      .reduce((sum, gain) => sum.add(gain), exact(0));
  expect(gainAt(fixed).div(cases.length).toFraction()).toBe(result.shortfall);
  for (const name of free) expect(gainAt({ ...fixed, [name]: 1 }).gte(gainAt(fixed))).toBe(true);
  cases.forEach(({ all }, index) => {
    const own = result.proof.filter(({ reference }) => reference === index);
    expect(own.reduce((sum, { weight }) => sum.add(weight), exact(0)).lte(1)).toBe(true);
    for (const item of own) {
      expect(all).toContainEqual(countsOf(item));
      expect(countRows(...item.rows)).toEqual(countsOf(item));
    }
  });
}

function checkRegion({ region, point }, cases, free) {
  const nudge = exact('1/10000');
  const fitsAt = (name, value) => shortfallAt(cases, { ...point, [name]: value }) === '0';
  for (const name of free) {
    const [{ min, max }, extent] = [region.leeway[name], region.extent[name]];
    expect(fitsAt(name, min) && fitsAt(name, max ?? region.searchedUpTo)).toBe(true);
    if (min !== '0') expect(fitsAt(name, exact(min).sub(nudge))).toBe(false);
    if (max !== null) expect(fitsAt(name, exact(max).add(nudge))).toBe(false);
    expect(exact(extent.min).lte(min) && exact(extent.max ?? 1e9).gte(max ?? 1e9)).toBe(true);
  }
  // Inside a region nothing ties but alignments whose score is the reference's everywhere.
  const slopes = (counts) => free.map((name) => counts[NAMES.indexOf(name) + 1]).join();
  const ties = cases.some(({ counts, all }) =>
    all.some((other) => slopes(other) !== slopes(counts) && scoreAt(other, point).equals(scoreAt(counts, point))),
  );
  expect(region.interior).toBe(!ties && free.every((name) => point[name] !== '0'));
}

function checkFit(cases, options) {
  const { free, fixed = {} } = options;
  const references = cases.map(({ reference }) => reference);
  const result = fitParameters(references, options);
  const expected = oracleShortfall(cases, free, fixed);
  const context = JSON.stringify([references, options]);
  expect([result.shortfall, result.lowerBound, result.optimal], context).toEqual([
    expected,
    expected,
    expected === '0',
  ]);
  expect(shortfallAt(cases, result.point), context).toBe(expected);
  if (result.optimal) checkRegion(result, cases, free);
  else checkProof(result, cases, free, fixed);
  return result;
}

describe('against the counts of every alignment', () => {
  test.each([
    ['Algorithm 1', 'global', TWO, 'binary-search', searchAxis],
    ['Algorithm 2', 'global', THREE, 'centroid-cutting', searchBothPlanes],
    ['Algorithm 3', 'local', TWO, 'centroid-cutting', (problem) => searchPlane(problem, [0, 1])],
  ])('%s', (_, mode, free, method, search) => {
    const random = new Random(free.length + mode.length);
    let optimal = 0;
    for (let trial = 0; trial < 60; trial++) {
      const item = randomCase(random, mode, 9);
      const result = checkFit([item], { mode, free });
      expect(result.method).toBe(method);
      // On its own too, without the cutting planes that complete the proof.
      expect(search(setUp([item.reference], free, { mode })).shortfall.toFraction()).toBe(result.shortfall);
      optimal += result.optimal;
    }
    expect(optimal).toBeGreaterThan(10);
    expect(optimal).toBeLessThan(50);
  });

  test.each(['global', 'local'])('the linear program, %s, with any free parameters and several references', (mode) => {
    const random = new Random(mode.length);
    for (let trial = 0; trial < 70; trial++) {
      const free = random.shuffled(THREE).slice(0, random.int(1, 3));
      const others = THREE.filter((name) => !free.includes(name));
      const fixed = Object.fromEntries(others.map((name) => [name, `${random.int(0, 4)}/2`]));
      const cases = Array.from({ length: random.int(1, 3) }, () => randomCase(random, mode, 7));
      checkFit(cases, { mode, free, fixed, method: 'linear-program' });
    }
  });
});

describe('worked values', () => {
  test('the gapless AGCTA / ACTCA is optimal exactly where 2β + 2γ ≥ 2 + 3α', () => {
    const reference = { ref: 'AGCTA', query: 'ACTCA' };
    const { point, region, line } = fitParameters([reference]);
    const wall = exact(point.mismatch).mul(3).add(2).div(2);
    expect(exact(point.gapExtend).add(point.gapOpen).gt(wall)).toBe(true);
    expect(region.interior).toBe(true);
    expect(line.through).toEqual({ mismatch: '-1', gapExtend: '-1/2', gapOpen: '0' });
    const extend = fitParameters([reference], { fixed: { mismatch: '5/3', gapOpen: 0.25 } });
    expect(extend.region.extent).toEqual({ gapExtend: { min: '13/4', max: null } });
    const mismatch = fitParameters([reference], { fixed: { gapExtend: 2, gapOpen: 1 } });
    expect(mismatch.region.extent).toEqual({ mismatch: { min: '0', max: '4/3' } });
  });

  test('AG-CTA / ACTC-A falls short by 1, and its whole numbers have a positive mismatch', () => {
    const result = fitParameters([{ ref: 'AG-CTA', query: 'ACTC-A' }]);
    expect(result).toMatchObject({ optimal: false, shortfall: '1', point: { mismatch: '0' }, rounded: false });
    expect(result.scoring).toMatchObject({ match: 2, mismatch: 2, gaps: [{ open: 0, extend: 1 }] });
    expect(result.proof.map(({ matches }) => matches)).toEqual([4]);
  });

  test('the local optimum of pqraxabcstvq / xyaxbacsll scores 4', () => {
    const blocks = [{ refStart: 0, refEnd: 0, queryStart: 0, queryEnd: 0, inverted: false, cigar: '' }];
    const fixed = { mismatch: 1, gapExtend: '1/2' };
    const problem = setUp([{ ref: 'pqraxabcstvq', query: 'xyaxbacsll', blocks }], ['gapOpen'], {
      mode: 'local',
      fixed,
    });
    expect(problem.evaluate([1n, 0n]).shortfall.toFraction()).toBe('4');
  });
});

/** The package's aligner only proposes the reference here; the oracle judges the fit. */
function madeUnder(ref, query, mode, { matrix, mismatch, gapExtend, gapOpen }) {
  const fixed = { gapExtend, ...(matrix ? { matrix } : { mismatch }) };
  const unaligned = { ref: ref + '-'.repeat(query.length), query: '-'.repeat(ref.length) + query };
  const problem = setUp([unaligned], ['gapOpen'], { mode, fixed });
  return { ref, query, blocks: problem.evaluate([4n, BigInt(4 * gapOpen)]).rivals[0].blocks };
}

function expectReproduced(references, mode, { optimal, scoring, rounded }) {
  expect([optimal, rounded]).toEqual([true, false]);
  for (const reference of references) {
    const { ref, query } = reference;
    const best = oracleScore(ref, query, { mode, scoring: { ...scoring, inversionPenalty: Infinity } });
    expect(rescore(reference, ref, query, { scoring, inversion: 'reverse' })).toBe(best);
  }
}

describe('hidden parameters', () => {
  const related = (random, length) => {
    const ref = random.sequence(length);
    return [ref, mutate(ref, 0.3, random, 0.3)];
  };

  test.each(['global', 'local'])('%s references are optimal under the fitted whole numbers', (mode) => {
    const random = new Random(11);
    for (let trial = 0; trial < 12; trial++) {
      const hidden = {
        mismatch: random.int(2, 12) / 4,
        gapExtend: random.int(1, 8) / 4,
        gapOpen: random.int(0, 12) / 4,
      };
      const references = Array.from({ length: random.pick([1, 5]) }, () =>
        madeUnder(...related(random, 80), mode, hidden),
      );
      const result = fitParameters(references, { mode });
      expectReproduced(references, mode, result);
      for (const [name, { min, max }] of Object.entries(result.region.extent)) {
        expect(exact(min).lte(hidden[name]) && exact(max ?? 1e9).gte(hidden[name])).toBe(true);
      }
    }
  });

  test('a DNA matrix is found where no single mismatch penalty will do', () => {
    const random = new Random(5);
    const scores = [
      [4, -9, 1, -9],
      [-9, 6, -9, 1],
      [1, -9, 6, -9],
      [-9, 1, -9, 4],
    ];
    const hidden = { matrix: { alphabet: 'ACGT', scores }, gapExtend: 2, gapOpen: 5 };
    const references = Array.from({ length: 12 }, () => madeUnder(...related(random, 70), 'global', hidden));
    expect(fitParameters(references).optimal).toBe(false);
    const result = fitParameters(references, { free: ['matrix', 'gapExtend', 'gapOpen'] });
    expectReproduced(references, 'global', result);
    expect(exact(result.point.matrix.AG).gt(result.point.matrix.AC)).toBe(true);
    expectReproduced(references, 'global', fitParameters(references, { fixed: { matrix: hidden.matrix } }));
  });

  test('a matrix too large for the exact simplex is confirmed all the same', () => {
    const random = new Random(6);
    const alphabet = 'DEFHIKLMPQ';
    const entry = (row, column) => (row === column ? 5 : row >> 1 === column >> 1 ? 3 : -3);
    const matrix = {
      alphabet,
      scores: Array.from(alphabet, (_, row) => Array.from(alphabet, (_, column) => entry(row, column))),
    };
    const pairs = Array.from({ length: 8 }, () => [random.sequence(30, alphabet), random.sequence(34, alphabet)]);
    const references = pairs.map((pair) => madeUnder(...pair, 'global', { matrix, gapExtend: 1, gapOpen: 4.25 }));
    const free = ['matrix', 'gapExtend', 'gapOpen'];
    expectReproduced(references, 'global', fitParameters(references, { free }));

    const shifted = pairs.map(([ref]) => ({ ref: `${ref}-`, query: `-${ref}` }));
    const { optimal, shortfall, lowerBound } = fitParameters([...references, ...shifted], { free });
    expect(optimal).toBe(false);
    expect(exact(lowerBound).lte(shortfall) && exact(lowerBound).gt(exact(shortfall).mul(0.95))).toBe(true);
  });
});

test('U is T, case does not matter, and N matches nothing', () => {
  const [counts] = fitParameters([{ ref: 'acguNRAC-.', query: 'ACGTNRACG.' }]).references;
  expect(counts).toMatchObject({ matches: 6, mismatches: 2, indels: 1, gaps: 1 });
});

test('a pair with one empty side has only one alignment', () => {
  expect(enumerateCounts('ACG', '', { mode: 'global' })).toEqual([[0, 0, 3, 1, 0]]);
  expect(fitParameters([{ ref: 'ACG', query: '---' }]).optimal).toBe(true);
});

const PAIR = { ref: 'ACGT', query: 'ACGT' };
const BLOCK = { refStart: 0, refEnd: 3, queryStart: 0, queryEnd: 3, inverted: false, cigar: '3=' };
const LONG = 'A'.repeat(20_001);

test.each([
  [[], {}, InputError, 'no reference'],
  [[{ ref: 'AC', query: 'A' }], {}, InputError, 'unequal lengths'],
  [[{ ref: '-', query: '-' }], {}, InputError, 'empty'],
  [[{ ...PAIR, blocks: [BLOCK] }], {}, InputError, 'cover both'],
  [[{ ...PAIR, blocks: [{ ...BLOCK, cigar: '2=' }] }], { mode: 'local' }, InputError, 'span its block'],
  [[{ ref: LONG, query: LONG }], {}, LimitError, 'too many'],
  [[PAIR], { free: ['gap'] }, OptionError, 'not gap'],
  [[PAIR], { free: [] }, OptionError, 'at least one'],
  [[PAIR], { free: ['matrix', 'mismatch'] }, OptionError, 'replaces the mismatch'],
  [[PAIR], { free: ['inversionPenalty'] }, OptionError, 'aligner'],
  [[PAIR], { free: TWO, fixed: { mismatch: 1 } }, OptionError, 'leave it out'],
  [[PAIR], { fixed: { gapOpen: '1/0' } }, OptionError, 'not "1/0"'],
  [[PAIR], { fixed: { gapOpen: -1 } }, OptionError, 'not "-1"'],
  [[PAIR], { signal: AbortSignal.abort() }, AbortedError, 'aborted'],
])('refuses bad input %#', (references, options, kind, message) => {
  expect(() => fitParameters(references, options)).toThrow(kind);
  expect(() => fitParameters(references, options)).toThrow(message);
});
