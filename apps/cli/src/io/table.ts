import { printable } from './words';

/** A bare title is a column of left-aligned text. */
export type Column = string | { title: string; align: 'left' | 'right' };

export function rightAligned(titles: readonly string[]): Column[] {
  return titles.map((title) => ({ title, align: 'right' }));
}

/** Lines of padded columns under a line of titles. Ends with a newline. */
export function formatTable(columns: readonly Column[], rows: readonly (readonly string[])[], indent = ''): string {
  const titles = columns.map((column) => (typeof column === 'string' ? column : column.title));
  const lines = [titles, ...rows];
  const widths = titles.map((_, index) => lines.reduce((width, cells) => Math.max(width, cells[index].length), 0));
  const pad = (cell: string, index: number): string => {
    const column = columns[index];
    const right = typeof column !== 'string' && column.align === 'right';
    return right ? cell.padStart(widths[index]) : cell.padEnd(widths[index]);
  };
  return lines.map((cells) => `${indent}${printable(cells.map(pad).join('  ').trimEnd())}\n`).join('');
}
