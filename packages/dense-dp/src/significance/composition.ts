import type { BlockModel, Letters, Model } from '@inv/core-types';

/** The share of each code. Ambiguous letters are left out, which can only make chance matches look likelier. */
export type Composition = Float64Array;

/** Counting more letters than this would not change a share by a hundredth. */
const MOST_SAMPLED = 20_000;

/** So that a short sequence does not look extreme, the prior counts as this many letters more. */
const PRIOR_LETTERS = 50;

/** The default prior is even shares. */
export function compositionOf(sequences: readonly Letters[], model: Model, prior?: Composition): Composition {
  const { size, matchable } = model.inverted;
  const counts = new Float64Array(256);
  const total = sequences.reduce((sum, letters) => sum + letters.length, 0);
  // A step that is a multiple of 3 would see one position of every codon.
  const step = 3 * Math.floor(total / MOST_SAMPLED / 3) + 1;
  for (const letters of sequences) {
    for (let index = 0; index < letters.length; index += step) {
      counts[model.codeOfByte[(typeof letters === 'string' ? letters.charCodeAt(index) : letters[index]) & 255]]++;
    }
  }
  const weights = counts
    .slice(0, size)
    .map((count, code) => (code < matchable ? count + PRIOR_LETTERS * (prior?.[code] ?? 1 / matchable) : 0));
  return normalised(weights);
}

export function normalised(weights: Float64Array): Composition {
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** DNA in which both strands look alike. */
export function dnaComposition(percentAT: number): Composition {
  return normalised(Float64Array.of(percentAT, 100 - percentAT, 100 - percentAT, percentAT, 0));
}

/**
 * λ of alignments without gaps: the positive root of Σ p(a) q(b) exp(λ s(a, b)) = 1 (Karlin and Altschul 1990).
 * It is 0 where the mean score of a pair is not negative, and ∞ where no pair scores above 0.
 */
export function gaplessLambda(model: BlockModel, refShares: Float64Array, queryShares: Float64Array): number {
  const { scores, size } = model;
  const chances = new Map<number, number>();
  scores.forEach((score, pair) => {
    const chance = refShares[Math.floor(pair / size)] * queryShares[pair % size];
    if (chance > 0) chances.set(score, (chances.get(score) ?? 0) + chance);
  });
  const terms = [...chances];
  if (terms.reduce((mean, [score, chance]) => mean + score * chance, 0) >= 0) return 0;

  // The sum is convex, so Newton's method descends to the root from any point where one term alone reaches 1.
  let lambda = Math.min(...terms.map(([score, chance]) => (score > 0 ? -Math.log(chance) / score : Infinity)));
  for (let step = lambda; step > 1e-9 * lambda; lambda -= step) {
    let [sum, slope] = [0, 0];
    for (const [score, chance] of terms) {
      const term = chance * Math.exp(lambda * score);
      sum += term;
      slope += term * score;
    }
    step = (sum - 1) / slope;
  }
  return lambda;
}
