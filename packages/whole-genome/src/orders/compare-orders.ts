import {
  checkChoice,
  checkpoint,
  InputError,
  type Breakability,
  type GeneOrder,
  type Marker,
  type OrderDistances,
  type RunControl,
} from '@inv/core-types';
import { findBreakTree } from '../arrangements/break-tree';
import { genomeDistances, readingOf, type OrderOptions } from './distances';
import { numberMarkers } from './markers';

/** A genome, or the markers of one linear chromosome. */
export type OrderInput = GeneOrder | readonly Marker[];

export type OrderComparison = OrderDistances &
  Breakability & {
    /** The place in the reference of each marker of the query, from 1. The break tree and the witness index this list. */
    arrangement: number[];
  };

export type DistanceKind = 'reversal' | 'dcj' | 'breakpoint';

export interface DistanceMatrixOptions extends RunControl {
  /** Default `reversal` if every order is one chromosome of the same shape, else `dcj`. */
  distance?: DistanceKind;
}

export interface DistanceMatrix {
  distance: DistanceKind;
  names: string[];
  rows: number[][];
}

function toGeneOrder(input: OrderInput, name: string): GeneOrder {
  return 'chromosomes' in input ? input : { name, chromosomes: [{ markers: input, circular: false }] };
}

/** Compares two orders of the same markers. The scenario turns `query`, as it is written, into `ref`. */
export function compareOrders(ref: OrderInput, query: OrderInput, options: OrderOptions = {}): OrderComparison {
  const genomes = numberMarkers(toGeneOrder(ref, 'ref'), toGeneOrder(query, 'query'));
  const order = genomes.query.length === 1 ? readingOf(genomes.query[0]) : genomes.query.flatMap((part) => part.order);
  const arrangement = order.map(Math.abs);
  return { ...genomeDistances(genomes.ref, genomes.query, options), arrangement, ...findBreakTree(arrangement) };
}

/** One distance between all pairs of orders. */
export function distanceMatrix(orders: readonly GeneOrder[], options: DistanceMatrixOptions = {}): DistanceMatrix {
  const unsortable = orders.find(
    ({ chromosomes }) => chromosomes.length !== 1 || chromosomes[0].circular !== orders[0].chromosomes[0].circular,
  );
  const kinds = ['reversal', 'dcj', 'breakpoint'] as const;
  const distance = checkChoice('The distance', options.distance ?? (unsortable ? 'dcj' : 'reversal'), kinds);
  const rows = orders.map(() => orders.map(() => 0));
  orders.forEach((ref, row) => {
    checkpoint(options, 'distances', row, orders.length);
    for (let column = row + 1; column < orders.length; column++) {
      const genomes = numberMarkers(ref, orders[column]);
      const value = genomeDistances(genomes.ref, genomes.query, { scenario: false })[`${distance}Distance`];
      if (value === null) {
        throw new InputError(
          `"${ref.name}" and "${orders[column].name}" have no reversal distance: it needs one chromosome each, ` +
            'both linear or both circular. Use the DCJ distance.',
        );
      }
      rows[row][column] = rows[column][row] = value;
    }
  });
  return { distance, names: orders.map(({ name }) => name), rows };
}
