/** Takes pairwise references from multiple alignments. */
import { checkChoice, checkInteger, InputError, invertLetters, toText, type SequenceRecord } from '@inv/core-types';
import { FIT_MODES, type FitMode } from './aligner/table';
import { blockOfRows, withoutGaps, type ReferenceAlignment } from './model/reference';

/** Rows of one length, with `-` for gaps. `file` is for messages. */
export interface AlignedRows {
  rows: readonly SequenceRecord<string>[];
  file?: string;
}

export interface PairOptions {
  /** How many pairs at most, shared evenly among the alignments. Each gives at least one. Default 100. */
  pairs?: number;
  /** Default 1. */
  seed?: number;
  /** Default `global`. */
  mode?: FitMode;
  /** For local mode, the whole sequences. A row called `name/start-end` is placed there, and another by its letters. */
  sequences?: readonly SequenceRecord[];
}

const DEFAULT_PAIRS = 100;

/** A 48-bit linear congruential generator: uniform whole numbers below a bound, the same on every platform. */
function generator(seed: number): (bound: number) => number {
  let state = BigInt(seed) * 0x9e3779b97f4a7c15n;
  return (bound) => {
    state = BigInt.asUintN(48, state * 0x5deece66dn + 11n);
    return Number((state * BigInt(bound)) >> 48n);
  };
}

/** Floyd's sampling of `count` of the pairs of rows, which are never listed. */
function samplePairs(rows: number, count: number, below: (bound: number) => number): [number, number][] {
  const total = (rows * (rows - 1)) / 2;
  const chosen = new Set<number>();
  for (let last = total - count; last < total; last++) {
    const pick = below(last + 1);
    chosen.add(chosen.has(pick) ? last : pick);
  }
  return [...chosen]
    .sort((left, right) => left - right)
    .map((rank) => {
      const second = Math.floor((1 + Math.sqrt(1 + 8 * rank)) / 2);
      return [rank - (second * (second - 1)) / 2, second];
    });
}

/** Even shares. What a small alignment cannot use goes to the larger ones. */
function shareOut(wanted: number, available: readonly number[]): number[] {
  const shares = [...available];
  const order = [...available.keys()].sort((left, right) => available[left] - available[right]);
  let left = wanted;
  order.forEach((index, done) => {
    shares[index] = Math.min(available[index], Math.max(1, Math.floor(left / (order.length - done))));
    left -= shares[index];
  });
  return shares;
}

function comparable(letters: string): string {
  return letters.toUpperCase().replaceAll('U', 'T');
}

/** The whole sequence of a row, on the row's strand, and where the row starts in it. */
function place(
  row: SequenceRecord<string>,
  sequences: ReadonlyMap<string, SequenceRecord>,
  file?: string,
): [string, number] {
  const fault = (cause: string): InputError => new InputError(`The row "${row.name}" ${cause}.`, { file });
  const range = sequences.has(row.name) ? null : /^(.+)\/(\d+)-(\d+)$/.exec(row.name);
  const name = range?.[1] ?? row.name;
  const record = sequences.get(name);
  if (!record) throw fault(`needs a sequence called "${name}", and there is none`);
  const letters = withoutGaps(row.sequence);
  let whole = toText(record.sequence);
  let start = comparable(whole).indexOf(comparable(letters));
  if (range) {
    const [first, last] = [Number(range[2]), Number(range[3])];
    if (first > last) whole = invertLetters(whole);
    start = first > last ? whole.length - first : first - 1;
    const there = start < 0 ? '' : whole.slice(start, start + Math.abs(last - first) + 1);
    if (comparable(there) !== comparable(letters))
      throw fault(`differs from the letters ${first}-${last} of "${name}"`);
  } else if (start < 0 || comparable(whole).lastIndexOf(comparable(letters)) !== start) {
    throw fault(`must occur exactly once in its sequence, or be called "${name}/start-end"`);
  }
  return [whole, start];
}

/** The columns from the first aligned pair of letters to the last. */
function pairedColumns(ref: string, query: string): [number, number] {
  const paired = Array.from(ref, (letter, column) => withoutGaps(letter + query[column]).length === 2);
  return [Math.max(0, paired.indexOf(true)), paired.lastIndexOf(true) + 1];
}

function localReference(
  { rows, file }: AlignedRows,
  pair: SequenceRecord<string>[],
  sequences?: ReadonlyMap<string, SequenceRecord>,
): ReferenceAlignment {
  const [refRow, queryRow] = pair.map(({ sequence }) => sequence.toUpperCase());
  const [[ref, refStart], [query, queryStart]] = pair.map((row): [string, number] =>
    sequences ? place(row, sequences, file) : [withoutGaps(row.sequence), 0],
  );
  // Two rows of many overhang each other only because of the rest.
  const [from, to] = rows.length > 2 ? pairedColumns(refRow, queryRow) : [0, refRow.length];
  const skipped = (row: string): number => withoutGaps(row.slice(0, from)).length;
  const block = blockOfRows(
    refRow.slice(from, to),
    queryRow.slice(from, to),
    refStart + skipped(refRow),
    queryStart + skipped(queryRow),
  );
  return { ref, query, blocks: [block] };
}

/** All the pairs of rows or, where they are more than `pairs`, a sample that depends only on the seed. */
export function pairsOf(alignments: readonly AlignedRows[], options: PairOptions = {}): ReferenceAlignment[] {
  const wanted = checkInteger('The number of pairs', options.pairs ?? DEFAULT_PAIRS, 1);
  const below = generator(checkInteger('The seed', options.seed ?? 1));
  const mode = checkChoice('The mode', options.mode ?? 'global', FIT_MODES);
  const sequences = options.sequences && new Map(options.sequences.map((record) => [record.name, record]));
  const usable = alignments.map(({ rows, file }) => {
    const lettered = rows.filter(({ sequence }) => withoutGaps(sequence) !== '');
    if (lettered.length < 2) throw new InputError('The alignment needs at least two rows with letters.', { file });
    if (rows.some(({ sequence }) => sequence.length !== rows[0].sequence.length)) {
      throw new InputError('The rows have unequal lengths.', { file });
    }
    return lettered;
  });
  const shares = shareOut(
    wanted,
    usable.map(({ length }) => (length * (length - 1)) / 2),
  );
  return usable.flatMap((rows, index) =>
    samplePairs(rows.length, shares[index], below).map((indices) => {
      const [ref, query] = indices.map((row) => rows[row]);
      const name = [alignments[index].file, `${ref.name} and ${query.name}`].filter(Boolean).join(': ');
      if (mode === 'global') return { name, ref: ref.sequence, query: query.sequence };
      return { name, ...localReference(alignments[index], [ref, query], sequences) };
    }),
  );
}
