/** Alignment graphs by definition and by exhaustive search, sharing nothing with @inv/whole-genome. */
import { complement } from '../letters';

type Edge = readonly [refPosition: number, queryPosition: number, color: 'black' | 'red'];

export interface GraphOracleOptions {
  weights: { break: number; mutation: number; free: number; duplication: number };
  sentinels?: boolean;
  reversals?: boolean;
}

/** Whether four of the values are in the order 2 4 1 3 or 3 1 4 2. O(n⁴). */
export function hasUnbreakablePattern(values: readonly number[]): boolean {
  return values.some((a, i) =>
    values.some(
      (b, j) =>
        j > i &&
        values.some(
          (c, k) => k > j && values.some((d, l) => l > k && ((c < a && a < d && d < b) || (b < d && d < a && a < c))),
        ),
    ),
  );
}

/** The score of a graph with no duplication, edge by edge. */
export function oracleGraphScore(
  edges: readonly Edge[],
  ref: string,
  query: string,
  { weights, sentinels }: GraphOracleOptions,
): number {
  const mutations = edges.filter(
    ([i, j, color]) => ref[i] === 'N' || ref[i] !== (color === 'red' ? complement(query[j]) : query[j]),
  ).length;
  const ends: Edge[] = [
    [-1, -1, 'black'],
    [ref.length, query.length, 'black'],
  ];
  const inRef = [...edges, ...(sentinels ? ends : [])].sort((a, b) => a[0] - b[0]);
  const inQuery = inRef.toSorted((a, b) => a[1] - b[1]);
  const breaks = inRef.slice(1).filter((edge, index) => {
    const step = inQuery.indexOf(edge) - inQuery.indexOf(inRef[index]);
    return edge[2] !== inRef[index][2] || step !== (edge[2] === 'black' ? 1 : -1);
  }).length;
  const free = ref.length + query.length - 2 * edges.length;
  return breaks * weights.break + mutations * weights.mutation + free * weights.free;
}

/** The least score over every breakable graph with no duplication. For up to about six letters. */
export function oracleBreakableScore(ref: string, query: string, options: GraphOracleOptions): number {
  const colors = options.reversals ? (['black', 'red'] as const) : (['black'] as const);
  let best = Infinity;
  const extend = (edges: Edge[], i: number): void => {
    if (i === ref.length) {
      const score = oracleGraphScore(edges, ref, query, options);
      if (score < best && !hasUnbreakablePattern(edges.map((edge) => edge[1]))) best = score;
      return;
    }
    extend(edges, i + 1);
    for (let j = 0; j < query.length; j++) {
      if (edges.some((edge) => edge[1] === j)) continue;
      for (const color of colors) extend([...edges, [i, j, color]], i + 1);
    }
  };
  extend([], 0);
  return best;
}
