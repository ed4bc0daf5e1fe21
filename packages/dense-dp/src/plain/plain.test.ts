import { mutate, oracleScore, Random } from '@inv/conformance';
import { compileModel, encode, LimitError, OptionError, rescore, scoreCigar } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { LANE_EDGES, LONGER, MOST_IN_16_BITS, randomCases } from '../../test/cases';
import { plainExtension, plainScore } from '../../test/twins';
import { alignPlain } from './align-plain';
import { alignBanded, alignGlobal, bestLocalScore } from './banded';
import { extendAlignment } from './extend';

const MIXED = [...LANE_EDGES, ...LONGER];
const defaults = compileModel();

function expectSound(path, { ref, query, model, mode, replay }) {
  const [rows, columns] = [ref.subarray(path.refStart, path.refEnd), query.subarray(path.queryStart, path.queryEnd)];
  expect(scoreCigar(path.cigar, rows, columns, model.direct) + 0, replay).toBe(path.score);
  if (mode !== 'local') expect(columns.length, replay).toBe(query.length);
  if (mode === 'global') expect(rows.length, replay).toBe(ref.length);
}

function relatedPair(random, length, divergence) {
  const letters = random.sequence(length);
  return [letters, mutate(letters, divergence, random, 0.3)];
}

describe('alignPlain', () => {
  it('agrees with its twin and with the oracle', () => {
    let wide = 0;
    for (const { ref, query, model, mode, letters, options, replay } of randomCases(1, 1200, LANE_EDGES)) {
      const result = alignPlain(...letters, options);
      const scoring = { ...options.scoring, inversionPenalty: Infinity };
      expect(result.score, replay).toBe(plainScore(ref, query, model.direct, mode));
      expect(result.score, replay).toBe(oracleScore(...letters, { ...options, scoring }));
      expect(rescore(result, ...letters, options), replay).toBe(result.score);
      if (Math.abs(result.score) > MOST_IN_16_BITS) wide++;
    }
    expect(wide).toBeGreaterThan(50);
  });

  it.each([15_900, 16_000, 16_383, 16_384, 17_000])('gains two points a letter over %i equal letters', (length) => {
    const letters = new Random(length).sequence(length);
    for (const mode of ['global', 'local']) {
      expect(alignPlain(letters, letters, { mode, band: 4 })).toMatchObject({
        score: 2 * length,
        blocks: [{ cigar: `${length}=` }],
      });
    }
  });

  it('refuses bad options, and tables or scores that do not fit', () => {
    const genome = 'A'.repeat(200_000);
    expect(() => alignPlain('A', 'A', { band: -1 })).toThrow(OptionError);
    expect(() => alignPlain('A', 'A', { mode: 'split' })).toThrow(OptionError);
    expect(() => alignPlain(genome, genome, { mode: 'local' })).toThrow(LimitError);
    expect(() => alignPlain(genome, genome, { scoring: { match: 5000 } })).toThrow(LimitError);
  });
});

describe('alignBanded', () => {
  it('scores between its twin in that band and its twin in one a vector wider', () => {
    let shutOut = 0;
    for (const pair of randomCases(2, 900, MIXED)) {
      const { ref, query, model, mode, random } = pair;
      const band = random.pick([0, 1, 3, 4, 7, 8, 9, 16]);
      const replay = `band ${band}: ${pair.replay}`;
      const path = alignBanded(ref, query, model.direct, { mode, band });
      expect(path.score, replay).toBeGreaterThanOrEqual(plainScore(ref, query, model.direct, mode, band));
      expect(path.score, replay).toBeLessThanOrEqual(plainScore(ref, query, model.direct, mode, band + 7));
      expectSound(path, { ...pair, replay });
      if (path.score < alignBanded(ref, query, model.direct, { mode }).score) shutOut++;
    }
    expect(shutOut).toBeGreaterThan(30);
  });

  it('holds the losses of a band that forces thousands of mismatches', () => {
    const [ref, query] = ['A', 'C'].map((letter) => encode(letter.repeat(3000), defaults));
    const model = compileModel({ scoring: { match: 1, mismatch: 40, gaps: [{ open: 900, extend: 0 }] } });
    const path = alignBanded(ref, query, model.direct, { band: 0 });
    expect(path.score).toBeLessThan(-MOST_IN_16_BITS);
    expectSound(path, { ref, query, model, mode: 'global' });
  });
});

