/** The query records of each sample, in batches. */
import { inspectInput, readBatches, readRecords, type RecordOptions, type Records } from '../../io/input';
import type { Sample } from '../../io/samples';

/** Among several files, a larger one is read twice rather than held in memory. */
const LARGEST_HELD_BYTES = 16_000_000;

/** Reads to the end before the first batch, so that a bad file leaves no partial result among the others. */
async function* checkedBatches(path: string, options: RecordOptions): AsyncGenerator<Records, void> {
  if (path === '-' || (inspectInput(path)?.size ?? 0) <= LARGEST_HELD_BYTES) {
    yield await readRecords(path, options);
    return;
  }
  const trial = readBatches(path, { ...options, onNote: () => undefined });
  while (!(await trial.next()).done);
  yield* readBatches(path, options);
}

/** Assemblies all have a `contig_1`, so among several samples a record is called `sample#record`. */
async function* sampleBatches({ name, path }: Sample, options: RecordOptions): AsyncGenerator<Records, void> {
  const prefix = `${name.replace(/\s/g, '_')}#`;
  for await (const batch of checkedBatches(path, options)) {
    yield batch.map((record) => ({ ...record, name: prefix + record.name }));
  }
}

/** Starts reading now, so that inflating overlaps other work. A failure waits until the batches are asked for. */
function readAhead(batches: AsyncGenerator<Records, void>): AsyncIterable<Records> {
  const first = batches.next();
  first.catch(() => undefined);
  return (async function* () {
    const { done, value } = await first;
    if (done) return;
    yield value;
    yield* batches;
  })();
}

/** Returns the batches of the sample at an index. The first sample is already being read. */
export function openQueries(
  samples: readonly Sample[],
  options: RecordOptions,
): (index: number) => AsyncIterable<Records> {
  const first = readAhead(
    samples.length === 1 ? readBatches(samples[0].path, options) : sampleBatches(samples[0], options),
  );
  return (index) => (index === 0 ? first : sampleBatches(samples[index], options));
}
