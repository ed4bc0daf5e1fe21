import type { GenomeComparison, GenomeEvent, GenomeEventKind, RecordSpan } from '@inv/core-types';
import { describeScore } from '../../io/graph-score';
import { formatRows, orderRows } from '../../io/order-text';
import { formatTable, type Column } from '../../io/table';
import { formatCount, formatInterval, formatPercent, plural, printable } from '../../io/words';

const KINDS: GenomeEventKind[] = ['inversion', 'translocation', 'duplication', 'insertion', 'deletion'];
const MOST_NAMES = 10;
const LENGTH: Column = { title: 'Length', align: 'right' };

function listNames(names: readonly string[]): string {
  const rest = names.length > MOST_NAMES ? ` and ${formatCount(names.length - MOST_NAMES)} more` : '';
  return printable(names.slice(0, MOST_NAMES).join(', ')) + rest;
}

function remarks({ inverted, overlapping, homology, genes = [] }: GenomeEvent): string {
  const cut = genes.filter(({ relation }) => relation === 'cut').map(({ name }) => name);
  const contained = genes.length - cut.length;
  return [
    inverted && 'inverted',
    overlapping && 'overlaps others',
    homology && `homology ${formatCount(homology)}`,
    contained && `contains ${plural(contained, 'gene')}`,
    cut.length && `cuts ${listNames(cut)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function summaryRows(comparison: GenomeComparison): string[][] {
  const { refs, queries, blocks, events, order, chromosomes, flipped, unaligned, graph, minBlock } = comparison;
  const counts = KINDS.map((kind) => plural(events.filter((event) => event.kind === kind).length, kind));
  const orders = chromosomes.map(
    ({ start, end, circular }) => order.slice(start, end).join(' ') + (circular ? ' (circular)' : ''),
  );
  const names = (label: string, list: readonly string[]): string[][] =>
    list.length > 0 ? [[label, listNames(list)]] : [];
  return [
    ...names(
      'Reference',
      refs.map(({ name }) => name),
    ),
    ...names(
      'Query',
      queries.map(({ name }) => name),
    ),
    ...names('On the other strand', flipped),
    ...names('Unaligned reference', unaligned.refs),
    ...names('Unaligned query', unaligned.queries),
    ['Blocks', `${formatCount(blocks.length)} of at least ${plural(minBlock, 'base')}`],
    ...(blocks.length === 0
      ? []
      : [
          ['Events', counts.join(', ')],
          ['Order', orders.join(' | ')],
          ...orderRows(comparison, order.map(Math.abs)),
          ...(graph ? [['Graph score', describeScore(graph)]] : []),
        ]),
  ];
}

export function genomeText(comparison: GenomeComparison): string {
  const { refs, queries, blocks, events } = comparison;
  const place = (name: string, start: number, end: number, named: boolean): string =>
    (named ? `${name}:` : '') + (start === end ? `after ${formatCount(start)}` : formatInterval(start, end));
  const cells = ({ ref, refStart, refEnd, query, queryStart, queryEnd }: RecordSpan): string[] => [
    place(ref, refStart, refEnd, refs.length > 1),
    place(query, queryStart, queryEnd, queries.length > 1),
    formatCount(refEnd - refStart || queryEnd - queryStart),
  ];
  const sections = [formatRows(summaryRows(comparison))];
  if (blocks.length > 0) {
    const rows = blocks.map((block) => [
      String(block.id),
      ...cells(block),
      block.strand,
      formatPercent(block.identity),
    ]);
    sections.push(
      formatTable(['Block', 'Reference', 'Query', LENGTH, 'Strand', { title: 'Identity', align: 'right' }], rows),
    );
    if (events.length > 0) {
      sections.push(
        formatTable(
          ['Event', 'Reference', 'Query', LENGTH, ''],
          events.map((event) => [event.kind, ...cells(event), remarks(event)]),
        ),
      );
    }
    const wraps = blocks.some(({ parts }) => parts.length > 1);
    sections.push(`Positions are 1-based.${wraps ? " An end past a circle's length goes on from its origin." : ''}\n`);
  }
  return sections.join('\n');
}
