import type { GenomeComparison } from '@inv/core-types';
import { spreadsheetCell } from '../write/names';
import { geneNames } from '../write/tsv';

const TITLES = [
  ...['sample', 'kind', 'ref', 'ref_start_1based', 'ref_end', 'ref_length'],
  ...['query', 'query_start_1based', 'query_end', 'query_length', 'inverted', 'overlapping', 'homology'],
  ...['genes_cut', 'genes_contained'],
];

/**
 * The events of a genome comparison, one a line and 1-based. On a side of length 0, the event follows the base at `end`.
 * Leave out the header to append further samples.
 */
export function formatEventsTsv(
  { events }: Pick<GenomeComparison, 'events'>,
  { sample = 'query', header = true }: { sample?: string; header?: boolean } = {},
): string {
  const place = (name: string, start: number, end: number): (string | number)[] => [
    spreadsheetCell(name),
    start + 1,
    end,
    end - start,
  ];
  const rows = events.map((event) => [
    spreadsheetCell(sample),
    event.kind,
    ...place(event.ref, event.refStart, event.refEnd),
    ...place(event.query, event.queryStart, event.queryEnd),
    event.kind === 'inversion' || event.inverted ? 'yes' : 'no',
    event.overlapping ? 'yes' : 'no',
    event.homology ?? '',
    spreadsheetCell(geneNames(event, 'cut').join(',')),
    spreadsheetCell(geneNames(event, 'contained').join(',')),
  ]);
  return (header ? [TITLES, ...rows] : rows).map((cells) => `${cells.join('\t')}\n`).join('');
}
