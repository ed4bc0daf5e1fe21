/**
 * Proves that one side cannot spell the start of a long piece, which is the fate of nearly all of them.
 *
 * The offsets that short pieces reach are the bits of one word, and each piece is one comparison of packed letters.
 * Any doubt counts as "may spell", so the search stays exact. It only saves the search from walking into dead ends.
 */
import type { Budget } from '../budget';
import type { Rules } from '../options';
import { TOP_SEED_LEVEL, type SubstringNames } from './substring-names';

/** Eight letters of four bits fill a word. */
const SEED_LENGTH = 1 << TOP_SEED_LEVEL;
/** No piece whose first run is shorter than a seed reads further than this. */
const WINDOW = 2 * SEED_LENGTH;
/** In a repeat nothing can be proven, and the search's memory does better. */
const MAX_OFFSET = 64;
const MAX_OCCURRENCES = 32;
const STEPS_PER_OFFSET = 16;

/** 1 if the bits are all zero, else 0, for up to 31 bits. Without a branch, which would be mispredicted. */
function isZero(bits: number): number {
  return (bits - 1) >>> 31;
}

export class Lookahead {
  private readonly length: number;
  /** The low four bits of each of the eight letters from a position of the pool, the first lowest. */
  private readonly words: Int32Array;
  private readonly names: SubstringNames;
  private readonly rules: Rules;
  private readonly budget: Budget;

  constructor(pool: Uint8Array, names: SubstringNames, rules: Rules, budget: Budget) {
    this.length = pool.length >> 2;
    this.words = new Int32Array(pool.length + 1);
    for (let at = pool.length - 1; at >= 0; at--) this.words[at] = (this.words[at + 1] << 4) | (pool[at] & 15);
    this.names = names;
    this.rules = rules;
    this.budget = budget;
  }

  /** False only if no pieces of `side` from `position` spell the `size` letters of the pool from `source`. */
  maySpell(side: number, position: number, source: number, size: number): boolean {
    const forward = side * this.length + position;
    const inverted = (side + 3) * this.length - position;
    const lastOffset = Math.min(size - WINDOW, MAX_OFFSET);
    for (let offset = 0, reached = 1; offset <= lastOffset;) {
      this.budget.spend(STEPS_PER_OFFSET);
      if (this.longPieceFits(forward + offset, inverted - offset, source + offset, size - offset)) break;
      reached = (reached & ~1) | this.shortPieces(forward + offset, inverted - offset, source + offset);
      if (reached === 0) return false;
      const skip = 31 - Math.clz32(reached & -reached);
      reached >>= skip;
      offset += skip;
    }
    return true;
  }

  /** Bit k is set if a piece of k letters, with runs shorter than a seed, may spell the letters from `source`. */
  private shortPieces(forward: number, inverted: number, source: number): number {
    const { words } = this;
    const { minInversion, maxInversion, minHalf, maxHalf } = this.rules;
    const wanted = words[source];
    const unmoved = words[forward];
    let sizes = isZero((unmoved ^ wanted) & 15) << 1;
    for (let size = minInversion; size < SEED_LENGTH && size <= maxInversion; size++) {
      sizes |= isZero((words[inverted - size] ^ wanted) & ((1 << (4 * size)) - 1)) << size;
    }
    for (let half = minHalf; half < SEED_LENGTH && half <= maxHalf; half++) {
      const differences = (words[forward + half] ^ wanted) | (unmoved ^ words[source + half]);
      sizes |= isZero(differences & ((1 << (4 * half)) - 1)) << (2 * half);
    }
    return sizes;
  }

  /** Whether a piece with runs of a seed or more may start with the `size` letters from `source`. */
  private longPieceFits(forward: number, inverted: number, source: number, size: number): boolean {
    const { names, length } = this;
    const { maxInversion, maxHalf } = this.rules;
    const room = length - (forward % length);
    const { bounds, positions } = names.occurrences[TOP_SEED_LEVEL];
    const name = names.name(TOP_SEED_LEVEL, source);
    if (bounds[name + 1] - bounds[name] > MAX_OCCURRENCES) return true;
    for (let rank = bounds[name]; rank < bounds[name + 1]; rank++) {
      const at = positions[rank];
      // A translocation starts with its second half, and an inversion with its far end.
      const isHalf = at < 2 * length;
      const run = isHalf ? at - forward : inverted - at;
      const fits = isHalf ? run <= maxHalf && 2 * run <= room : run <= maxInversion && run <= room;
      if (run >= SEED_LENGTH && fits && names.equal(at, source, Math.min(run, size))) return true;
    }
    return false;
  }
}
