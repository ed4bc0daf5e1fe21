/**
 * The lexicographic dual simplex method, in whole numbers: minimises x₁, then x₂, … over x ≥ lower and rows ≥ 0.
 *
 * Column 0 of the basis inverse is the vertex, and the others are the edges that leave it, all lexicographically
 * positive. A violated row enters along the edge that raises x least, so x rises at every pivot and cannot cycle.
 * The inverse is held times its determinant, so every division is exact (Bareiss). O(d²) a pivot in d variables.
 */
import Fraction from 'fraction.js';
import { dot, lowestTerms, type Form, type Point } from './vectors';

/** Asks that `form` be at least 0. */
export interface Row {
  form: Form;
}

export class DualSimplex<Kind extends Row = Row> {
  private readonly columns: bigint[][];
  private readonly bounds: Row[];
  /** The row that each edge leaves; nothing for a lower bound. */
  private readonly basis: (Kind | undefined)[];

  constructor(lower: readonly bigint[]) {
    const unit = (axis: number): bigint[] => lower.map((_, other) => (other === axis ? 1n : 0n));
    this.columns = [[1n, ...lower], ...lower.map((_, axis) => [0n, ...unit(axis)])];
    this.bounds = lower.map((bound, axis) => ({ form: [-bound, ...unit(axis)] }));
    this.basis = this.columns.map(() => undefined);
  }

  /**
   * Pivots until `separate`, which returns the row that a vertex is likeliest to violate, finds none that it does.
   * Returns the vertex, or nothing if the rows cannot all hold. A later call may know more rows, and starts from here.
   */
  solve(separate: (vertex: Point) => Kind | undefined): Point | undefined {
    for (;;) {
      const vertex = this.columns[0];
      const bound = mostViolated(this.bounds, vertex);
      const row = bound ? undefined : separate(vertex);
      const form = (bound ?? row)?.form;
      if (!form || dot(form, vertex) >= 0n) return lowestTerms(vertex);
      const edge = this.pivot(form);
      if (edge === 0) return undefined;
      this.basis[edge] = row;
    }
  }

  /** The dual solution: the rows that hold x₁ up, and the weight of each. */
  multipliers(): { row: Kind; weight: Fraction }[] {
    return this.basis.flatMap((row, edge) => {
      const weight = new Fraction(this.columns[edge][1], this.columns[0][0]);
      return row && weight.gt(0) ? [{ row, weight }] : [];
    });
  }

  /** Returns the edge taken, or 0 if none leads towards the row. */
  private pivot(form: Form): number {
    const { columns } = this;
    const rates = columns.map((column) => dot(form, column));
    let edge = 0;
    for (let other = 1; other < columns.length; other++) {
      if (rates[other] <= 0n) continue;
      if (edge === 0 || precedes(columns[other], rates[other], columns[edge], rates[edge])) edge = other;
    }
    if (edge === 0) return 0;
    const determinant = columns[0][0];
    columns.forEach((column, index) => {
      if (index === edge) return;
      for (let slot = 0; slot < column.length; slot++) {
        column[slot] = (rates[edge] * column[slot] - rates[index] * columns[edge][slot]) / determinant;
      }
    });
    return edge;
  }
}

/** Whether left / leftRate is lexicographically below right / rightRate. */
function precedes(left: Point, leftRate: bigint, right: Point, rightRate: bigint): boolean {
  for (let slot = 1; slot < left.length; slot++) {
    const difference = left[slot] * rightRate - right[slot] * leftRate;
    if (difference !== 0n) return difference < 0n;
  }
  return false;
}

export function mostViolated<Kind extends Row>(rows: readonly Kind[], vertex: Point): Kind | undefined {
  let worst: Kind | undefined;
  let least = 0n;
  for (const row of rows) {
    const value = dot(row.form, vertex);
    if (value < least) [worst, least] = [row, value];
  }
  return worst;
}

/** Puts a new first variable, the one to minimise, into a form or takes it out of a vertex. */
export function withObjective(form: Form, coefficient: bigint): Form {
  return [form[0], coefficient, ...form.slice(1)];
}

export function withoutObjective(vertex: Point): Point {
  return [vertex[0], ...vertex.slice(2)];
}

/** The lexicographic minimum over a fixed list of forms, less its first variable. */
export function solveForms(lower: readonly bigint[], forms: readonly Form[]): Point | undefined {
  const rows = forms.map((form) => ({ form }));
  const vertex = new DualSimplex(lower).solve((point) => mostViolated(rows, point));
  return vertex && lowestTerms(withoutObjective(vertex));
}
