import { mutate, Random } from '@inv/conformance';
import { compileModel, encode, scoreCigar } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { LANE_EDGES, LONGER } from '../../test/cases';
import { plainScore } from '../../test/twins';
import { traceInStrip } from './strip';

describe('traceInStrip', () => {
  it('scores as its twin does in the same diagonals, with a path that earns the score', () => {
    const random = new Random(1);
    let [compared, shutOut] = [0, 0];
    while (compared < 3000) {
      const gaps = [{ open: random.int(0, 8), extend: random.int(0, 4) }];
      const scoring = { match: random.pick([1, 2, 5, 63]), mismatch: random.pick([0, 1, 4, 63]), gaps };
      const model = compileModel({ scoring });
      const letters = random.sequence(random.pick([...LANE_EDGES, ...LONGER]), random.pick(['ACGT', 'AT', 'ACGTN']));
      const cut = random.pick([0, random.int(0, Math.min(20, letters.length))]);
      const other = mutate(letters.slice(cut) + letters.slice(0, cut), random.pick([0, 0.1, 0.4]), random, 0.5);
      const [ref, query] = [encode(letters, model), encode(other, model)];
      const difference = query.length - ref.length;
      if (Math.abs(difference) > 28) continue;
      // The widest band that the strip takes. The strip is then at most two diagonals wider on each side.
      const band = (30 - Math.abs(difference)) >> 1;
      const trace = traceInStrip(
        ref,
        query,
        model.direct,
        Math.min(0, difference) - band,
        Math.max(0, difference) + band,
      );
      const replay = JSON.stringify([letters, other, scoring]);
      expect(trace.score, replay).toBeGreaterThanOrEqual(plainScore(ref, query, model.direct, 'global', band));
      expect(trace.score, replay).toBeLessThanOrEqual(plainScore(ref, query, model.direct, 'global', band + 2));
      expect(scoreCigar(trace.cigar, ref, query, model.direct) + 0, replay).toBe(trace.score);
      if (trace.score < plainScore(ref, query, model.direct)) shutOut++;
      compared++;
    }
    expect(shutOut).toBeGreaterThan(50);
  });

  it('leaves two gap pieces, uneven matrices, large scores and other widths to the table', () => {
    const gaps = [{ open: 4, extend: 2 }];
    const scores = [
      [2, -4, -1, -4],
      [-4, 2, -4, -1],
      [-1, -4, 2, -4],
      [-4, -1, -4, 2],
    ];
    const codes = new Uint8Array(40);
    const trace = (scoring, band) => traceInStrip(codes, codes, compileModel({ scoring }).direct, -band, band);
    expect(trace({ gaps }, 9)?.score).toBe(80);
    for (const scoring of [{}, { gaps, matrix: { alphabet: 'ACGT', scores } }, { gaps, mismatch: 64 }])
      expect(trace(scoring, 9)).toBeUndefined();
    for (const band of [8, 16]) expect(trace({ gaps }, band)).toBeUndefined();
  });
});
