/** Readers of aligned FASTA, Clustal, Stockholm and MSF. The format is told from the content. */
import { InputError } from '@inv/core-types';
import { splitLines } from '../read/text';
import { RowCollector, type MultipleAlignment } from './rows';

type Reader = (lines: readonly string[], file?: string) => MultipleAlignment[];

const STOCKHOLM_HEADER = /^#\s*STOCKHOLM/i;
const CLUSTAL_HEADER = /^(CLUSTAL|MUSCLE|PROBCONS|MSAPROBS|KALIGN|T-COFFEE)\b/i;
const MSF_HEADER = /\bMSF:\s*(\d+)/;

function splitRow(line: string): [name: string, letters: string] {
  const [name] = line.split(/\s/, 1);
  return [name, line.slice(name.length)];
}

const readFasta: Reader = (lines, file) => {
  const rows = new RowCollector(file);
  let name = '';
  lines.forEach((line, index) => {
    if (line.startsWith('>')) {
      name = splitRow(line.slice(1).trim())[0] || `line${index + 1}`;
      rows.open(name, index + 1);
    } else if (line !== '' && !/^[;#]/.test(line)) {
      rows.append(name, line, index + 1);
    }
  });
  return [rows.finish()];
};

/** Reads the blocks of "name letters" lines between two line indices, skipping the lines that `isRow` rejects. */
function readBlocks(
  lines: readonly string[],
  [start, end]: [number, number],
  isRow: (line: string) => boolean,
  file?: string,
): MultipleAlignment {
  const rows = new RowCollector(file);
  // A name that comes twice in a block is two rows, and joining them would misread both.
  const seen = new Set<string>();
  let firstName: string | undefined;
  for (let index = start; index < end; index++) {
    if (lines[index] === '' || !isRow(lines[index])) continue;
    const [name, letters] = splitRow(lines[index]);
    firstName ??= name;
    if (name === firstName) seen.clear();
    if (seen.has(name)) throw new InputError(`Two rows are named "${name}".`, { file, line: index + 1 });
    seen.add(name);
    rows.append(name, letters, index + 1);
  }
  return rows.finish();
}

const readClustal: Reader = (lines, file) => {
  const header = lines.findIndex((line) => CLUSTAL_HEADER.test(line));
  return [readBlocks(lines, [header + 1, lines.length], (line) => !/^[*:.\s]+$/.test(line), file)];
};

const readStockholm: Reader = (lines, file) => {
  const isRow = (line: string): boolean => !line.startsWith('#');
  const alignments: MultipleAlignment[] = [];
  let start = 0;
  lines.forEach((line, index) => {
    if (line !== '//') return;
    alignments.push(readBlocks(lines, [start, index], isRow, file));
    start = index + 1;
  });
  if (alignments.length > 0 && lines.slice(start).every((line) => line === '' || !isRow(line))) return alignments;
  const line = lines.findLastIndex((text) => text !== '') + 1;
  throw new InputError('The alignment does not end with "//". The file may be cut short.', { file, line });
};

const readMsf: Reader = (lines, file) => {
  const divider = lines.indexOf('//');
  if (divider < 0) throw new InputError('The MSF header does not end with "//". The file may be cut short.', { file });
  const isRuler = (line: string): boolean => /^[\d\s]+$/.test(line);
  const rows = readBlocks(lines, [divider + 1, lines.length], (line) => !isRuler(line), file);
  const header = lines.findIndex((line) => MSF_HEADER.test(line));
  const stated = Number(MSF_HEADER.exec(lines[header])?.[1]);
  if (rows[0].sequence.length < stated) {
    const cause = `The header states ${stated} columns and the rows have ${rows[0].sequence.length}.`;
    throw new InputError(`${cause} The file may be cut short.`, { file, line: header + 1 });
  }
  return [rows];
};

/**
 * Reads the alignments in an aligned FASTA, Clustal, Stockholm or MSF file. Only Stockholm can hold more than one.
 * Throws `InputError` for an empty alignment, a single row, or rows of unequal length.
 */
export function readMultipleAlignments(text: string, file?: string): MultipleAlignment[] {
  const lines = splitLines(text).map((line) => line.trim());
  const first = lines.findIndex((line) => STOCKHOLM_HEADER.test(line) || /^[^;#]/.test(line));
  if (first < 0) throw new InputError('The file is empty.', { file });
  if (STOCKHOLM_HEADER.test(lines[first])) return readStockholm(lines, file);
  if (lines[first].startsWith('>')) return readFasta(lines, file);
  if (CLUSTAL_HEADER.test(lines[first])) return readClustal(lines, file);
  if (lines.some((line) => MSF_HEADER.test(line))) return readMsf(lines, file);
  throw new InputError('This is not aligned FASTA, Clustal, Stockholm or MSF.', { file, line: first + 1 });
}
