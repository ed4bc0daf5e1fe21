/** `--search`. Occurrences are written as they are found, since a short pattern can have millions. */
import { InputError, LimitError } from '@inv/core-types';
import { searchPattern, type Occurrence } from '@inv/translocation';
import { jsonDocument, type OutputPlan } from '../../io/output';
import { showProgress } from '../../io/progress';
import { formatCount, formatInterval, plural, printable } from '../../io/words';
import type { AncestorFlags, Format } from './flags';
import { batchesOf } from './read';
import { isShort, listOperations, shortWarning } from './text';

type Hit = Occurrence & { record: string };

interface Totals {
  count: number;
  withShortOperation: number;
  /** What ended the search before the end of the text, if anything did. */
  cutBy?: 'limit' | 'error';
}

interface Layout {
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

function summary({ count, withShortOperation, cutBy }: Totals): string {
  const occurrences = plural(count, 'occurrence');
  const advice = cutBy === 'limit' ? 'Raise --limit for more.' : 'The search did not finish.';
  return (
    `${count === 0 ? '' : '\n'}${cutBy ? `The first ${occurrences}. ${advice}` : `${occurrences}.`}\n` +
    (withShortOperation === 0 ? '' : shortWarning(`In ${formatCount(withShortOperation)} of them an operation is`))
  );
}

const JSON_HEAD = jsonDocument({ occurrences: [] }).replace(']}\n', '');

/** Nothing is written before the first occurrence, so a search that fails without one writes nothing. */
const LAYOUTS: Record<Format, Layout> = {
  text: {
    hit: (hit, index) => (index === 0 ? 'Record\tPosition (1-based)\tCost\tChanges\n' : '') + hitLine(hit),
    tail: summary,
  },
  json: {
    hit: (hit, index) => (index === 0 ? JSON_HEAD : ',') + JSON.stringify(hit),
    tail: ({ count, cutBy }) =>
      `${count === 0 ? JSON_HEAD : ''}],"exists":${String(count > 0)},"complete":${String(!cutBy)}}\n`,
  },
};

/** Keeps `totals` up to date, so that they also hold if it throws. */
async function writeHits(
  pattern: string,
  text: string,
  flags: AncestorFlags,
  { outputs }: OutputPlan<Format>,
  totals: Totals,
): Promise<void> {
  for await (const batch of batchesOf(text, 'y', flags)) {
    for (const { name, sequence } of batch) {
      for (const occurrence of searchPattern(pattern, sequence, { ...flags, onProgress: showProgress })) {
        if (totals.count === flags.limit) {
          totals.cutBy = 'limit';
          return;
        }
        const hit = { record: name, ...occurrence };
        for (const { format, write } of outputs) write(LAYOUTS[format].hit(hit, totals.count));
        totals.count++;
        if (occurrence.operations.some(isShort)) totals.withShortOperation++;
      }
    }
  }
}

export async function search(
  pattern: string,
  text: string,
  flags: AncestorFlags,
  plan: OutputPlan<Format>,
): Promise<void> {
  const totals: Totals = { count: 0, withShortOperation: 0 };
  try {
    await writeHits(pattern, text, flags, plan, totals);
  } catch (error) {
    // Standard output cannot be taken back, so it is closed as an incomplete list. No file appears.
    if (totals.count > 0 && (error instanceof LimitError || error instanceof InputError)) {
      const [{ format, write }] = plan.outputs;
      write(LAYOUTS[format].tail({ ...totals, cutBy: 'error' }));
      plan.destinations.flush();
    }
    throw error;
  }
  for (const { format, write } of plan.outputs) write(LAYOUTS[format].tail(totals));
  plan.destinations.finish();
}
