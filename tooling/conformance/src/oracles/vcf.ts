import { reverseComplement } from '../letters';

export interface VcfRecord {
  position: number;
  ref: string;
  alt: string;
  info: Record<string, string | undefined>;
}

export function readVcf(text: string): VcfRecord[] {
  return text
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => {
      const [, position, , ref, alt, , , info] = line.split('\t');
      const pairs = info.split(';').map((field): [string, string] => [field.split('=')[0], field.split('=')[1] ?? '']);
      return { position: Number(position), ref, alt, info: Object.fromEntries(pairs) };
    });
}

/** Applies the small variants of one contig, then its inversions. Throws if a REF is wrong or two records overlap. */
export function applyVcf(ref: string, text: string): string {
  const records = readVcf(text);
  const cells = ref.split('');
  let free = 0;
  for (const { position, ref: letters, alt } of records) {
    const start = position - 1;
    if (!ref.startsWith(letters, start) || letters === '' || alt === '') throw new Error(`Bad allele at ${position}.`);
    if (alt === '<INV>') continue;
    if (start < free) throw new Error(`The record at ${position} overlaps the one before.`);
    free = start + letters.length;
    cells.fill('', start, free)[start] = alt;
  }
  for (const { info } of records.filter(({ alt }) => alt === '<INV>')) {
    const [start, end] = [Number(info.END) - Number(info.SVLEN), Number(info.END)];
    const inverted = reverseComplement(cells.slice(start, end).join(''));
    cells.fill('', start, end)[start] = inverted;
  }
  return cells.join('');
}
