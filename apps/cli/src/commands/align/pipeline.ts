/** Keeps workers aligning later batches while this thread reads the next one or writes an earlier one. */
import type { Aligner } from '@inv/align';
import type { AlignResult } from '@inv/core-types';
import { lettersHeldBy, type Records } from '../../io/input';

/** A bacterial genome is read to its end before its first result is written, so a fault in it leaves no output. */
const AHEAD = { letters: 8_000_000, records: 5000 };

interface Started {
  queries: Records;
  letters: number;
  finish: () => AlignResult;
}

/** Gives each batch and its result to `write`, in order. */
export async function alignBatches(
  aligner: Aligner,
  batches: AsyncIterable<Records>,
  write: (queries: Records, result: AlignResult) => void,
): Promise<void> {
  const started: Started[] = [];
  const isFull = (): boolean =>
    started.reduce((sum, { queries }) => sum + queries.length, 0) >= AHEAD.records ||
    started.reduce((sum, { letters }) => sum + letters, 0) >= AHEAD.letters;
  for await (const queries of batches) {
    const letters = queries.reduce((sum, record) => sum + lettersHeldBy(record), 0);
    started.push({ queries, letters, finish: aligner.start(queries) });
    while (isFull()) {
      const [oldest] = started.splice(0, 1);
      write(oldest.queries, oldest.finish());
    }
  }
  for (const { queries, finish } of started) write(queries, finish());
}
