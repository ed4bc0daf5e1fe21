const CHUNK_BITS = 5;
const CHUNK = 1 << CHUNK_BITS;
const LOWEST = -(2 ** 31);

/** Keeps track of the largest of many values while stretches of them change: a tournament over chunks of 32. */
export class Maxima {
  private readonly values: Int32Array;
  private readonly tree: Int32Array;
  private readonly leaves: number;

  constructor(values: Int32Array) {
    this.values = values;
    this.leaves = 2 ** Math.ceil(Math.log2(values.length / CHUNK + 1));
    this.tree = new Int32Array(2 * this.leaves).fill(LOWEST);
    this.refresh(0, values.length - 1);
  }

  /** Takes note of changes from `first` to `last`, both included. */
  refresh(first: number, last: number): void {
    const { values, tree, leaves } = this;
    for (let chunk = first >> CHUNK_BITS; chunk <= last >> CHUNK_BITS; chunk++) {
      const end = Math.min((chunk + 1) * CHUNK, values.length);
      let largest = values[end - 1];
      for (let index = chunk * CHUNK; index < end; index++) largest = larger(largest, values[index]);
      for (let node = leaves + chunk; node >= 1 && tree[node] !== largest; node >>= 1) {
        tree[node] = largest;
        largest = Math.max(largest, tree[node ^ 1]);
      }
    }
  }

  /** The index of the first of the largest values. */
  first(): number {
    const { values, tree, leaves } = this;
    let node = 1;
    while (node < leaves) node = tree[2 * node] === tree[1] ? 2 * node : 2 * node + 1;
    return values.indexOf(tree[1], (node - leaves) * CHUNK);
  }
}

/** `Math.max` with no branch to mispredict. The difference must fit in 32 bits. */
export function larger(first: number, second: number): number {
  const difference = (first - second) | 0;
  return (first - (difference & (difference >> 31))) | 0;
}
