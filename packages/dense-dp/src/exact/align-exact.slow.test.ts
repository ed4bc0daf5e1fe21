import { dataPath, hasData, readPlainRecords } from '@inv/conformance';
import { rescore } from '@inv/core-types';
import { expect, it } from 'vitest';
import { alignExact } from './align-exact';

it.skipIf(!hasData)('the exact local optimum of the fly and mouse slices, with no floor, is 6262', () => {
  const [fly, mouse] = ['fly', 'mouse'].map(
    (name) => readPlainRecords(dataPath(`mito/${name}-nd6-cytb.fa`))[0].sequence,
  );
  const scoring = {
    match: 10,
    mismatch: 9,
    gaps: [{ open: 15, extend: 5 }],
    inversionPenalty: 20,
    minInversionScore: null,
  };
  const result = alignExact(fly, mouse, { scoring, mode: 'local', maxCells: Infinity });
  expect(result.score).toBe(6262);
  expect(rescore(result, fly, mouse, { scoring })).toBe(6262);
});
