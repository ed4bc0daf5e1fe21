/** Turns a command's arguments into text or records. An argument is a file, `-`, or with `--literal` the data itself. */
import { OptionError, type SequenceRecord } from '@inv/core-types';
import { readSequences, type SequenceOptions } from '@inv/formats';
import { inputName, readSequenceFile, readTextFile } from '@inv/formats/node';
import type { InputFlags } from './flags';

export type Records = SequenceRecord<Uint8Array>[];

export interface RecordOptions extends InputFlags, Pick<SequenceOptions, 'alphabet'> {
  /** What a literal sequence is called. */
  name?: string;
}

let standardInputTaken = false;

function claim(path: string): string {
  if (path !== '-') return path;
  if (standardInputTaken) throw new OptionError('Only one argument can be "-": standard input is read once.');
  standardInputTaken = true;
  return path;
}

/** The decoded text, and the name for messages about it. */
export async function readText(
  argument: string,
  { literal }: InputFlags = {},
): Promise<{ text: string; file: string }> {
  if (literal) return { text: argument, file: 'the argument' };
  return { text: await readTextFile(claim(argument)), file: inputName(argument) };
}

export async function readRecords(argument: string, options: RecordOptions = {}): Promise<Records> {
  const { literal, name = 'sequence', alphabet } = options;
  if (literal) return readSequences(argument, { file: `the argument for ${name}`, name, alphabet });
  return readSequenceFile(claim(argument), { alphabet });
}

/** Reads two arguments at once. Literal ones are called `ref` and `query`. */
export function readPair(ref: string, query: string, options: RecordOptions = {}): Promise<[Records, Records]> {
  return Promise.all([
    readRecords(ref, { ...options, name: 'ref' }),
    readRecords(query, { ...options, name: 'query' }),
  ]);
}
