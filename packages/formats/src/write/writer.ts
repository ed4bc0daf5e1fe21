import { checkChoice, OptionError, type AlignResult, type InversionKind, type SequenceInput } from '@inv/core-types';
import { bed } from './bed';
import type { Format, ResultHeader, TextSink } from './format';
import { json } from './json';
import { maf } from './maf';
import { paf } from './paf';
import { sam } from './sam';
import { Sequences } from './sequences';
import { tsv } from './tsv';
import { vcf } from './vcf/vcf';

export const RESULT_FORMATS = ['json', 'tsv', 'paf', 'sam', 'vcf', 'maf', 'bed'] as const;
export type ResultFormat = (typeof RESULT_FORMATS)[number];

const FORMATS: Record<ResultFormat, Format> = { json, tsv, paf, sam, vcf, maf, bed };

/** These hold letters, and by their specifications a reversed piece is also complemented. */
const LETTER_FORMATS: readonly ResultFormat[] = ['sam', 'vcf', 'maf'];

const CHUNK_LENGTH = 1 << 16;

export interface WriterOptions {
  header: ResultHeader;
  /** The reference as it was aligned. SAM, VCF and MAF need it; PAF needs it for `cs`. */
  ref?: SequenceInput;
  /** The program's version, for the SAM and VCF headers. */
  version?: string;
  write: TextSink;
}

export interface ResultWriter {
  /** Writes the result for one batch of queries. `query` holds their letters, and is needed whenever `ref` is. */
  add(batch: AlignResult, query?: SequenceInput): void;
  /** Completes the file. */
  end(): void;
}

/** Throws `OptionError` if the format cannot express this kind of inversion. Call it before a long run. */
export function checkResultFormat(format: ResultFormat, inversion: InversionKind): void {
  if (inversion === 'revcomp' || !LETTER_FORMATS.includes(format)) return;
  throw new OptionError(
    `${format.toUpperCase()} cannot describe a reversal without complement. Write JSON, TSV, PAF or BED.`,
  );
}

/** Starts a file. The output is the same however the queries are cut into batches. */
export function createResultWriter(format: ResultFormat, options: WriterOptions): ResultWriter {
  const { header, ref, version } = options;
  checkResultFormat(checkChoice('The format', format, RESULT_FORMATS), header.inversion);

  let chunk = '';
  const flush = (): void => {
    if (chunk) options.write(chunk);
    chunk = '';
  };
  const write = (text: string): void => {
    chunk += text;
    if (chunk.length >= CHUNK_LENGTH) flush();
  };
  const usesLetters = format === 'paf' || LETTER_FORMATS.includes(format);
  const refs = new Sequences('reference', header.refs, usesLetters ? ref : undefined);
  const writer = FORMATS[format]({ header, refs, version, write });
  return {
    add(batch, query) {
      writer.add(batch, new Sequences('query', batch.queries, usesLetters ? query : undefined));
      flush();
    },
    end() {
      writer.end?.();
      flush();
    },
  };
}

export interface FormatOptions extends Pick<WriterOptions, 'ref' | 'version'> {
  query?: SequenceInput;
}

/** A whole result as the text of one file. */
export function formatResult(result: AlignResult, format: ResultFormat, options: FormatOptions = {}): string {
  const chunks: string[] = [];
  const writer = createResultWriter(format, { ...options, header: result, write: (text) => chunks.push(text) });
  writer.add(result, options.query);
  writer.end();
  return chunks.join('');
}
