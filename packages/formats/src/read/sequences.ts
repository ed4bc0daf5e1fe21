import { InputError, toBytes, type SequenceRecord } from '@inv/core-types';
import { decodeText, splitLines } from './text';

export interface SequenceOptions {
  /** The file's name, for messages. */
  file?: string;
  /** The name of a sequence that has no header. */
  name?: string;
  /** `dna` (default) admits the IUPAC codes and reads U as T. `any` admits every letter and `*`. */
  alphabet?: 'dna' | 'any';
}

/** Reads FASTA or a bare sequence. */
export function readSequences(input: Uint8Array | string, options: SequenceOptions = {}): SequenceRecord<Uint8Array>[] {
  const { file, name = 'sequence', alphabet = 'dna' } = options;
  const entries: { name: string; lines: string[] }[] = [];
  splitLines(typeof input === 'string' ? input : decodeText(input, file)).forEach((line, index) => {
    if (line.startsWith('>')) {
      entries.push({ name: line.slice(1).trim().split(/\s/, 1)[0], lines: [] });
      return;
    }
    const letters = line.replace(/[\s\d]/g, '').toUpperCase();
    if (letters === '') return;
    const wrong = (alphabet === 'dna' ? /[^ACGTURYKMBVDHSWN]/ : /[^A-Z*]/).exec(letters);
    if (wrong) throw new InputError(`"${wrong[0]}" is not a nucleotide.`, { file, line: index + 1 });
    if (entries.length === 0) entries.push({ name, lines: [] });
    entries[entries.length - 1].lines.push(alphabet === 'dna' ? letters.replaceAll('U', 'T') : letters);
  });
  if (entries.length === 0) throw new InputError('There is no sequence in it.', { file });
  return entries.map((entry) => ({ name: entry.name, sequence: toBytes(entry.lines.join('')) }));
}
