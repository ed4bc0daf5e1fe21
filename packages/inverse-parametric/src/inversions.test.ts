import { applyInversions, enumerateCounts, mutate, oracleScore, Random } from '@inv/conformance';
import { LimitError, rescore } from '@inv/core-types';
import { alignExact } from '@inv/dense-dp';
import { expect, test } from 'vitest';
import { countsOf, exact, oracleShortfall } from '../test/support';
import { fitParameters } from './fit';

function madeUnder(random, mode, scoring, length = 50) {
  const ref = random.sequence(length);
  const start = random.int(8, 20);
  const query = mutate(applyInversions(ref, [{ start, end: start + random.int(8, 18) }]), 0.12, random, 0.3);
  return { ref, query, blocks: alignExact(ref, query, { mode, scoring }).blocks };
}

test.each([
  ['global', null],
  ['local', null],
  ['global', 8],
])('%s references with floor %s are optimal under the fitted inversion penalty', (mode, floor) => {
  const random = new Random(3);
  let inversions = 0;
  for (let trial = 0; trial < 5; trial++) {
    const scoring = {
      match: 4,
      mismatch: random.int(3, 12),
      gaps: [{ open: random.int(2, 14), extend: random.int(2, 6) }],
      inversionPenalty: random.int(12, 40),
      minInversionScore: floor && 4 * floor,
    };
    const references = Array.from({ length: 3 }, () => madeUnder(random, mode, scoring));
    const result = fitParameters(references, { mode, aligner: alignExact, fixed: { minInversionScore: floor } });
    expect(result.optimal).toBe(true);
    for (const { ref, query, blocks } of references) {
      const options = { mode, scoring: result.scoring };
      expect(rescore({ blocks }, ref, query, options)).toBe(oracleScore(ref, query, options));
    }
    inversions += result.references.reduce((sum, counts) => sum + counts.inversions, 0);
  }
  expect(inversions).toBeGreaterThan(5);
});

test('the least shortfall with inversions equals that from the counts of every alignment', () => {
  const random = new Random(4);
  let notOptimal = 0;
  for (let trial = 0; trial < 25; trial++) {
    const [ref, query] = [random.sequence(5), random.sequence(5)];
    const cut = random.int(1, 3);
    const blocks = [
      { refStart: 0, refEnd: cut, queryStart: 0, queryEnd: cut, inverted: false, cigar: `${cut}X` },
      { refStart: cut, refEnd: 5, queryStart: cut, queryEnd: 5, inverted: true, cigar: `${5 - cut}X` },
    ];
    const [free, fixed] = [['mismatch', 'gapExtend', 'inversionPenalty'], { gapOpen: '1/2' }];
    const result = fitParameters([{ ref, query, blocks }], { free, fixed, aligner: alignExact });
    const all = enumerateCounts(ref, query, { mode: 'global', inversions: true });
    const expected = oracleShortfall([{ counts: countsOf(result.references[0]), all }], free, fixed);
    expect([result.shortfall, result.lowerBound]).toEqual([expected, expected]);
    notOptimal += !result.optimal;
  }
  expect(notOptimal).toBeGreaterThan(5);
});

test('an aligner that refuses low penalties leaves the verdict, and the extent marked as not exact', () => {
  const scoring = { gaps: [{ open: 4, extend: 2 }], minInversionScore: null };
  const aligner = (ref, query, options) => {
    if (options.scoring.mismatch < options.scoring.match) throw new LimitError('Too much work.');
    return alignExact(ref, query, options);
  };
  const { optimal, region, point } = fitParameters([madeUnder(new Random(1), 'global', scoring)], { aligner });
  expect([optimal, region.exact, exact(point.mismatch).gte(1)]).toEqual([true, false, true]);
});
