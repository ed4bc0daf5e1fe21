import { LimitError, outranks } from '@inv/core-types';

/** In `first`, marks a rectangle that is one direct match. */
export const DIRECT = -1;
/** Rectangle 0 of every table stands for the empty bimatching. */
export const EMPTY = 0;

/** 28 bytes each: under a gigabyte. */
const MOST_RECTANGLES = 2 ** 25;

function doubled<Values extends Int32Array | Float64Array>(values: Values): Values {
  const larger = new (values.constructor as new (length: number) => Values)(2 * values.length);
  larger.set(values);
  return larger;
}

/** Last blocks of bimatchings, as parallel arrays. */
export class Rectangles {
  /** The weight of the bimatching that ends with this block, and its number of inversions. */
  rank: Float64Array;
  inversions: Int32Array;
  /** The block's first and last match, as indices into their layer. */
  first: Int32Array;
  last: Int32Array;
  /** The dominant rectangle before it. */
  previous: Int32Array;
  /** The first column in which a later block may lie. */
  column: Int32Array;

  constructor(capacity: number) {
    this.rank = new Float64Array(capacity);
    this.inversions = new Int32Array(capacity);
    this.first = new Int32Array(capacity);
    this.last = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
    this.column = new Int32Array(capacity);
  }

  set(index: number, rank: number, inversions: number, first: number, last: number, previous: number): void {
    if (index === this.rank.length) this.grow();
    this.rank[index] = rank;
    this.inversions[index] = inversions;
    this.first[index] = first;
    this.last[index] = last;
    this.previous[index] = previous;
  }

  losesTo(index: number, rank: number, inversions: number): boolean {
    return outranks(rank, inversions, this.rank[index], this.inversions[index]);
  }

  /** The better of two rectangles; `held` on a tie. */
  better(held: number, other: number): number {
    return this.losesTo(held, this.rank[other], this.inversions[other]) ? other : held;
  }

  private grow(): void {
    if (this.rank.length >= MOST_RECTANGLES) {
      throw new LimitError(`The sparse bimatching keeps up to ${MOST_RECTANGLES} rectangles, and needs more here.`);
    }
    this.rank = doubled(this.rank);
    this.inversions = doubled(this.inversions);
    this.first = doubled(this.first);
    this.last = doubled(this.last);
    this.previous = doubled(this.previous);
    this.column = doubled(this.column);
  }
}
