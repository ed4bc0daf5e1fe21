/** The distances between two genomes of the elements 1…n, where the reference holds them in ascending order. */
import type { OrderDistances, Reversal, RunControl } from '@inv/core-types';
import { adjacenciesOf, dcjDistance, flip, lostAdjacencies, rotate, type SignedChromosome } from './adjacencies';
import { breakpointGraph } from './breakpoint-graph';
import { applyReversal, sortByReversals } from './scenario';

export interface OrderOptions extends RunControl {
  /** Also find a shortest scenario. Default true. */
  scenario?: boolean;
}

/** A scenario is found only while elements × reversals is at most this. */
const MOST_SCENARIO_WORK = 100_000_000;

/** The order as it is compared: a circle is read from element 1, on that element's strand. */
export function readingOf({ order, circular }: SignedChromosome): number[] {
  if (!circular) return order;
  const forward = order.includes(1) ? order : flip(order);
  return rotate(forward, forward.indexOf(1));
}

/** Restates reversals of a circle's reading as reversals of the circle as written, taking the arc that avoids its origin. */
function restate(scenario: Reversal[], chromosome: SignedChromosome): Reversal[] {
  const [reading, written] = [Int32Array.from(readingOf(chromosome)), Int32Array.from(chromosome.order)];
  const pointBefore = (element: number): number => {
    const index = written.indexOf(element);
    return index >= 0 ? index : written.indexOf(-element) + 1;
  };
  return scenario.map(([start, end]) => {
    const points = [pointBefore(reading[start]), pointBefore(-reading[end - 1])];
    const reversal: Reversal = [Math.min(...points), Math.max(...points)];
    applyReversal(reading, [start, end]);
    applyReversal(written, reversal);
    return reversal;
  });
}

/** The distances of one chromosome from 1…n of the same shape. The ends of a linear one count as adjacencies. */
export function chromosomeDistances(
  chromosome: SignedChromosome,
  options: OrderOptions,
): { breakpointDistance: number; reversalDistance: number; scenario: Reversal[] | null } {
  const reading = readingOf(chromosome);
  const { distance, mate } = breakpointGraph(reading);
  const breakpointDistance = mate.reduce((sum, other, vertex) => sum + Number(other !== (vertex ^ 1)), 0) / 2;
  const wanted = (options.scenario ?? true) && distance * reading.length <= MOST_SCENARIO_WORK;
  const scenario = wanted ? sortByReversals(reading, options) : null;
  return {
    breakpointDistance,
    reversalDistance: distance,
    scenario: scenario && chromosome.circular ? restate(scenario, chromosome) : scenario,
  };
}

export function genomeDistances(
  ref: readonly SignedChromosome[],
  query: readonly SignedChromosome[],
  options: OrderOptions,
): OrderDistances {
  const [refMates, queryMates] = [adjacenciesOf(ref), adjacenciesOf(query)];
  const sortable = ref.length === 1 && query.length === 1 && ref[0].circular === query[0].circular;
  const { breakpointDistance, reversalDistance, scenario } = sortable
    ? chromosomeDistances(query[0], options)
    : { breakpointDistance: lostAdjacencies(refMates, queryMates), reversalDistance: null, scenario: null };
  return { breakpointDistance, reversalDistance, dcjDistance: dcjDistance(refMates, queryMates), scenario };
}