describe('alignGlobal', () => {
  it('widens its band until it agrees with its twin', () => {
    let widened = 0;
    for (const pair of randomCases(3, 600, MIXED)) {
      const { ref, query, model, replay } = pair;
      const [path, narrow] = [Infinity, 0].map((widest) => alignGlobal(ref, query, model.direct, widest));
      expect(path.score, replay).toBe(plainScore(ref, query, model.direct));
      for (const one of [path, narrow]) expectSound(one, { ...pair, mode: 'global' });
      if (narrow.score < path.score) widened++;
    }
    expect(widened).toBeGreaterThan(20);
  });
});

describe('bestLocalScore', () => {
  it('agrees with its twin', () => {
    let wide = 0;
    for (const { ref, query, model, replay } of randomCases(4, 600, MIXED)) {
      const score = bestLocalScore(ref, query, model.direct);
      expect(score, replay).toBe(plainScore(ref, query, model.direct, 'local'));
      if (score > MOST_IN_16_BITS) wide++;
    }
    expect(wide).toBeGreaterThan(30);
  });
});

describe('extendAlignment', () => {
  function extend(pair, drop, direction) {
    const { ref, query, model, replay } = pair;
    const path = extendAlignment(ref, query, model.direct, { drop, direction });
    expectSound(path, { ...pair, mode: 'local' });
    const forward = direction === 'forward';
    expect(path, replay).toMatchObject(
      forward ? { refStart: 0, queryStart: 0 } : { refEnd: ref.length, queryEnd: query.length },
    );
    const [rows, columns] = [ref, query].map((codes) => (forward ? codes : codes.toReversed()));
    return { path, optimum: plainExtension(rows, columns, model.direct) };
  }

  it.each(['forward', 'backward'])('agrees with its twin, %s, when no cell is dropped', (direction) => {
    for (const pair of randomCases(5, 400, MIXED)) {
      // No cell is further under the best than this.
      const drop = (12 * (pair.ref.length + pair.query.length) + 60) * pair.scale;
      const { path, optimum } = extend(pair, drop, direction);
      expect(path.score, pair.replay).toBe(optimum);
    }
  });

  it('gives a sound path whatever the drop', () => {
    let stoppedShort = 0;
    for (const pair of randomCases(6, 500, [...MIXED, 191, 192, 193])) {
      const { random, scale, replay } = pair;
      const drop = random.pick([0, 1, 5, 20]) * scale;
      const { path, optimum } = extend(pair, drop, random.pick(['forward', 'backward']));
      expect(path.score, replay).toBeGreaterThanOrEqual(0);
      expect(path.score, replay).toBeLessThanOrEqual(optimum);
      if (path.score < optimum) stoppedShort++;
    }
    expect(stoppedShort).toBeGreaterThan(20);
  });

  it.each([191, 192, 193, 384, 576, 700])('follows %i related letters across its windows, then stops', (length) => {
    const random = new Random(length);
    for (const direction of ['forward', 'backward']) {
      const [ref, query] = relatedPair(random, length, 0.08).map((letters) => {
        const codes = encode(letters + random.sequence(150), defaults);
        return direction === 'forward' ? codes : codes.reverse();
      });
      const { path, optimum } = extend({ ref, query, model: defaults }, 60, direction);
      expect(path.score).toBe(optimum);
    }
  });

  it('adds up past 16 bits', () => {
    const codes = encode(new Random(7).sequence(20_000), defaults);
    expect(extendAlignment(codes, codes, defaults.direct, { drop: 40 }).score).toBe(40_000);
  });
});
