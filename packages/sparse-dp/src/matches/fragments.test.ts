import {
  applyInversions,
  dataPath,
  hasData,
  mutate,
  Random,
  readPlainRecords,
  reverse,
  reverseComplement,
} from '@inv/conformance';
import { OptionError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { sparseBimatching } from '../bimatching/sparse-bimatching';
import { fragmentMatches } from './fragments';

const cut = (letters, length) => letters.match(new RegExp(`.{1,${length}}`, 'g'));

function localScore(one, other) {
  const row = new Int32Array(other.length + 1);
  const down = row.slice();
  let best = 0;
  for (const letter of one) {
    for (let j = 1, diagonal = 0, across = 0; j < row.length; j++) {
      down[j] = Math.max(down[j] - 2, row[j] - 6);
      across = Math.max(across - 2, row[j - 1] - 6);
      const score = Math.max(0, diagonal + (letter === other[j - 1] ? 2 : -4), down[j], across);
      diagonal = row[j];
      best = Math.max(best, (row[j] = score));
    }
  }
  return best;
}

function allPassingPairs(ref, query, { fragmentLength, minScore }) {
  const passes = (one, other) => localScore(one, other) >= minScore;
  return cut(ref, fragmentLength).flatMap((one, i) =>
    cut(query, fragmentLength).flatMap((other, j) =>
      [false, true]
        .filter((inverted) => passes(one, inverted ? reverseComplement(other) : other))
        .map((inverted) => String([i, j, inverted])),
    ),
  );
}

describe('fragmentMatches', () => {
  it.each([60, 100, 250])('lists only pairs that pass, and nearly all, for fragments of %d', (fragmentLength) => {
    const random = new Random(fragmentLength);
    let [found, passing] = [0, 0];
    for (let round = 0; round < 8; round++) {
      const ref = random.sequence(random.int(600, 900));
      const query =
        random.sequence(random.int(0, 99)) +
        mutate(applyInversions(ref, [{ start: 130, end: 420 }]), 0.12, random, 0.4);
      const list = fragmentMatches(ref, query, { fragmentLength });
      const expected = allPassingPairs(ref, query, list);
      expect(expected).toEqual(expect.arrayContaining(list.matches.map(String)));
      found += list.matches.length;
      passing += expected.length;
    }
    expect(passing).toBeGreaterThan(20);
    expect(found / passing).toBeGreaterThan(0.97);
  });

  it('charges a gap in either fragment exactly', () => {
    const whole = new Random(1).sequence(90, 'AC');
    const gapped = `${whole.slice(0, 40)}GGG${whole.slice(40)}`;
    for (const pair of [
      [whole, gapped],
      [gapped, whole],
    ]) {
      expect(fragmentMatches(...pair, { minScore: 170 }).matches).toEqual([[0, 0, false]]);
      expect(fragmentMatches(...pair, { minScore: 171 }).matches).toEqual([]);
    }
  });

  it('follows the kind of inversion', () => {
    const ref = new Random(2).sequence(200);
    expect(fragmentMatches(ref, reverse(ref)).matches).toEqual([]);
    expect(fragmentMatches(ref, reverse(ref), { inversion: 'reverse' }).matches).toEqual([
      [0, 1, true],
      [1, 0, true],
    ]);
  });

  it('finds nothing in N, in unrelated DNA or in nothing', () => {
    const random = new Random(3);
    expect(fragmentMatches('N'.repeat(500), 'N'.repeat(500)).matches).toEqual([]);
    expect(fragmentMatches(random.sequence(50_000), random.sequence(50_000)).matches).toEqual([]);
    expect(fragmentMatches('ACGT', '')).toMatchObject({ refLength: 1, queryLength: 0, matches: [] });
  });

  it.each([{ fragmentLength: 0 }, { fragmentLength: 1.5 }, { minScore: 0 }, { minScore: 201 }])(
    'refuses %j',
    (options) => {
      expect(() => fragmentMatches('ACGT', 'ACGT', options)).toThrow(OptionError);
    },
  );
});

describe.skipIf(!hasData)('plastids in fragments of 100', () => {
  function longInversions(...names) {
    const [ref, query] = names.map((name) => readPlainRecords(dataPath(`plastid/${name}`))[0].sequence);
    return sparseBimatching(fragmentMatches(ref, query)).blocks.filter(
      (block) => block.inverted && block.matchCount > 20,
    );
  }

  it('shows the Asteraceae inversion', () => {
    const [large] = longInversions('tobacco.gb.gz', 'sunflower.gb.gz');
    expect(Math.abs(large.refStart * 100 - 9463)).toBeLessThan(1000);
    expect(Math.abs(large.refEnd * 100 - 27_498)).toBeLessThan(1000);
  });

  it('shows no long inversion between two magnolias', () => {
    expect(longInversions('magnolia-officinalis.fa.gz', 'magnolia-grandiflora.fa.gz')).toEqual([]);
  });
});
