/** Numbers the markers of two gene orders by their place in the first. */
import { InputError, type GeneOrder, type Marker } from '@inv/core-types';
import type { SignedChromosome } from './adjacencies';

/** Two orders do not hold the same markers, each once. */
export class MarkerError extends InputError {
  override name = 'MarkerError';
}

const MOST_NAMED = 10;

function listOf(markers: Iterable<Marker>): string {
  const names = [...markers];
  const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return `${names.length > 1 ? 'markers' : 'marker'} ${names.slice(0, MOST_NAMED).join(', ')}${rest}`;
}

function parse(marker: Marker): { name: Marker; sign: number } {
  if (typeof marker === 'number') {
    if (!Number.isSafeInteger(marker)) throw new InputError(`A marker is a whole number or a name, not ${marker}.`);
    return { name: Math.abs(marker), sign: marker < 0 ? -1 : 1 };
  }
  const name = marker.replace(/^[+-]/, '');
  return { name: /^\d{1,15}$/.test(name) ? Number(name) : name, sign: marker.startsWith('-') ? -1 : 1 };
}

/** Each marker's place from 1, negative if it is on the other strand. */
function placesOf({ name: genome, chromosomes }: GeneOrder): Map<Marker, number> {
  const places = new Map<Marker, number>();
  const repeated = new Set<Marker>();
  for (const { markers } of chromosomes) {
    for (const marker of markers) {
      const { name, sign } = parse(marker);
      if (places.has(name)) repeated.add(name);
      places.set(name, sign * (places.size + 1));
    }
  }
  if (repeated.size > 0) throw new MarkerError(`"${genome}" repeats ${listOf(repeated)}.`);
  return places;
}

function cutLike({ chromosomes }: GeneOrder, elements: number[]): SignedChromosome[] {
  let end = 0;
  return chromosomes
    .map(({ markers, circular }) => ({ order: elements.slice(end, (end += markers.length)), circular }))
    .filter(({ order }) => order.length > 0);
}

export function numberMarkers(ref: GeneOrder, query: GeneOrder): Record<'ref' | 'query', SignedChromosome[]> {
  const [refPlaces, queryPlaces] = [placesOf(ref), placesOf(query)];
  const faults = (
    [
      [query, queryPlaces, ref, refPlaces],
      [ref, refPlaces, query, queryPlaces],
    ] as const
  ).flatMap(([genome, places, other, otherPlaces]) => {
    const missing = [...otherPlaces.keys()].filter((name) => !places.has(name));
    return missing.length > 0 ? [`"${genome.name}" lacks ${listOf(missing)} of "${other.name}".`] : [];
  });
  if (faults.length > 0) throw new MarkerError(faults.join(' '));
  return {
    ref: cutLike(ref, Array.from(refPlaces.values(), Math.abs)),
    query: cutLike(
      query,
      Array.from(queryPlaces, ([name, place]) => Math.sign(place) * (refPlaces.get(name) ?? 0)),
    ),
  };
}
