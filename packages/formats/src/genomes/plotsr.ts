/** The seven-column BEDPE table that `plotsr --bp` reads. 0-based, end excluded. */
import type { GenomeComparison, RecordSpan, SyntenyBlock } from '@inv/core-types';
import { fieldName } from '../write/names';

type Row = RecordSpan & { type: string };

function typeOf({ moved, inverted }: SyntenyBlock): string {
  if (moved) return inverted ? 'INVTR' : 'TRANS';
  return inverted ? 'INV' : 'SYN';
}

/**
 * Blocks, duplications, and the inversions inside forward blocks. plotsr needs both genomes on one strand,
 * so coordinates on a flipped query record are those of its reverse complement.
 */
export function formatPlotsr({ refs, queries, blocks, events, flipped }: GenomeComparison): string {
  const [refLengths, queryLengths] = [refs, queries].map(
    (records) => new Map(records.map(({ name, length }) => [name, length])),
  );
  const blockRows = blocks.flatMap((block) =>
    block.parts.map((part): Row => ({ ...block, ...part, type: typeOf(block) })),
  );
  const isInsideSynteny = ({ ref, refStart, refEnd }: RecordSpan): boolean =>
    blockRows.some((row) => row.type === 'SYN' && row.ref === ref && row.refStart < refStart && refEnd < row.refEnd);
  const eventRows = events.flatMap((event): Row[] => {
    if (event.kind === 'duplication') return [{ ...event, type: event.inverted ? 'INVDP' : 'DUP' }];
    return event.kind === 'inversion' && isInsideSynteny(event) ? [{ ...event, type: 'INV' }] : [];
  });
  const turned = new Set(flipped);
  const refOrder = new Map(refs.map(({ name }, index) => [name, index]));
  return [...blockRows, ...eventRows]
    .sort((a, b) => (refOrder.get(a.ref) ?? 0) - (refOrder.get(b.ref) ?? 0) || a.refStart - b.refStart)
    .map(({ ref, refStart, refEnd, query, queryStart, queryEnd, type }) => {
      const length = queryLengths.get(query) ?? queryEnd;
      const end = Math.min(queryEnd, length);
      const inQuery = turned.has(query) ? [length - end, length - queryStart] : [queryStart, end];
      return `${[fieldName(ref), refStart, Math.min(refEnd, refLengths.get(ref) ?? refEnd), fieldName(query), ...inQuery, type].join('\t')}\n`;
    })
    .join('');
}
