/** Opens a file, a pipe or standard input as a stream of bytes, unpacking gzip and bgzip. */
import { InputError } from '@inv/core-types';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** How messages call the input at `path`. */
export function inputName(path: string): string {
  return path === '-' ? 'standard input' : path;
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const bytes = await Promise.resolve(readFileSync(path === '-' ? 0 : path));
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  } catch (error) {
    throw new InputError(`It cannot be read (${(error as Error).message}).`, { file: inputName(path) });
  }
}
