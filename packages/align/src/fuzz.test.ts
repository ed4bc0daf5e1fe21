import { mutate, oracleScore, Random, reverseComplement } from '@inv/conformance';
import { spanOf } from '@inv/core-types';
import { expect, it } from 'vitest';
import { alignChecked } from '../test/check';

/** Inverts, moves, copies, replaces and masks stretches of any size. */
function scramble(sequence, random) {
  let result = sequence;
  for (let count = random.int(0, 8); count > 0; count--) {
    const start = random.chance(0.1) ? 0 : random.int(0, result.length);
    const end = start + random.logUniformInt(1, sequence.length);
    const [before, piece, after] = [result.slice(0, start), result.slice(start, end), result.slice(end)];
    result = random.pick([
      () => before + reverseComplement(piece) + after,
      () => before + reverseComplement(piece) + after,
      () => before + after + piece,
      () => before + piece + piece + after,
      () => before + piece + random.sequence(random.int(0, 50)) + reverseComplement(piece) + after,
      () => before + random.sequence(random.int(0, 2 * piece.length)) + after,
      () => before + 'N'.repeat(piece.length) + after,
      () => before + random.sequence(random.int(1, 5)).repeat(random.int(5, 50)) + piece + after,
    ])();
  }
  return result || sequence;
}

function randomOptions(random) {
  const scoring = random.pick([
    {},
    {},
    { minInversionScore: 12, inversionPenalty: 4 },
    { match: 1, mismatch: 1, gaps: [{ open: 2, extend: 1 }] },
    { match: 200, mismatch: 400, gaps: [{ open: 400, extend: 200 }], inversionPenalty: 1600, minInversionScore: 2000 },
    { inverted: { match: 3, mismatch: 5 }, minInversionScore: 40 },
  ]);
  return {
    scoring,
    mode: random.pick(['split', 'split', 'split', 'local', 'global', 'semiglobal']),
    strand: random.pick(['both', 'both', 'forward']),
    inversion: random.pick(['revcomp', 'revcomp', 'revcomp', 'reverse']),
    circular: random.chance(0.3),
  };
}

const ROUNDS = Number(process.env.INV_SLOW ? 10_000 : 400);

it('gives valid alignments and events for scrambled sequences, under any options', () => {
  let events = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = new Random(seed);
    const ref = scramble(random.sequence(random.logUniformInt(20, 8000)), random);
    const changed = mutate(scramble(ref, random), random.pick([0, 0.01, 0.05, 0.2, 0.3]), random);
    const query = random.chance(0.3) ? reverseComplement(changed) : changed;
    const options = { ...randomOptions(random), method: 'seeded' };
    const cut = options.mode === 'split' && random.chance(0.3) ? random.int(1, ref.length) : 0;
    const records = cut
      ? [ref.slice(0, cut), ref.slice(cut)].map((sequence, index) => ({ name: `r${index}`, sequence }))
      : ref;
    try {
      const { alignments, inversions } = alignChecked(records, query, options);
      const spans = alignments.map(({ blocks }) => spanOf(blocks));
      const wholeQuery = { queryStart: 0, queryEnd: query.length };
      if (options.mode === 'global') expect(spans).toEqual([{ refStart: 0, refEnd: ref.length, ...wholeQuery }]);
      if (options.mode === 'semiglobal') expect(spans).toMatchObject([wholeQuery]);
      if (options.strand === 'forward') expect(alignments.filter(({ strand }) => strand === '-')).toEqual([]);
      for (const { refStart, refEnd, queryStart, queryEnd } of inversions) {
        expect(refStart >= 0 && refStart < refEnd && queryStart >= 0 && queryStart < queryEnd).toBe(true);
        if (!options.circular) expect(refEnd <= ref.length && queryEnd <= query.length).toBe(true);
      }
      events += inversions.length;
    } catch (cause) {
      throw new Error(`Seed ${seed}, ${JSON.stringify(options)}: ${cause.message}`, { cause });
    }
  }
  expect(events).toBeGreaterThan(ROUNDS / 10);
});

it('equals the oracle on the better strand by default, and the seeded method never beats it', () => {
  const scoring = { match: 2, mismatch: 4, gaps: [{ open: 4, extend: 2 }], inversionPenalty: 4, minInversionScore: 10 };
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const ref = random.sequence(random.int(10, 30));
    const query = mutate(scramble(ref, random), 0.05, random).slice(0, 35);
    const mode = random.pick(['global', 'semiglobal', 'local']);
    const best = Math.max(...[query, reverseComplement(query)].map((one) => oracleScore(ref, one, { scoring, mode })));
    const score = (method) => alignChecked(ref, query, { scoring, mode, method }).alignments[0]?.score ?? 0;
    expect(score('auto'), `seed ${seed}`).toBe(best);
    expect(score('seeded'), `seed ${seed}`).toBeLessThanOrEqual(best);
  }
});
