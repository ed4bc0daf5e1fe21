/** Linear programs in doubles, by YALPS. Variables are not negative; they and the rows are known by number. */
import { solve, type Constraint } from 'yalps';
import { largestMagnitude, type Form } from '../exact/vectors';

export type { Constraint };
export type Entry = [row: number, coefficient: number];

/** The row that holds the costs. */
export const OBJECTIVE = -1;

const MOST_PIVOTS = 20_000;

/** The form over `divisor`; by default, over its largest entry. */
export function toDoubles(form: Form, divisor = largestMagnitude(form) || 1n): number[] {
  return form.map((entry) => Number(entry) / Number(divisor));
}

/** Distinct factors from 1 to 2. YALPS cycles on these programs if many costs or bounds are equal. */
export function jitter(index: number): number {
  return 1 + ((index * Math.SQRT2) % 1);
}

/** The variables that are not 0, or nothing if the solver fails. */
export function maximise(
  constraints: [row: number, Constraint][],
  columns: Entry[][],
): Map<number, number> | undefined {
  const model = { direction: 'maximize' as const, objective: OBJECTIVE, constraints, variables: columns.entries() };
  const { status, variables } = solve(model, { maxPivots: MOST_PIVOTS, precision: 1e-9 });
  return status === 'optimal' ? new Map(variables) : undefined;
}
