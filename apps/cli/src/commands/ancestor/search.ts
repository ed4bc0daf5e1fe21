/** `--search`. Occurrences are written as they are found, since a short pattern can have millions. */
import { searchPattern, type Occurrence } from '@inv/translocation';
import { jsonDocument, type OutputPlan } from '../../io/output';
import { showProgress } from '../../io/progress';
import { formatCount, formatInterval, plural, printable } from '../../io/table';
import type { AncestorFlags, Format } from './flags';
import { batchesOf } from './read';
import { isShort, listOperations, shortWarning } from './text';

type Hit = Occurrence & { record: string };

interface Totals {
  count: number;
  withShortOperation: number;
  complete: boolean;
}

interface Layout {
  head: string;
  hit: (hit: Hit, index: number) => string;
  tail: (totals: Totals) => string;
}

function hitLine({ record, start, end, cost, operations, substitutions }: Hit): string {
  const changes = [
    ...listOperations(operations, start),
    ...substitutions.map(({ position, from, to }) => `${from} to ${to} at ${formatCount(start + position + 1)}`),
  ];
  return `${printable(record)}\t${formatInterval(start, end)}\t${cost}\t${changes.join(', ') || '-'}\n`;
}

function summary({ count, withShortOperation, complete }: Totals): string {
  const occurrences = plural(count, 'occurrence');
  return (
    `${count === 0 ? '' : '\n'}${complete ? `${occurrences}.` : `The first ${occurrences}. Raise --limit for more.`}\n` +
    (withShortOperation === 0 ? '' : shortWarning(`In ${formatCount(withShortOperation)} of them an operation is`))
  );
}

const LAYOUTS: Record<Format, Layout> = {
  text: {
    head: '',
    hit: (hit, index) => (index === 0 ? 'Record\tPosition (1-based)\tCost\tChanges\n' : '') + hitLine(hit),
    tail: summary,
  },
  json: {
    head: jsonDocument({ occurrences: [] }).replace(']}\n', ''),
    hit: (hit, index) => (index === 0 ? '' : ',') + JSON.stringify(hit),
    tail: ({ count, complete }) => `],"exists":${String(count > 0)},"complete":${String(complete)}}\n`,
  },
};

async function writeHits(
  pattern: string,
  text: string,
  flags: AncestorFlags,
  plan: OutputPlan<Format>,
): Promise<Totals> {
  const totals = { count: 0, withShortOperation: 0, complete: true };
  for await (const batch of batchesOf(text, 'y', flags)) {
    for (const { name, sequence } of batch) {
      for (const occurrence of searchPattern(pattern, sequence, { ...flags, onProgress: showProgress })) {
        if (totals.count === flags.limit) return { ...totals, complete: false };
        const hit = { record: name, ...occurrence };
        for (const { format, write } of plan.outputs) write(LAYOUTS[format].hit(hit, totals.count));
        totals.count++;
        if (occurrence.operations.some(isShort)) totals.withShortOperation++;
      }
    }
  }
  return totals;
}

export async function search(
  pattern: string,
  text: string,
  flags: AncestorFlags,
  plan: OutputPlan<Format>,
): Promise<void> {
  for (const { format, write } of plan.outputs) write(LAYOUTS[format].head);
  const totals = await writeHits(pattern, text, flags, plan);
  for (const { format, write } of plan.outputs) write(LAYOUTS[format].tail(totals));
  plan.destinations.finish();
}
