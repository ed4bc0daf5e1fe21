/** Bimatchings straight from their definition: a check of one, and a search through all. */
import type { Random } from '../random';

type Edge = readonly [ref: number, query: number, inverted: boolean, weight?: number];

export interface BimatchCase {
  refLength: number;
  queryLength: number;
  matches: readonly Edge[];
  inversionPenalty?: number;
  gap?: number;
  mode?: 'global' | 'local';
}

export interface BimatchValue {
  weight: number;
  inversions: number;
}

const crosses = (one: Edge, other: Edge): boolean => (one[0] - other[0]) * (one[1] - other[1]) < 0;
const touches = (one: Edge, other: Edge): boolean => one[0] === other[0] || one[1] === other[1];
const extent = (values: number[]): number => (values.length > 0 ? Math.max(...values) - Math.min(...values) + 1 : 0);

/** Edges are a bimatching when none touch, only inverted ones cross, and those that cross fall into cliques. */
function valueOf(problem: BimatchCase, edges: readonly Edge[]): BimatchValue | undefined {
  const blockOf = edges.map((edge, index) => edges.findIndex((other, at) => at === index || crosses(edge, other)));
  for (const [index, edge] of edges.entries()) {
    for (let at = 0; at < index; at++) {
      const crossing = crosses(edge, edges[at]);
      if (touches(edge, edges[at]) || crossing !== (blockOf[index] === blockOf[at])) return undefined;
      if (crossing && !(edge[2] && edges[at][2])) return undefined;
    }
  }
  const { inversionPenalty = 0, gap = 0 } = problem;
  const inversions = edges.filter((edge, index) => edge[2] && blockOf[index] === index).length;
  const positions =
    problem.mode === 'local'
      ? extent(edges.map((edge) => edge[0])) + extent(edges.map((edge) => edge[1]))
      : problem.refLength + problem.queryLength;
  const sum = edges.reduce((total, edge) => total + (edge[3] ?? 1), 0);
  const penalties = inversions > 0 ? inversions * inversionPenalty : 0;
  return { weight: sum - penalties - gap * (positions - 2 * edges.length), inversions };
}

/** Weighs `pairs`. Throws if they are not a bimatching made of the problem's matches. Quadratic. */
export function weighBimatching(problem: BimatchCase, pairs: readonly Edge[]): BimatchValue {
  const edges = pairs.map(([ref, query, inverted]): Edge => {
    const listed = problem.matches.filter((edge) => edge[0] === ref && edge[1] === query && edge[2] === inverted);
    const weight = Math.max(...listed.map((edge) => edge[3] ?? 1));
    if (weight === -Infinity) throw new Error(`${JSON.stringify([ref, query, inverted])} is not a match.`);
    return [ref, query, inverted, weight];
  });
  const value = valueOf(problem, edges);
  if (!value) throw new Error(`${JSON.stringify(pairs)} is not a bimatching.`);
  return value;
}

/** The greatest weight, and the fewest inversions that reach it. Exponential: for about 20 matches. */
export function exhaustiveBimatching(problem: BimatchCase): BimatchValue {
  let best: BimatchValue = { weight: -Infinity, inversions: 0 };
  const visit = (edges: Edge[], from: number): void => {
    const value = valueOf(problem, edges);
    // Every subset of a bimatching is one, so nothing is lost by stopping here.
    if (!value) return;
    if (value.weight > best.weight || (value.weight === best.weight && value.inversions < best.inversions))
      best = value;
    for (let next = from; next < problem.matches.length; next++) visit([...edges, problem.matches[next]], next + 1);
  };
  visit([], 0);
  return best;
}

/** Diagonal runs of both kinds among scattered matches. Weights and costs are eighths, so sums are exact. */
export function randomBimatchCase(random: Random, longest: number, mostMatches: number): BimatchCase {
  const [refLength, queryLength] = [random.int(1, longest), random.int(1, longest)];
  const [count, longestRun] = [random.int(0, mostMatches), random.pick([1, 3, longest])];
  const weighted = random.chance(0.6);
  const matches: Edge[] = [];
  while (matches.length < count) {
    const inverted = random.chance(0.6);
    let [ref, query] = [random.int(0, refLength - 1), random.int(0, queryLength - 1)];
    for (let left = random.int(1, longestRun); left > 0 && matches.length < count; left--) {
      const weight = random.chance(0.05) ? -Infinity : random.int(-8, 32) / 8;
      matches.push(weighted ? [ref, query, inverted, weight] : [ref, query, inverted]);
      ref += random.pick([0, 1, 1, 1, 2]);
      query += random.pick([0, 1, 1, 1, 2]) * (inverted ? -1 : 1);
      if (ref >= refLength || query < 0 || query >= queryLength) break;
    }
  }
  return {
    refLength,
    queryLength,
    matches: random.shuffled(matches),
    inversionPenalty: random.pick([0, 0, 0, 0.5, 0.5, 1, 1, 2.25, Infinity]),
    gap: random.pick([0, 0.125, 0.5, 2]),
    mode: random.pick(['global', 'local'] as const),
  };
}
