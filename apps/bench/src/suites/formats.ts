import { align } from '@inv/align';
import { plantInversions, Random } from '@inv/conformance';
import { formatResult, readSequences, RESULT_FORMATS } from '@inv/formats';
import { dotPlot, htmlReport, ribbonPlot } from '@inv/plot';
import { formatNumber, formatSeconds } from '../format';
import { growthExponent, timeCalls } from '../measure';
import type { Suite } from '../suite';

function jobsOn(length: number): Record<string, () => unknown> {
  const random = new Random(8000);
  const planting = { perClass: Math.ceil(length / 100_000), divergence: 0.01 };
  const pair = plantInversions(random.sequence(length), planting, random);
  const [refFile, queryFile] = (['ref', 'query'] as const).map((name) =>
    Buffer.from(`>${name}\n${pair[name].replace(/.{1,80}/g, '$&\n')}`),
  );
  const fastq = Buffer.from(
    pair.query.replace(/.{1,10000}/g, (read, start: number) => `@r${start}\n${read}\n+\n${'I'.repeat(read.length)}\n`),
  );
  const sequences = { ref: readSequences(refFile), query: readSequences(queryFile) };
  const result = align(sequences.ref, sequences.query);
  const writers = RESULT_FORMATS.map(
    (format) => [`Write ${format.toUpperCase()}`, () => formatResult(result, format, sequences)] as const,
  );
  return {
    'Read FASTA': () => readSequences(refFile),
    'Read FASTQ': () => readSequences(fastq),
    ...Object.fromEntries(writers),
    'Draw a dot plot': () => dotPlot(result),
    'Draw ribbons': () => ribbonPlot(result),
    'Write the HTML report': () => htmlReport(result),
  };
}

export const suite: Suite = {
  title: 'Reading, writing and drawing',
  run({ quick }) {
    const lengths = quick ? [100_000, 200_000] : [500_000, 2_000_000, 8_000_000];
    const jobs = lengths.map(jobsOn);
    const rows = Object.keys(jobs[0]).map((name) => {
      const seconds = timeCalls(
        jobs.map((job) => job[name]),
        quick ? 1 : 3,
      );
      return [name, ...seconds.map(formatSeconds), growthExponent(lengths, seconds)];
    });
    return {
      notes: [
        '`@inv/formats` and `@inv/plot` in memory, on a random pair with 1% divergence and an inversion in every 20 kb. ' +
          'Time grows as the length to the power in the last column.',
      ],
      tables: [
        {
          title: 'Time',
          columns: ['Job', ...lengths.map((length) => `${formatNumber(length / 1e6)} Mb`), 'Power'],
          rows,
        },
      ],
      checks: [],
    };
  },
};
