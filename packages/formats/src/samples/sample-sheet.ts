import { InputError } from '@inv/core-types';
import { splitLines, unquote } from '../read/text';

export interface SampleSheetRow {
  /** Absent where the line holds only a path. */
  name?: string;
  path: string;
}

/** workflow/Snakefile reads the same titles. */
const NAME_TITLE = /^(?:(?:sample|strain|isolate)(?:[ _]?(?:name|id))?|name|id)$/i;
const PATH_TITLE = /^(?:(?:file|fasta|genome|assembly)(?:[ _]?(?:name|path|file))?|path)$/i;

function splitCells(line: string, separator?: string): string[] {
  const cells = separator ? line.split(new RegExp(`${separator}(?=(?:[^"]*"[^"]*")*[^"]*$)`)) : [line];
  return cells.map(unquote);
}

/** The columns of the name and the path, if this line holds their titles. */
function titledColumns(cells: string[]): number[] | undefined {
  const titles = cells.length > 1 ? [NAME_TITLE, PATH_TITLE] : [PATH_TITLE];
  const columns = titles.map((title) => cells.findIndex((cell) => title.test(cell)));
  return columns.includes(-1) ? undefined : columns;
}

/**
 * Reads a list of samples: a name and a path on each line, or a path alone. Cells are split at tabs, or else at
 * semicolons or commas. A line of titles, such as `sample` and `path`, says which columns to take, and all that is
 * above it is skipped. So are other columns and `#` lines.
 */
export function readSampleSheet(text: string, file?: string): SampleSheetRow[] {
  const lines = splitLines(text).map((line) => (/^\s*#|^[\s,;]*$/.test(line) ? '' : line.trimEnd()));
  const separator = ['\t', ';', ','].find((sign) => lines.findLast(Boolean)?.includes(sign));
  const table = lines.map((line) => splitCells(line, separator));
  const titles = table.findIndex((cells) => (cells.length > 1 || !separator) && titledColumns(cells));
  const columns = titledColumns(table[titles] ?? []) ?? (separator ? [0, 1] : [0]);
  const rows = table.flatMap((all, index): SampleSheetRow[] => {
    if (index <= titles || lines[index] === '') return [];
    const cells = columns.map((column) => all.at(column) ?? '');
    if (cells.includes(''))
      throw new InputError('Each line needs a sample name and a path.', { file, line: index + 1 });
    return [separator ? { name: cells[0], path: cells[1] } : { path: cells[0] }];
  });
  if (rows.length === 0) throw new InputError('The sample sheet lists no sample.', { file });
  return rows;
}
