import { InputError, type InputLocation, type RecordSpan, type Strand } from '@inv/core-types';
import { splitLines, unquote } from './text';

/** One line of PAF. Coordinates are 0-based, end excluded, on the forward strand of each record. */
export interface PafRecord extends RecordSpan {
  refLength: number;
  queryLength: number;
  strand: Strand;
  matches: number;
  columns: number;
  mappingQuality: number;
  /** True if the `tp` tag says so. */
  secondary: boolean;
  /** The `cg` tag, checked against the intervals. Other aligners write `M` for both `=` and `X`. */
  cigar?: string;
  /** The value of each optional tag, by its two-letter name. */
  tags: Record<string, string | undefined>;
}

const REQUIRED_COLUMNS = 12;
const TAG = /^[A-Za-z][A-Za-z\d]:[AifZHB]:/;

/** Reads any aligner's PAF. Skips blank lines, `#` comments and the lines of unaligned queries. */
export function readPaf(text: string, file?: string): PafRecord[] {
  const records: PafRecord[] = [];
  const lengths = { ref: new Map<string, number>(), query: new Map<string, number>() };
  splitLines(text).forEach((raw, index) => {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) return;
    const location = { file, line: index + 1 };
    const record = parseLine(line, location);
    if (!record) return;
    for (const side of ['ref', 'query'] as const) {
      const [name, length] = [record[side], record[`${side}Length`]];
      const known = lengths[side].get(name) ?? length;
      if (known !== length) throw new InputError(`"${name}" has length ${length} here and ${known} above.`, location);
      lengths[side].set(name, length);
    }
    records.push(record);
  });
  return records;
}

function parseLine(line: string, location: InputLocation): PafRecord | undefined {
  const tabbed = line.split('\t');
  const fields = tabbed.length >= REQUIRED_COLUMNS ? tabbed.map(unquote) : line.split(/\s+/);
  if (fields.length < REQUIRED_COLUMNS) {
    throw new InputError(`PAF has at least 12 tab-separated columns, and this line has ${fields.length}.`, location);
  }
  const integer = (column: number, meaning: string): number => {
    const field = fields[column - 1];
    if (/^\d{1,15}$/.test(field)) return Number(field);
    throw new InputError(`Column ${column}, the ${meaning}, must be a whole number, not ${shown(field)}.`, location);
  };
  const interval = (column: number, side: string): number[] => {
    const [length, start, end] = ['length', 'start', 'end'].map((part, at) => integer(column + at, `${side} ${part}`));
    if (start <= end && end <= length) return [length, start, end];
    throw new InputError(`${start}-${end} is not an interval of a ${side} of length ${length}.`, location);
  };

  const [query, , , , strand, ref] = fields;
  if (strand === '*' || ref === '*') return undefined;
  const [queryLength, queryStart, queryEnd] = interval(2, 'query');
  if (strand !== '+' && strand !== '-') {
    throw new InputError(`Column 5, the strand, must be + or -, not ${shown(strand)}.`, location);
  }
  const [refLength, refStart, refEnd] = interval(7, 'reference');
  const tags: PafRecord['tags'] = {};
  for (const field of fields.slice(REQUIRED_COLUMNS)) if (TAG.test(field)) tags[field.slice(0, 2)] = field.slice(5);
  if (tags.cg !== undefined) checkCigar(tags.cg, refEnd - refStart, queryEnd - queryStart, location);
  return {
    ...{ ref, refLength, refStart, refEnd, query, queryLength, queryStart, queryEnd, strand },
    matches: integer(10, 'number of matches'),
    columns: integer(11, 'alignment length'),
    mappingQuality: integer(12, 'mapping quality'),
    secondary: tags.tp === 'S' || tags.tp === 'i',
    ...(tags.cg !== undefined && { cigar: tags.cg }),
    tags,
  };
}

function shown(field: string): string {
  return JSON.stringify(field.slice(0, 40));
}

function checkCigar(cigar: string, refSpan: number, querySpan: number, location: InputLocation): void {
  let [ref, query, read] = [0, 0, 0];
  for (const [run, length, op] of cigar.matchAll(/(\d+)([MIDN=X])/gy)) {
    if (op !== 'I') ref += Number(length);
    if (op !== 'D' && op !== 'N') query += Number(length);
    read += run.length;
  }
  if (read < cigar.length) throw new InputError(`The cg tag is not a CIGAR at its character ${read + 1}.`, location);
  if (ref === refSpan && query === querySpan) return;
  throw new InputError(
    `The cg tag spans ${ref} reference and ${query} query bases, but the columns say ${refSpan} and ${querySpan}. Is the file cut short?`,
    location,
  );
}
