import { dataPath, hasData, Random, readPlainRecords } from '@inv/conformance';
import { compileModel } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { candidateInversions } from '../candidates/waterman-eggert';
import { calibrate } from './calibrate';
import { ChanceModel } from './chance-model';
import { dnaComposition, gaplessLambda } from './composition';
import { DEFAULT_STATISTICS } from './default-statistics';

const even = dnaComposition(50);
const affine = (match, mismatch, open, extend) => ({ match, mismatch, gaps: [{ open, extend }] });
const paperScoring = affine(10, 9, 15, 5);

describe('λ without gaps', () => {
  it.each([
    [1, 1, Math.log(3)],
    [1, 2, Math.log((3 + Math.sqrt(21)) / 2)],
    [3, 1, 0],
    [0, 1, Infinity],
  ])('for match %i and mismatch %i is %f', (match, mismatch, lambda) => {
    expect(gaplessLambda(compileModel({ scoring: { match, mismatch } }).direct, even, even)).toBeCloseTo(lambda, 8);
  });
});

describe('E-values of local inversions in unrelated sequences', () => {
  const letters = 'EFILPQ';
  const scores = Array.from(letters, (_, row) => Array.from(letters, (_, column) => (row === column ? 4 + row : -5)));
  const protein = {
    scoring: { matrix: { alphabet: letters, scores }, gaps: [{ open: 11, extend: 2 }] },
    inversion: 'reverse',
  };

  it.each([
    ['the default scoring', {}, 'ACGT'],
    ['the default scoring at 80% A and T', {}, 'AAAATTTTCG'],
    ['2/3/5/2', { scoring: affine(2, 3, 5, 2) }, 'ACGT'],
    ['separate inverted scoring', { scoring: { inverted: affine(1, 1, 2, 1) } }, 'AACGTT'],
    ['a matrix', protein, 'EEFILLPQ'],
  ])('are within a factor of 3 of the counts under %s', (_, options, alphabet) => {
    const random = new Random(1);
    const [pairs, length, limit] = [60, 250, 1];
    const chance = new ChanceModel(random.sequence(5000, alphabet), options);
    const listing = { ...options, scoring: { ...options.scoring, minInversionScore: null }, candidates: 15 };
    let count = 0;
    for (let pair = 0; pair < pairs; pair++) {
      const hits = candidateInversions(random.sequence(length, alphabet), random.sequence(length, alphabet), listing);
      count += hits.filter(({ score }) => chance.evalue({ score, area: length ** 2 }) <= limit).length;
    }
    expect(count).toBeLessThan(3 * pairs * limit);
    // Scores come in steps, and the first one under the limit can be far under it.
    expect(count).toBeGreaterThan((pairs * limit) / 6);
  });

  it('exist, and hold, where chance gives nothing but runs of matches', () => {
    const alphabet = 'DEFHIKLPQW';
    const strict = Array.from(alphabet, (row) => Array.from(alphabet, (column) => (row === column ? 4 : -7)));
    const scoring = { matrix: { alphabet, scores: strict }, gaps: [{ open: 11, extend: 1 }], minInversionScore: 16 };
    const options = { scoring, inversion: 'reverse' };
    const random = new Random(4);
    const chance = new ChanceModel(alphabet.repeat(100), options);
    const hits = candidateInversions(random.sequence(800, alphabet), random.sequence(800, alphabet), options);
    const ratio = hits.length / chance.evalue({ score: 16, area: 800 ** 2 });
    expect(ratio).toBeGreaterThan(1 / 3);
    expect(ratio).toBeLessThan(3);
  });

  it('rise in biased surroundings', () => {
    const random = new Random(2);
    const chance = new ChanceModel(random.sequence(5000));
    const evalue = (ref, query) =>
      chance.evalue({
        score: 40,
        area: 1e6,
        context: { ref: random.sequence(300, ref), query: random.sequence(300, query) },
      });
    const plain = chance.evalue({ score: 40, area: 1e6 });
    expect(evalue('ACGT', 'ACGT') / plain).toBeLessThan(1.5);
    expect(evalue('AAAACGT', 'AAAACGT') / plain).toBe(1);
    expect(evalue('AAAACGT', 'TTTTCGA') / plain).toBeGreaterThan(50);
  });
});

describe('scoring without local statistics', () => {
  it.each([
    ["the paper's", paperScoring, 'too lenient'],
    ['a positive mean score', affine(4, 1, 20, 20), 'too lenient'],
    ['free gaps', affine(1, 5, 0, 0), 'too lenient'],
    ['no reward', affine(0, 1, 1, 1), 'no spread'],
    ['huge scores', affine(1e5, 1e6, 1e6, 1e6), 'too large'],
  ])('gives a reason and no number: %s', (_, scoring, reason) => {
    const chance = new ChanceModel(new Random(3).sequence(1000), { scoring });
    expect(chance.statistics.reason).toContain(reason);
    expect(chance.evalue({ score: 477, area: 1e6 })).toBeNull();
  });

  it.skipIf(!hasData).each(['fly', 'mouse'])("includes the paper's on the %s slice", (name) => {
    const [{ sequence }] = readPlainRecords(dataPath(`mito/${name}-nd6-cytb.fa`));
    expect(new ChanceModel(sequence, { scoring: paperScoring }).statistics.reason).toContain('too lenient');
    expect(new ChanceModel(sequence).statistics.lambda).toBeGreaterThan(0.3);
  });
});

describe('the shipped statistics', () => {
  it.each([50, 75])('agree with a quick calibration at %i% A and T', (percentAT) => {
    const composition = dnaComposition(percentAT);
    const { lambda } = calibrate(compileModel().inverted, composition, composition);
    expect(Math.abs(lambda / DEFAULT_STATISTICS.get(percentAT).lambda - 1)).toBeLessThan(0.1);
  });

  it('serve the default scoring, on DNA rich in either pair of bases', () => {
    expect(new ChanceModel('ACGT').statistics).toBe(DEFAULT_STATISTICS.get(50));
    expect(new ChanceModel(['CCCCGGGAAT'.repeat(500), 'NNNN']).statistics).toBe(DEFAULT_STATISTICS.get(70));
  });
});
