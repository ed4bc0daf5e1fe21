/**
 * Genomes as sets of adjacencies between the ends of their elements, and the two distances that need nothing else.
 *
 *   DCJ distance = n − cycles − odd paths / 2   in the adjacency graph (Bergeron, Mixtacki and Stoye 2006)
 *
 * O(n) time.
 */

/** The chromosomes of a genome hold each of 1…n once, with a sign. */
export interface SignedChromosome {
  order: number[];
  circular: boolean;
}

/** Marks an end with no neighbour. */
export const OPEN = -1;

/** The end by which a reader enters a signed element. It leaves by the other, `end ^ 1`. */
export function entryOf(element: number): number {
  return element > 0 ? 2 * element - 2 : -2 * element - 1;
}

export function elementAt(entry: number): number {
  return entry & 1 ? -(entry + 1) / 2 : entry / 2 + 1;
}

export function flip(order: readonly number[]): number[] {
  return order.map((element) => -element).reverse();
}

export function rotate<Item>(items: readonly Item[], first: number): Item[] {
  return [...items.slice(first), ...items.slice(0, first)];
}

/** The neighbour of each end. */
export function adjacenciesOf(genome: readonly SignedChromosome[]): Int32Array {
  const mate = new Int32Array(2 * genome.reduce((sum, { order }) => sum + order.length, 0)).fill(OPEN);
  for (const { order, circular } of genome) {
    for (let index = circular ? 0 : 1; index < order.length; index++) {
      const exit = entryOf(order[(index || order.length) - 1]) ^ 1;
      mate[exit] = entryOf(order[index]);
      mate[mate[exit]] = exit;
    }
  }
  return mate;
}

export function dcjDistance(ref: Int32Array, query: Int32Array): number {
  const seen = new Uint8Array(ref.length);
  const walk = (start: number, first: Int32Array, second: Int32Array): number => {
    let ends = 0;
    for (let end = start; end !== OPEN && !seen[end]; end = (ends++ % 2 === 0 ? first : second)[end]) seen[end] = 1;
    return ends;
  };
  let [oddPaths, cycles] = [0, 0];
  for (let end = 0; end < ref.length; end++) {
    if (ref[end] === OPEN) oddPaths += walk(end, query, ref) % 2;
    else if (query[end] === OPEN) oddPaths += walk(end, ref, query) % 2;
  }
  for (let end = 0; end < ref.length; end++) if (walk(end, ref, query) > 0) cycles++;
  return ref.length / 2 - cycles - oddPaths / 2;
}

/** How many adjacencies of one genome the other lacks, for whichever has more. */
export function lostAdjacencies(ref: Int32Array, query: Int32Array): number {
  const lost = (own: Int32Array, other: Int32Array): number =>
    own.reduce((sum, mate, end) => sum + Number(mate > end && other[end] !== mate), 0);
  return Math.max(lost(ref, query), lost(query, ref));
}
