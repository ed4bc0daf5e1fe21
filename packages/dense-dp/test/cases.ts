/** Seeded inputs for the kernels: lengths around the lane boundaries, and scores on both sides of 16 bits. */
import { applyInversions, mutate, Random } from '@inv/conformance';
import { compileModel, encode, PAIR_MODES } from '@inv/core-types';

export const LANE_EDGES = [0, 1, 2, 3, 4, 5, 7, 8, 9, 11, 12, 13, 15, 16, 17, 23, 24, 25, 31, 32, 33];
export const LONGER = [47, 48, 49, 63, 64, 65, 95, 127, 128, 129];
export const MOST_IN_16_BITS = 32_767;

function randomBlockScoring(random, scale) {
  const piece = (open, extend) => ({ open: random.int(0, open) * scale, extend: random.int(0, extend) * scale });
  const scores = Array.from('ACGT', (row) =>
    Array.from('ACGT', (column) => (row === column ? random.int(1, 6) : random.int(-7, 1)) * scale),
  );
  return {
    match: random.int(1, 5) * scale,
    mismatch: random.int(0, 7) * scale,
    gaps: random.chance(0.5) ? [piece(6, 4)] : [piece(6, 4), piece(30, 2)],
    ...(random.chance(0.2) && { matrix: { alphabet: 'ACGT', scores } }),
  };
}

function randomQuery(random, ref, lengths, alphabet) {
  if (random.chance(0.3)) return random.sequence(random.pick(lengths), alphabet);
  const start = random.int(0, ref.length);
  const end = random.int(start, ref.length);
  const changed = random.pick([
    ref,
    applyInversions(ref, [{ start, end }]),
    // A moved piece takes the best path far from the main diagonal.
    ref.slice(start) + ref.slice(0, start),
    ref.slice(0, start) + ref.slice(end),
  ]);
  return mutate(changed, random.pick([0, 0.1, 0.3]), random, 0.4);
}

/** `replay` is the failing case, ready to paste. */
export function* randomCases(seed, count, lengths) {
  const random = new Random(seed);
  for (let index = 0; index < count; index++) {
    // The middle scales put totals just under and just over what 16 bits hold.
    const scale = random.pick([1, 1, 1, 20, 40, 90, 200, 400, 5000]);
    const scoring = {
      ...randomBlockScoring(random, scale),
      inversionPenalty: random.int(0, 10) * scale,
      minInversionScore: random.chance(0.4) ? null : random.int(-6, 25) * scale,
      ...(random.chance(0.3) && { inverted: randomBlockScoring(random, scale) }),
    };
    const options = { scoring, mode: random.pick(PAIR_MODES), inversion: random.pick(['revcomp', 'reverse']) };
    const hasMatrix = scoring.matrix ?? scoring.inverted?.matrix;
    const alphabet = random.pick(['ACGT', 'ACGT', 'AT', hasMatrix ? 'ACG' : 'ACGTN']);
    const ref = random.sequence(random.pick(lengths), alphabet);
    const letters = [ref, randomQuery(random, ref, lengths, alphabet)];
    const model = compileModel(options);
    const problem = { ref: encode(ref, model), query: encode(letters[1], model), model, mode: options.mode };
    yield { ...problem, problem, letters, options, scale, random, replay: JSON.stringify([...letters, options]) };
  }
}
