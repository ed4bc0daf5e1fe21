/** The one way from bytes to lines, for every format that is read whole. */
import { binaryFileError, decodeBytes, detectEncoding, wideDecoder } from './encoding';

/**
 * Decodes a text file however it was saved: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or Windows-1252.
 * Line endings become `\n` and no-break spaces plain ones. Throws `InputError` for a binary file.
 */
export function decodeText(bytes: Uint8Array, file?: string): string {
  const encoding = detectEncoding(bytes, file);
  const decode = encoding === 'bytes' ? undefined : wideDecoder(encoding, file);
  const text = decode ? decode(bytes) + decode() : decodeBytes(bytes);
  if (text.includes('\0')) throw binaryFileError(file);
  return normaliseText(text);
}

export function normaliseText(text: string): string {
  // DOS programs end a file with Ctrl-Z, and joined files have byte-order marks in the middle.
  return text
    .replaceAll('\x1a', '')
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/[\u00a0\u2007\u2009\u202f\u3000]/g, ' ')
    .replace(/\r\r?\n|\r/g, '\n');
}

/** The lines of a text, with any line ending. Blank lines are kept, so line `n` of the file is at index `n - 1`. */
export function splitLines(text: string): string[] {
  const lines = normaliseText(text).split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** Spreadsheets and R put quotes around text. */
export function unquote(field: string): string {
  return field.trim().replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"'));
}
