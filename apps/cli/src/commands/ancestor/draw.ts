/** Strings one above the other, with their operations as brackets between them. */
import type { Operation } from '@inv/translocation';
import { formatCount } from '../../io/words';

const WIDTH = 80;
/** A drawing of more lines than this keeps only those where something starts or ends. */
const MAX_BLOCKS = 25;

export type Row = [label: string, text: string];

/** `<-->` is an inversion, `|` one of a single letter, and `[==][==]` a translocation, or `><` if of two letters. */
function bracket({ kind, start, end }: Operation): string {
  const length = end - start;
  if (kind === 'inversion') return length === 1 ? '|' : `<${'-'.repeat(length - 2)}>`;
  return length === 2 ? '><' : `[${'='.repeat(length / 2 - 2)}]`.repeat(2);
}

export function operationRow(operations: readonly Operation[]): Row {
  let text = '';
  for (const operation of operations.toSorted((a, b) => a.start - b.start)) {
    text += ' '.repeat(operation.start - text.length) + bracket(operation);
  }
  return ['', text];
}

export function substitutionRow(positions: readonly number[]): Row {
  let text = '';
  for (const position of positions) text += `${' '.repeat(position - text.length)}*`;
  return ['', text];
}

/** The first row is a whole string. Rows with no label are marks, and are left out where they are blank. */
export function draw(rows: readonly Row[]): string {
  const { length } = rows[0][1];
  const labelWidth = Math.max(...rows.map(([label]) => label.length)) + 2;
  const blocks: string[] = [];
  let skipped = 0;
  const closeGap = (): void => {
    if (skipped > 0) blocks.push(`(${formatCount(skipped)} letters not drawn)\n`);
    skipped = 0;
  };
  for (let start = 0; start < length; start += WIDTH) {
    const cut = rows.map(([label, text]): Row => [label, text.slice(start, start + WIDTH).trimEnd()]);
    if (length > MAX_BLOCKS * WIDTH && !cut.some(([label, text]) => label === '' && /[^-= ]/.test(text))) {
      skipped += Math.min(WIDTH, length - start);
      continue;
    }
    closeGap();
    if (length > WIDTH) cut.unshift(['', formatCount(start + 1)]);
    blocks.push(cut.map(([label, text]) => (text === '' ? '' : `${label.padEnd(labelWidth)}${text}\n`)).join(''));
  }
  closeGap();
  return blocks.join('\n');
}
