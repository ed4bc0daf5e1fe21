/**
 * A lower bound on the shortfall, found in doubles and confirmed in rationals.
 *
 * Take weights λ ≥ 0 for the rivals, at most 1 in all for each reference, and μ ≥ 0 for the rules. Then
 * Σ λ·gain − Σ μ·rule is nowhere above the total shortfall, so its least value within the parameters' limits is a bound.
 * That holds for any weights: an error of the solver can weaken the bound, but not falsify it.
 */
import Fraction from 'fraction.js';
import { largestMagnitude, ZERO, type Form } from '../exact/vectors';
import { ENTRY_LIMIT } from '../model/free-matrix';
import type { Bound, Proof } from './bound';
import { jitter, OBJECTIVE, maximise, toDoubles, type Constraint, type Entry } from './float-solver';
import type { Problem, Rival } from './problem';

const WEIGHT_DENOMINATOR = 10n ** 9n;
/** The bound holds for penalties up to this. Without a limit, the least rounding error would void it. */
const PENALTY_LIMIT = 1000n;
const LOOSENESS = 1e-6;

/** A rival's gain, or a rule negated. The solver sees it over `divisor`. */
interface Term {
  form: Form;
  divisor: bigint;
  rival?: Rival;
  reference?: number;
}

function findWeights({ space, pools }: Problem, terms: readonly Term[]): Map<number, number> | undefined {
  const constraints: [number, Constraint][] = [
    ...space.axes.map((_, axis): [number, Constraint] => [axis, { min: -LOOSENESS * jitter(axis) }]),
    ...pools.map((_, index): [number, Constraint] => [space.dimension + index, { max: 1 }]),
  ];
  const columns = terms.map(({ form, divisor, reference }): Entry[] => {
    const [constant, ...rates] = toDoubles(form, divisor);
    const atLower = rates.reduce((sum, rate, axis) => sum + rate * Number(space.axes[axis].lower), constant);
    const share: Entry[] = reference === undefined ? [] : [[space.dimension + reference, 1]];
    return [[OBJECTIVE, atLower], ...rates.entries(), ...share];
  });
  return maximise(constraints, columns);
}

function confirm(problem: Problem, terms: readonly Term[], weights: Map<number, number>): Omit<Bound, 'point'> {
  const { axes, scale } = problem.space;
  const unused = problem.pools.map(() => WEIGHT_DENOMINATOR);
  const total = [0, ...axes].map(() => ZERO);
  const proof: Proof = new Map();
  for (const [index, double] of weights) {
    const { form, divisor, rival, reference } = terms[index];
    let weight = BigInt(Math.max(0, Math.round(double * Number(WEIGHT_DENOMINATOR))));
    if (reference !== undefined && weight > unused[reference]) weight = unused[reference];
    if (reference !== undefined) unused[reference] -= weight;
    if (rival && weight > 0n) proof.set(rival, new Fraction(weight, WEIGHT_DENOMINATOR));
    // Rounding a rule's weight to the rivals' grid keeps the denominators small.
    const factor = new Fraction((weight * scale * WEIGHT_DENOMINATOR) / divisor, WEIGHT_DENOMINATOR ** 2n);
    form.forEach((entry, slot) => entry !== 0n && (total[slot] = total[slot].add(factor.mul(entry))));
  }
  const least = axes.reduce((sum, { lower, codes }, axis) => {
    const rate = total[axis + 1];
    return sum.add(rate.mul(rate.gte(0) ? lower : codes ? ENTRY_LIMIT : PENALTY_LIMIT));
  }, total[0]);
  return { value: least.lt(0) ? ZERO : problem.meanGain(least), proof };
}

export function boundFromDual(
  problem: Problem,
  counts: (rival: Rival, reference: number) => boolean,
): Omit<Bound, 'point'> {
  const { pools, rules, space } = problem;
  const terms: Term[] = [
    ...rules.map((rule) => ({ form: rule.map((entry) => -entry), divisor: largestMagnitude(rule) || 1n })),
    ...pools.flatMap((pool, reference) =>
      pool
        .slice(1)
        .filter((rival) => counts(rival, reference))
        .map((rival) => ({ form: rival.gain, divisor: space.scale, rival, reference })),
    ),
  ];
  const weights = problem.best?.shortfall.gt(0) ? findWeights(problem, terms) : undefined;
  return confirm(problem, terms, weights ?? new Map<number, number>());
}
