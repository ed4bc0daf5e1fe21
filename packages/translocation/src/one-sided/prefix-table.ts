import { KEEP, toOperation, type Operation } from '../operations';

/** Sums of a fractional substitution cost that differ by less than this are a tie. */
export const TOLERANCE = 1e-9;

/** The cheapest way found to turn each prefix of x into that of y. Ties go to fewer letters inside operations. */
export class PrefixTable {
  readonly cost: Float64Array;
  private readonly covered: Int32Array;
  /** The last piece of each prefix. */
  private readonly start: Int32Array;
  private readonly kind: Uint8Array;

  constructor(length: number) {
    this.cost = new Float64Array(length + 1);
    this.covered = new Int32Array(length + 1);
    this.start = new Int32Array(length + 1);
    this.kind = new Uint8Array(length + 1);
    this.clear(length);
  }

  /** Forgets the prefixes of up to `length` letters. */
  clear(length: number): void {
    for (let end = 1; end <= length; end++) this.cost[end] = Infinity;
  }

  improves(kind: number, start: number, end: number, pieceCost: number): boolean {
    const excess = this.cost[start] + pieceCost - this.cost[end];
    return excess < -TOLERANCE || (excess < TOLERANCE && this.coveredWith(kind, start, end) < this.covered[end]);
  }

  offer(kind: number, start: number, end: number, pieceCost: number): void {
    if (!this.improves(kind, start, end, pieceCost)) return;
    this.cost[end] = this.cost[start] + pieceCost;
    this.covered[end] = this.coveredWith(kind, start, end);
    this.start[end] = start;
    this.kind[end] = kind;
  }

  /** The operations for the whole string, from left to right, if it was reached within `maxCost`. */
  operations(maxCost: number): Operation[] | undefined {
    const length = this.cost.length - 1;
    if (this.cost[length] === Infinity || this.cost[length] > maxCost + TOLERANCE) return undefined;
    const operations: Operation[] = [];
    for (let end = length; end > 0; end = this.start[end]) {
      if (this.kind[end] !== KEEP) operations.push(toOperation(this.kind[end], this.start[end], end));
    }
    return operations.reverse();
  }

  private coveredWith(kind: number, start: number, end: number): number {
    return this.covered[start] + (kind === KEEP ? 0 : end - start);
  }
}
