/**
 * Turns x into y with operations at cost 1 and substitutions at cost c, which may lie inside operations.
 *
 *   cost(e) = min( cost(e−1) + c·[x[e−1] ≠ y[e−1]],
 *                  cost(s) + 1 + c·mismatches(operation on x[s, e), y[s, e)) )
 *
 * An inversion's mismatches are those of the one inside it with the same centre, plus two comparisons. A translocation's
 * are a sliding sum for each length of half. O(nL) time and O(n) space, for operations of up to L letters.
 */
import { invertLetters } from '@inv/core-types';
import type { Budget } from '../budget';
import { INVERSION, KEEP, TRANSLOCATION, type Operation } from '../operations';
import type { Rules } from '../options';
import { PrefixTable, TOLERANCE } from './prefix-table';

function differ(a: number, b: number): number {
  // Without a branch, which would be mispredicted on every fourth base.
  return ((a ^ b) + 255) >> 8;
}

export class DenseSolver {
  /** What one call of `solve` spends. */
  readonly steps: number;
  private readonly x: Uint8Array;
  /** x as it reads inside an inversion, but in its own order. */
  private readonly complement: Uint8Array;
  private readonly rules: Rules;
  private readonly substitutionCost: number;
  private readonly budget: Budget;
  private readonly table: PrefixTable;
  private readonly byCentre: Int32Array;
  private readonly byHalf: Int32Array;

  /** A `substitutionCost` of Infinity forbids substitutions. */
  constructor(x: Uint8Array, rules: Rules, substitutionCost: number, budget: Budget) {
    this.x = x;
    this.complement = invertLetters(x, rules.inversion).reverse();
    this.rules = rules;
    this.substitutionCost = substitutionCost;
    this.budget = budget;
    this.table = new PrefixTable(x.length);
    this.byCentre = new Int32Array(2 * x.length);
    this.byHalf = new Int32Array(x.length);
    this.steps = 0;
    for (let end = 1; end <= x.length; end++) this.steps += this.stepsAt(end);
  }

  /** The cheapest operations towards the letters of `text` from `offset` on. */
  solve(text: Uint8Array, offset: number, maxCost: number): Operation[] | undefined {
    const { x, table } = this;
    const y = text.subarray(offset, offset + x.length);
    this.budget.require(this.steps);
    table.clear(x.length);
    this.byCentre.fill(0);
    this.byHalf.fill(0);
    for (let end = 1; end <= x.length; end++) {
      table.offer(KEEP, end - 1, end, x[end - 1] === y[end - 1] ? 0 : this.substitutionCost);
      this.offerInversions(y, end);
      this.offerTranslocations(y, end);
      this.budget.spend(this.stepsAt(end));
    }
    return table.operations(maxCost);
  }

  private stepsAt(end: number): number {
    return 1 + Math.min(end, this.rules.maxInversion) + Math.min(end - 1, this.rules.maxHalf);
  }

  private offerInversions(y: Uint8Array, end: number): void {
    const { complement, byCentre } = this;
    const { minInversion, maxInversion } = this.rules;
    const last = end - 1;
    for (let start = last; start >= 0 && end - start <= maxInversion; start--) {
      const outer = differ(complement[last], y[start]) + (start < last ? differ(complement[start], y[last]) : 0);
      const mismatches = (byCentre[start + last] += outer);
      if (end - start >= minInversion) this.offer(INVERSION, start, end, mismatches);
    }
  }

  private offerTranslocations(y: Uint8Array, end: number): void {
    const { x, byHalf } = this;
    const { minHalf, maxHalf } = this.rules;
    const last = end - 1;
    for (let half = minHalf; half <= maxHalf && half < end; half++) {
      const middle = last - half;
      const leaving = middle - half;
      let mismatches = byHalf[half] + differ(x[last], y[middle]) + differ(x[middle], y[last]);
      if (leaving >= 0) mismatches -= differ(x[middle], y[leaving]) + differ(x[leaving], y[middle]);
      byHalf[half] = mismatches;
      if (leaving >= -1) this.offer(TRANSLOCATION, leaving + 1, end, mismatches);
    }
  }

  private offer(kind: number, start: number, end: number, mismatches: number): void {
    const { table } = this;
    const cost = mismatches === 0 ? 1 : 1 + mismatches * this.substitutionCost;
    if (table.cost[start] + cost < table.cost[end] + TOLERANCE) table.offer(kind, start, end, cost);
  }
}
