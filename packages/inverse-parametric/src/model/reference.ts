/** Reference alignments: how they are given, checked, and reduced to the counts that a score depends on. */
import {
  countCigar,
  formatCigar,
  InputError,
  invertLetters,
  lengthOf,
  LimitError,
  Op,
  opOf,
  parseCigar,
  pushRun,
  type Block,
  type Cigar,
  type InversionKind,
  type SubstitutionMatrix,
} from '@inv/core-types';
import type { CodePair, FitMode } from '../aligner/table';
import { alphabetOf, encodeLetters, type Alphabet } from './alphabet';

/** An alignment to trust: two rows with `-` for gaps, or two whole sequences and the blocks that align them. */
export interface ReferenceAlignment {
  name?: string;
  ref: string;
  query: string;
  blocks?: readonly Block[];
}

/** A checked reference, in upper case and without gaps. */
export interface Example extends CodePair {
  name: string;
  refLetters: string;
  queryLetters: string;
  blocks: readonly Block[];
}

/** A table takes up to two bytes a cell. */
const MOST_CELLS_IN_A_PAIR = 400_000_000;
const MOST_CELLS_IN_ALL = 2_000_000_000;

export function withoutGaps(row: string): string {
  return row.replace(/[-.~]/g, '');
}

/** The block that two rows spell, starting at the given letters. Columns of two gaps are dropped. */
export function blockOfRows(refRow: string, queryRow: string, refStart = 0, queryStart = 0): Block {
  const cigar: Cigar = [];
  for (let column = 0; column < refRow.length; column++) {
    const [ref, query] = [withoutGaps(refRow[column]), withoutGaps(queryRow[column])];
    if (ref && query) pushRun(cigar, ref === query ? Op.Match : Op.Mismatch, 1);
    else if (ref || query) pushRun(cigar, ref ? Op.Deletion : Op.Insertion, 1);
  }
  const { refLength, queryLength } = countCigar(cigar);
  const [refEnd, queryEnd] = [refStart + refLength, queryStart + queryLength];
  return { refStart, refEnd, queryStart, queryEnd, inverted: false, cigar: formatCigar(cigar) };
}

function checkBlocks({ ref, query, blocks, name }: Required<ReferenceAlignment>, mode: FitMode): void {
  let [refAt, queryAt] = mode === 'local' && blocks.length > 0 ? [blocks[0].refStart, blocks[0].queryStart] : [0, 0];
  for (const block of blocks) {
    const { refLength, queryLength } = countCigar(parseCigar(block.cigar));
    const follows = block.refStart === refAt && block.queryStart === queryAt && refAt >= 0 && queryAt >= 0;
    [refAt, queryAt] = [refAt + refLength, queryAt + queryLength];
    if (!follows || block.refEnd !== refAt || block.queryEnd !== queryAt) {
      throw new InputError(`${name}: the blocks must follow one another, and each CIGAR must span its block.`);
    }
    if (block.inverted && refLength * queryLength === 0) {
      throw new InputError(`${name}: an inverted block is empty on one side.`);
    }
  }
  if (refAt > ref.length || queryAt > query.length) throw new InputError(`${name}: the blocks pass a sequence's end.`);
  if (mode === 'global' && (refAt < ref.length || queryAt < query.length)) {
    throw new InputError(`${name}: a global alignment must cover both sequences.`);
  }
}

function normalise(reference: ReferenceAlignment, index: number, mode: FitMode): Required<ReferenceAlignment> {
  const { name = `Reference ${index + 1}`, blocks } = reference;
  const stray = /[^!-~]/u.exec(reference.ref + reference.query)?.[0];
  if (stray !== undefined) throw new InputError(`${name}: ${JSON.stringify(stray)} is neither a letter nor a gap.`);
  const [ref, query] = [reference.ref.toUpperCase(), reference.query.toUpperCase()];
  if (!blocks && ref.length !== query.length) {
    throw new InputError(`${name}: the rows have unequal lengths, ${ref.length} and ${query.length} columns.`);
  }
  const letters = { ref: withoutGaps(ref), query: withoutGaps(query) };
  if (letters.ref + letters.query === '') throw new InputError(`${name}: the alignment is empty.`);
  if (cellsOf(letters) > MOST_CELLS_IN_A_PAIR) {
    const lengths = `${letters.ref.length} and ${letters.query.length} letters`;
    throw new LimitError(`${name}: ${lengths} are too many. The limit is 20,000 by 20,000; use shorter pieces.`);
  }
  const normal = { name, ...letters, blocks: blocks ?? [blockOfRows(ref, query)] };
  checkBlocks(normal, mode);
  return normal;
}

function cellsOf({ ref, query }: ReferenceAlignment): number {
  return ref.length * query.length;
}

export function prepareExamples(
  references: readonly ReferenceAlignment[],
  mode: FitMode,
  matrix?: SubstitutionMatrix,
): { examples: Example[]; alphabet: Alphabet } {
  if (references.length === 0) throw new InputError('There is no reference alignment.');
  const normal = references.map((reference, index) => normalise(reference, index, mode));
  if (normal.reduce((cells, reference) => cells + cellsOf(reference), 0) > MOST_CELLS_IN_ALL) {
    throw new LimitError(`The ${normal.length} pairs need over 2 billion table cells in each round. Use fewer pairs.`);
  }
  const alphabet = alphabetOf(
    normal.flatMap(({ ref, query }) => [ref, query]),
    matrix,
  );
  const examples = normal.map(({ name, ref, query, blocks }) => {
    const codes = { ref: encodeLetters(ref, alphabet, name), query: encodeLetters(query, alphabet, name) };
    const spelt = (letters: string): string => (alphabet.nucleotide ? letters.replace(/[X?]/g, 'N') : letters);
    return { name, blocks, refLetters: spelt(ref), queryLetters: spelt(query), ...codes };
  });
  return { examples, alphabet };
}

/** Calls `visit` with the positions of each aligned pair of letters. */
export function eachAlignedPair(block: Block, visit: (ref: number, query: number) => void): void {
  const direction = block.inverted ? -1 : 1;
  let [ref, query] = [block.refStart, block.inverted ? block.queryEnd - 1 : block.queryStart];
  for (const run of parseCigar(block.cigar)) {
    const [op, length] = [opOf(run), lengthOf(run)];
    if (op < Op.Insertion) for (let step = 0; step < length; step++) visit(ref + step, query + direction * step);
    if (op !== Op.Insertion) ref += length;
    if (op !== Op.Deletion) query += direction * length;
  }
}

/** The alignment as two rows. The query's letters in an inverted block are inverted, and in lower case. */
export function rowsOf(example: Example, blocks: readonly Block[], inversion: InversionKind): [string, string] {
  const rows: [string, string] = ['', ''];
  for (const block of blocks) {
    const piece = example.queryLetters.slice(block.queryStart, block.queryEnd);
    const letters = block.inverted ? invertLetters(piece, inversion).toLowerCase() : piece;
    let [ref, query] = [block.refStart, 0];
    for (const run of parseCigar(block.cigar)) {
      const [op, length] = [opOf(run), lengthOf(run)];
      rows[0] += op === Op.Insertion ? '-'.repeat(length) : example.refLetters.slice(ref, (ref += length));
      rows[1] += op === Op.Deletion ? '-'.repeat(length) : letters.slice(query, (query += length));
    }
  }
  return rows;
}
