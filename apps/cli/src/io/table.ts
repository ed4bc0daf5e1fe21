/** Pieces of text output. */

/** A bare title is a column of left-aligned text. */
export type Column = string | { title: string; align: 'left' | 'right' };

export function rightAligned(titles: readonly string[]): Column[] {
  return titles.map((title) => ({ title, align: 'right' }));
}

/** Replaces control characters, so that a name in a file cannot command the terminal. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, '?');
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

/** `1,207,029`. `toLocaleString` would load locale data, which takes longer than a small alignment. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 inversion`, `2 inversions`. */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

/** A 0-based interval as people read it: 1-based, both ends included. */
export function formatInterval(start: number, end: number): string {
  return `${formatCount(start + 1)}-${formatCount(end)}`;
}

/** A share from 0 to 1. Only the whole is shown as 100%. */
export function formatPercent(share: number): string {
  return share === 1 ? '100%' : `${Math.min(100 * share, 99.99).toFixed(2)}%`;
}
