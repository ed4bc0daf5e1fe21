/** Reads the arguments of `inv fit`: multiple alignments, results of `inv align`, or literal rows. */
import {
  InputError,
  invertLetters,
  mirrorQuery,
  OptionError,
  rescore,
  spanOf,
  toText,
  type Alignment,
  type AlignResult,
  type SequenceRecord,
} from '@inv/core-types';
import { readMultipleAlignments } from '@inv/formats';
import { pairsOf, type AlignedRows, type FitMode, type ReferenceAlignment } from '@inv/inverse-parametric';
import type { InputFlags } from '../../io/flags';
import { readRecords, readText } from '../../io/input';
import type { ParameterFlags } from './parameter-flags';

export interface ReferenceFlags extends InputFlags, Pick<ParameterFlags, 'mode' | 'sequences'> {
  pairs?: number;
  seed?: number;
}

function lettersOf(alignment: Alignment, records: readonly SequenceRecord[], file: string): [string, string] {
  // Two files may use one name. The reference's comes first.
  const ref = records.find(({ name }) => name === alignment.ref);
  const query = records.findLast(({ name }) => name === alignment.query);
  if (ref && query) return [toText(ref.sequence), toText(query.sequence)];
  const missing = ref ? alignment.query : alignment.ref;
  throw new InputError(`No file given with --sequences has the sequence "${missing}".`, { file });
}

function rescoresAlike(alignment: Alignment, [ref, query]: [string, string], result: AlignResult): boolean {
  try {
    return rescore(alignment, ref, query, result) === alignment.score;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The alignment on the forward strand. In global mode the sequences are cut to what it covers. */
function referenceOf(alignment: Alignment, [ref, forward]: [string, string], mode: FitMode): ReferenceAlignment {
  const minus = alignment.strand === '-';
  const query = minus ? invertLetters(forward) : forward;
  const blocks = alignment.blocks.map((block) => (minus ? mirrorQuery(block, query.length) : block));
  if (mode === 'local') return { ref, query, blocks };
  const { refStart, refEnd, queryStart, queryEnd } = spanOf(blocks);
  return {
    ref: ref.slice(refStart, refEnd),
    query: query.slice(queryStart, queryEnd),
    blocks: blocks.map((block) => ({
      ...block,
      refStart: block.refStart - refStart,
      refEnd: block.refEnd - refStart,
      queryStart: block.queryStart - queryStart,
      queryEnd: block.queryEnd - queryStart,
    })),
  };
}

function referencesIn(
  result: AlignResult,
  file: string,
  records: SequenceRecord[],
  mode: FitMode,
): ReferenceAlignment[] {
  const alignments = result.alignments.filter(({ blocks }) => blocks.length > 0);
  if (alignments.length === 0) throw new InputError('The result is empty: it has no alignment.', { file });
  return alignments.map((alignment) => {
    const pair = `${alignment.ref} and ${alignment.query}`;
    const letters = lettersOf(alignment, records, file);
    if (rescoresAlike(alignment, letters, result))
      return { name: `${file}: ${pair}`, ...referenceOf(alignment, letters, mode) };
    throw new InputError(`The alignment of ${pair} does not fit the sequences given with --sequences.`, { file });
  });
}

/** Rows given on the command line, as the text of an alignment. A whole file's text passes as it is. */
function literalText(rows: readonly string[]): string {
  if (rows.length === 1 && rows[0].includes('\n')) return rows[0];
  return rows.map((row, index) => `>row${index + 1}\n${row}`).join('\n');
}

export async function readReferences(
  args: readonly string[],
  flags: ReferenceFlags,
): Promise<{ references: ReferenceAlignment[]; results: AlignResult[] }> {
  const { mode, pairs, seed } = flags;
  const texts = flags.literal
    ? [{ text: literalText(args), file: 'the arguments' }]
    : await Promise.all(args.map((path) => readText(path)));
  const files = await Promise.all((flags.sequences ?? []).map((path) => readRecords(path, { alphabet: 'any' })));
  const sequences = flags.sequences && files.flat();

  const alignments: AlignedRows[] = [];
  const results: AlignResult[] = [];
  const fromResults: ReferenceAlignment[][] = [];
  for (const { text, file } of texts) {
    if (!text.trimStart().startsWith('{')) {
      alignments.push(...readMultipleAlignments(text, file).map((rows) => ({ rows, file })));
      continue;
    }
    const result = (await import('@inv/formats/result')).readResult(text, file);
    if (!sequences) throw new OptionError(`${file} holds no letters. Give its reference and query with --sequences.`);
    results.push(result);
    fromResults.push(referencesIn(result, file, sequences, mode));
  }
  if (sequences && mode === 'global' && results.length === 0) {
    throw new OptionError('--sequences is for --mode local, or for results of inv align.');
  }
  return { references: [...pairsOf(alignments, { mode, pairs, seed, sequences }), ...fromResults.flat()], results };
}
