import type { Inversion, Span } from './alignment';
import type { Gene } from './sequence';

/** The genes that lie inside a core, or that one of its breakpoints cuts. `length` is that of the whole record. */
export function genesAt(
  { refStart, refEnd }: Pick<Span, 'refStart' | 'refEnd'>,
  genes: readonly Gene[],
  length: number,
): NonNullable<Inversion['genes']> {
  // A core across the origin of a circle is two intervals.
  const overlap = (start: number, end: number): number =>
    Math.max(0, Math.min(end, refEnd) - Math.max(start, refStart)) +
    Math.max(0, Math.min(end, refEnd - length) - start);
  return genes.flatMap(({ name, parts }) => {
    const inside = parts.reduce((sum, [start, end]) => sum + overlap(start, end), 0);
    const size = parts.reduce((sum, [start, end]) => sum + end - start, 0);
    return inside === 0 ? [] : [{ name, relation: inside === size ? ('contained' as const) : ('cut' as const) }];
  });
}
