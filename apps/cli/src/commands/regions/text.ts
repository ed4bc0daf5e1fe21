import type { RegionsResult } from '@inv/inverse-parametric';
import { formatTable, rightAligned } from '../../io/table';
import { formatCount, plural } from '../../io/words';
import { flagName } from '../fit/parameter-flags';
import { LONGEST_ROW, readable } from '../fit/text';

export function formatVertices(vertices: readonly string[][]): string {
  return vertices.map((vertex) => `(${vertex.map(readable).join(', ')})`).join(' ');
}

function formatAlignments({ regions }: RegionsResult): string {
  if (regions.some(({ rows }) => rows[0].length > LONGEST_ROW))
    return '\nTheir alignments are listed by --format json.\n';
  const lines = regions.flatMap(({ rows }, index) => [
    [formatCount(index + 1), rows[0]],
    ['', rows[1]],
  ]);
  return `\n${formatTable([...rightAligned(['region']), 'alignment'], lines, '  ')}`;
}

function formatReference({ reference }: RegionsResult): string {
  if (!reference) return '';
  const { region, optimal, shortfall, vertices } = reference;
  if (region !== null) return `\nThe reference alignment is optimal in region ${region + 1}.\n`;
  const fate = optimal
    ? 'only ties with the best'
    : `is optimal nowhere here. Its least shortfall is ${readable(shortfall)}`;
  return `\nThe reference alignment ${fate}, at ${formatVertices(vertices)}.\n`;
}

export function regionsText(result: RegionsResult): string {
  const { regions, free, fixed, bounds, mode } = result;
  const held = (['mismatch', 'gapExtend', 'gapOpen'] as const).flatMap((name) =>
    fixed[name] === undefined ? [] : `, with ${flagName(name)} ${fixed[name]}`,
  );
  const rows = regions.map(({ matches, mismatches, indels, gaps, vertices }, index) => [
    ...[index + 1, matches, mismatches, indels, gaps].map(formatCount),
    formatVertices(vertices),
  ]);
  const columns = [
    ...rightAligned(['region', 'matches', 'mismatches', 'indels', 'gaps']),
    `corners (${free.map(flagName).join(', ')})`,
  ];
  const title = `${plural(regions.length, 'region')} of ${mode} alignment, from (0, 0) to ${formatVertices([bounds])}`;
  return `${title}${held.join('')}.\n\n${formatTable(columns, rows, '  ')}${formatAlignments(result)}${formatReference(result)}`;
}
