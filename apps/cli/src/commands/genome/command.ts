import { OptionError } from '@inv/core-types';
import { compareGenomes } from '@inv/whole-genome';
import type { Command } from 'commander';
import { note } from '../../io/errors';
import { weightsOf } from '../../io/graph-score';
import { planOutputs } from '../../io/output';
import { checkPictureIsWritten } from '../../io/pictures';
import { showProgress } from '../../io/progress';
import { forEachSample } from '../../io/samples';
import { addGenomeFlags, type GenomeFlags } from './flags';
import { openSource } from './sources';
import { createWriter, FORMATS, MANY_SAMPLE_FORMATS, tableWriter } from './writers';

async function run(refPath: string | undefined, queryPaths: string[], flags: GenomeFlags): Promise<void> {
  const source = await openSource(refPath, queryPaths, flags);
  const { samples } = source;
  const manySamples = samples.length > 1;
  const inputs = [flags.paf, flags.samples, ...(flags.literal ? [] : [refPath, ...samples.map(({ path }) => path)])];
  const { outputs, destinations } = planOutputs(flags, FORMATS, inputs);
  const unfit = outputs.find(({ format }) => !MANY_SAMPLE_FORMATS.includes(format));
  if (manySamples && unfit) throw new OptionError(`The ${unfit.format} format shows one query, and there are several.`);
  checkPictureIsWritten(flags.picture, outputs);
  const writers = outputs.map((output) => createWriter(output, { ...flags, manySamples }));
  if (flags.table !== undefined) writers.push(tableWriter(destinations.file(flags.table)));

  const alignSample = await source.prepare();
  const { circular, minBlock, minIndel } = flags;
  const options = { circular, minBlock, minIndel, weights: weightsOf(flags), onProgress: showProgress };
  await forEachSample(samples, async ({ name }, index) => {
    const { alignments, sequences } = await alignSample(index);
    const comparison = compareGenomes(alignments, { ...options, sequences });
    for (const writer of writers) writer.add({ sample: name, alignments, sequences, comparison });
    destinations.flush();
    if (comparison.blocks.length > 0) return;
    const query = manySamples ? `the sample "${name}"` : 'the query';
    note(
      alignments.alignments.length === 0
        ? `Nothing in ${query} aligns to the reference.`
        : `No block of ${query} has ${comparison.minBlock} aligned bases. --min-block lowers that size.`,
    );
  });
  for (const writer of writers) writer.end();
  destinations.finish();
}

export function define(command: Command): void {
  addGenomeFlags(command);
  command.action(run);
}
