/** Real data for tests lives outside the repository, in the folder that INV_DATA names. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

/** For `describe.skipIf(!hasData)`. */
export const hasData = Boolean(process.env.INV_DATA);

export function dataPath(name: string): string {
  return join(process.env.INV_DATA ?? '', name);
}

/** Reads a clean FASTA or GenBank file, plain or gzip, without the product's readers. */
export function readPlainRecords(path: string): { name: string; sequence: string }[] {
  const bytes = readFileSync(path);
  const text = (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1');
  const letters = (lines: string): string => lines.replace(/[^a-z]/gi, '').toUpperCase();
  if (text.startsWith('LOCUS')) {
    return [{ name: text.split(/\s+/, 2)[1], sequence: letters(text.slice(text.indexOf('\nORIGIN') + 7)) }];
  }
  return text
    .split(/^>/m)
    .slice(1)
    .map((entry) => ({ name: entry.split(/\s/, 1)[0], sequence: letters(entry.slice(entry.indexOf('\n'))) }));
}
