/**
 * Turns x into y with no substitution. The recurrence is that of dense.ts, pushed forward from the prefixes that can
 * be reached. Operations shorter than a seed are tried one by one, and longer ones where x or its inversion holds the
 * next seed of y.
 *
 * On DNA that takes O(log n) for each prefix reached, and a y that is unrelated is dropped after a few letters.
 * Repeats can make it cubic, so once it has cost as much as the dense method would, that one takes over: O(nL) at worst.
 */
import { invertLetters } from '@inv/core-types';
import type { Budget } from '../budget';
import { INVERSION, KEEP, TRANSLOCATION, type Operation } from '../operations';
import type { Rules } from '../options';
import { DenseSolver } from './dense';
import { PrefixTable } from './prefix-table';

/** The positions of a string's seeds, chained by hash. A collision only costs a comparison. */
class SeedIndex {
  readonly next: Int32Array;
  private readonly heads: Int32Array;
  private readonly shift: number;
  private readonly seedLength: number;

  constructor(letters: Uint8Array, seedLength: number) {
    this.seedLength = seedLength;
    this.shift = Math.clz32(letters.length | 1);
    this.heads = new Int32Array(2 ** (32 - this.shift)).fill(-1);
    this.next = new Int32Array(letters.length);
    for (let position = 0; position + seedLength <= letters.length; position++) {
      const bucket = this.bucketOf(letters, position);
      this.next[position] = this.heads[bucket];
      this.heads[bucket] = position;
    }
  }

  /** The head of the chain for the seed at `position` of `text`. Chains end in −1. */
  first(text: Uint8Array, position: number): number {
    return this.heads[this.bucketOf(text, position)];
  }

  private bucketOf(text: Uint8Array, position: number): number {
    let hash = 0;
    for (let index = 0; index < this.seedLength; index++) hash = Math.imul(hash ^ text[position + index], 0x9e3779b1);
    return hash >>> this.shift;
  }
}

export class SeededSolver {
  private readonly length: number;
  /** x, then its inversion. */
  private readonly pool: Uint8Array;
  private readonly seedLength: number;
  private readonly seeds: SeedIndex;
  private readonly rules: Rules;
  private readonly budget: Budget;
  private readonly table: PrefixTable;
  private readonly dense: DenseSolver;
  /** The longest prefix reached, and so the part of the table that the next call must clear. */
  private furthest = 0;

  constructor(x: Uint8Array, rules: Rules, budget: Budget) {
    this.length = x.length;
    this.pool = new Uint8Array(2 * x.length);
    this.pool.set(x);
    this.pool.set(invertLetters(x, rules.inversion), x.length);
    // Long enough for a seed to occur about once in random DNA.
    this.seedLength = 1 + Math.ceil(Math.log2(x.length + 1) / 2);
    this.seeds = new SeedIndex(this.pool, this.seedLength);
    this.rules = rules;
    this.budget = budget;
    this.table = new PrefixTable(x.length);
    this.dense = new DenseSolver(x, rules, Infinity, budget);
  }

  /** The fewest operations towards the letters of `text` from `offset` on. */
  solve(text: Uint8Array, offset: number, maxCost: number): Operation[] | undefined {
    const { length, table, budget } = this;
    const handOverAt = budget.spent + this.dense.steps + length * this.seedLength;
    table.clear(this.furthest);
    this.furthest = 0;
    let same = 0;
    while (same < length && this.pool[same] === text[offset + same]) same++;
    budget.spend(same);
    if (same === length) return [];

    for (let start = 0; start <= this.furthest && start < length; start++) {
      if (table.cost[start] !== Infinity) this.extend(text, offset + start, start);
      if (budget.spent > handOverAt) return this.dense.solve(text, offset, maxCost);
    }
    return table.operations(maxCost);
  }

  /** Tries the pieces of x from `start` against the letters of `text` from `at`. */
  private extend(text: Uint8Array, at: number, start: number): void {
    const { length, pool, seedLength, seeds } = this;
    const { minInversion, minHalf } = this.rules;
    const maxInversion = Math.min(this.rules.maxInversion, length - start);
    const maxHalf = Math.min(this.rules.maxHalf, (length - start) >> 1);
    const inverted = 2 * length - start;
    const letter = text[at];
    this.budget.spend(seedLength);
    if (pool[start] === letter) this.reach(KEEP, start, start + 1);
    for (let size = minInversion; size < seedLength && size <= maxInversion; size++) {
      if (pool[inverted - size] === letter) this.tryInversion(text, at, start, size);
    }
    for (let half = minHalf; half < seedLength && half <= maxHalf; half++) {
      if (pool[start + half] === letter) this.tryTranslocation(text, at, start, half);
    }
    if (start + seedLength > length) return;
    for (let seed = seeds.first(text, at); seed >= 0; seed = seeds.next[seed]) {
      const size = inverted - seed;
      const half = seed - start;
      if (size >= minInversion && size <= maxInversion) this.tryInversion(text, at, start, size);
      if (half >= minHalf && half <= maxHalf) this.tryTranslocation(text, at, start, half);
      this.budget.spend(1);
    }
  }

  private tryInversion(text: Uint8Array, at: number, start: number, size: number): void {
    const end = start + size;
    if (this.table.improves(INVERSION, start, end, 1) && this.spells(2 * this.length - end, text, at, size)) {
      this.reach(INVERSION, start, end);
    }
  }

  private tryTranslocation(text: Uint8Array, at: number, start: number, half: number): void {
    const end = start + 2 * half;
    if (!this.table.improves(TRANSLOCATION, start, end, 1)) return;
    if (this.spells(start + half, text, at, half) && this.spells(start, text, at + half, half)) {
      this.reach(TRANSLOCATION, start, end);
    }
  }

  private spells(source: number, text: Uint8Array, at: number, size: number): boolean {
    let same = 0;
    while (same < size && this.pool[source + same] === text[at + same]) same++;
    this.budget.spend(same);
    return same === size;
  }

  private reach(kind: number, start: number, end: number): void {
    this.table.offer(kind, start, end, kind === KEEP ? 0 : 1);
    this.furthest = Math.max(this.furthest, end);
  }
}
