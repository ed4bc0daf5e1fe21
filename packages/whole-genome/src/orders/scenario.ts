/**
 * A shortest series of reversals. While there are hurdles, one of the reversals that merge or cut them lowers the
 * distance; after that, one of those that make two elements neighbours does (Hannenhalli and Pevzner 1999).
 * Each candidate is checked in O(n). The first nearly always passes, so d reversals take about O(dn), and O(dn²) at worst.
 */
import { checkpoint, type Reversal, type RunControl } from '@inv/core-types';
import { breakpointGraph, type BreakpointGraph } from './breakpoint-graph';

export function applyReversal(order: Int32Array, [start, end]: Reversal): void {
  order.subarray(start, end).reverse();
  for (let index = start; index < end; index++) order[index] = -order[index];
}

function* candidates({ mate, hurdles }: BreakpointGraph): Generator<Reversal> {
  const between = (a: number, b: number): Reversal => [Math.min(a, b), Math.max(a, b)];
  for (const [index, point] of hurdles.entries()) {
    if (hurdles.length > 1) yield between(point, hurdles[(index + (hurdles.length >> 1)) % hurdles.length]);
    yield between(point, mate[2 * point] >> 1);
  }
  for (let vertex = 0; vertex < mate.length; vertex++) {
    if (mate[vertex] > vertex && (vertex & 1) === (mate[vertex] & 1)) yield [vertex >> 1, mate[vertex] >> 1];
  }
}

/** Sorts a signed permutation of 1…n. */
export function sortByReversals(permutation: ArrayLike<number>, control: RunControl = {}): Reversal[] {
  const order = Int32Array.from(permutation);
  const scenario: Reversal[] = [];
  let graph = breakpointGraph(order);
  const total = graph.distance;
  for (let done = 0; done < total; done++) {
    checkpoint(control, 'reversals', done, total);
    for (const reversal of candidates(graph)) {
      applyReversal(order, reversal);
      const next = breakpointGraph(order);
      if (next.distance < graph.distance) {
        scenario.push(reversal);
        graph = next;
        break;
      }
      applyReversal(order, reversal);
    }
  }
  return scenario;
}
