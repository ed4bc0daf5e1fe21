import { InputError } from '@inv/core-types';
import { splitLines } from '../read/text';

export interface SampleSheetRow {
  /** Absent where the line holds only a path. */
  name?: string;
  path: string;
}

const TITLES = /^(sample|name|id)\w*\t(path|file|fasta|genome)\w*$/i;

function splitCells(line: string, separator?: string): string[] {
  const cells = separator ? line.split(new RegExp(`${separator}(?=(?:[^"]*"[^"]*")*[^"]*$)`)) : [line];
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, (_, quoted: string) => quoted.replaceAll('""', '"')));
}

/**
 * Reads a list of samples: a name and a path on each line, or a path alone. Cells are split at tabs, or else at
 * semicolons or commas. Further columns, `#` lines, and a line of titles with all that is above it, are skipped.
 */
export function readSampleSheet(text: string, file?: string): SampleSheetRow[] {
  const lines = splitLines(text).map((line) => (/^\s*#|^[\s,;]*$/.test(line) ? '' : line.trimEnd()));
  const separator = ['\t', ';', ','].find((sign) => lines.findLast(Boolean)?.includes(sign));
  const table = lines.map((line) => splitCells(line, separator).slice(0, 2));
  const first = table.findIndex((cells) => TITLES.test(cells.join('\t'))) + 1;
  const rows = table.flatMap((cells, index): SampleSheetRow[] => {
    if (index < first || lines[index] === '') return [];
    if (separator && (cells.length < 2 || cells.includes(''))) {
      throw new InputError('Each line needs a sample name and a path.', { file, line: index + 1 });
    }
    return [separator ? { name: cells[0], path: cells[1] } : { path: cells[0] }];
  });
  if (rows.length === 0) throw new InputError('The sample sheet lists no sample.', { file });
  return rows;
}
