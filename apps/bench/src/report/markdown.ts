/** Reports as Markdown, with the columns padded so that it also reads in a terminal. */
import { formatNumber, MISSING } from '../format';
import type { Check, Report, Table } from '../suite';

export function renderTable({ columns, rows }: Omit<Table, 'title'>): string {
  const cells = [columns, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'number' ? formatNumber(cell) : cell.replaceAll('|', '\\|'))),
  );
  const widths = columns.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const [header, ...body] = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column])));
  return [header, widths.map((width) => '-'.repeat(width)), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function renderChecks(checks: readonly Check[]): string {
  const verdict = (met: boolean | null): string => (met === null ? MISSING : met ? 'yes' : '**no**');
  return renderTable({
    columns: ['Check', 'Target', 'Measured', 'Met'],
    rows: checks.map(({ name, target, measured, met }) => [name, target, measured, verdict(met)]),
  });
}

/** `figures` are paragraphs to put before the tables. */
export function renderReport(title: string, report: Report, figures: readonly string[] = []): string {
  const { notes, tables, checks, missing = [] } = report;
  return [
    `## ${title}`,
    ...notes,
    ...(missing.length > 0 ? [`Missing, so not measured: ${[...new Set(missing)].join(', ')}.`] : []),
    ...figures,
    ...tables.flatMap((table) => [`**${table.title}**`, renderTable(table)]),
    ...(checks.length > 0 ? ['**Targets**', renderChecks(checks)] : []),
  ].join('\n\n');
}
