/**
 * The best inverted matching from every inverted match q to one last match p:
 *
 *   chain(p) = gain(p),   chain(q) = gain(q) + max chain(q′) over q′ below and to the left of q, up to p
 *
 * A Fenwick tree over the columns gives the maximum. O(m log m) time for each p, O(m) memory.
 */
import type { Grid, Layer } from './grid';

export class InvertedChains {
  /** chain(q), for the matches that the last `fill` reached. */
  readonly weight: Float64Array;
  /** Those matches, p first. */
  readonly reached: Int32Array;
  private readonly layer: Layer;
  private readonly tree: Float64Array;

  constructor({ inverted, queryOf }: Grid) {
    this.layer = inverted;
    this.weight = new Float64Array(inverted.row.length);
    this.reached = new Int32Array(inverted.row.length);
    this.tree = new Float64Array(queryOf.length);
  }

  /** Chains the matches from index `first` on to `last`, and returns how many can reach it. */
  fill(last: number, first = 0): number {
    const { weight, reached, tree } = this;
    const { row, column, gain, rowStart } = this.layer;
    const origin = column[last];
    const size = tree.length - origin;
    let count = 0;
    let widest = 0;
    weight[last] = gain[last];
    reached[count++] = last;
    // Columns descend within a row, so a match never sees another of its own row.
    for (let match = rowStart[row[last]] - 1; match >= first; match--) {
      const offset = column[match] - origin;
      if (offset <= 0) continue;
      let best = gain[last];
      for (let node = offset - 1; node > 0; node &= node - 1) if (tree[node] > best) best = tree[node];
      best += gain[match];
      for (let node = offset; node < size && tree[node] < best; node += node & -node) tree[node] = best;
      weight[match] = best;
      reached[count++] = match;
      if (offset > widest) widest = offset;
    }
    // Beyond the widest offset, only the nodes that cover it were written.
    tree.fill(0, 0, widest);
    for (let node = widest; node > 0 && node < size; node += node & -node) tree[node] = 0;
    return count;
  }

  /** The matches of the best chain from `first` to `last`, in row order. */
  trace(first: number, last: number): number[] {
    const { weight, reached } = this;
    const { row, column, gain } = this.layer;
    const chain = [first];
    let current = first;
    for (let index = this.fill(last, first) - 1; index > 0; index--) {
      const next = reached[index];
      const follows = row[next] > row[current] && column[next] < column[current];
      if (follows && weight[next] + gain[current] === weight[current]) chain.push((current = next));
    }
    return first === last ? chain : [...chain, last];
  }
}
