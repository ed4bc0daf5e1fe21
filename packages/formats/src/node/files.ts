import type { SequenceRecord } from '@inv/core-types';
import { readSequences, type SequenceOptions } from '../read/sequences';
import { decodeText } from '../read/text';
import { inputName, readBytes } from './chunks';

/** Reads a whole text file, plain or gzip, in any encoding. `-` is standard input. */
export async function readTextFile(path: string): Promise<string> {
  return decodeText(await readBytes(path), inputName(path));
}

/** Reads every record of a sequence file, plain or gzip. `-` is standard input. */
export async function readSequenceFile(
  path: string,
  options: SequenceOptions = {},
): Promise<SequenceRecord<Uint8Array>[]> {
  return readSequences(await readBytes(path), { file: inputName(path), ...options });
}
