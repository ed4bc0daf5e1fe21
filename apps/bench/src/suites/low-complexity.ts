import { mutate, Random } from '@inv/conformance';
import { atMost, under } from '../checks';
import { formatPercent } from '../format';
import { writePair } from '../inputs/genomes';
import { repeatRichGenome, tandemArray } from '../inputs/repeats';
import { limited, runCommand } from '../measure';
import { formatTime, timeRatio } from '../measure/comparison';
import { invContender } from '../peers/inv';
import { alignedBases, parsePaf } from '../peers/segments';
import type { Suite } from '../suite';

const LIMIT_SECONDS = 20;

function makePairs(length: number, random: Random): { name: string; ref: string; query: string }[] {
  const pair = (name: string, ref: string, divergence = 0.01): ReturnType<typeof makePairs>[number] => ({
    name,
    ref,
    query: mutate(ref, divergence, random),
  });
  return [
    pair('Random sequence', random.sequence(length)),
    pair('Poly-A', 'A'.repeat(length)),
    pair('AT repeat', 'AT'.repeat(length / 2)),
    pair('Satellite array, 171 bp unit', tandemArray(random.sequence(171), length, 0.02, random)),
    pair('Repeat-rich genome against itself', repeatRichGenome(length, random), 0),
  ];
}

export const suite: Suite = {
  title: 'Low-complexity input',
  run({ quick }) {
    const length = quick ? 50_000 : 1_000_000;
    const outcomes = makePairs(length, new Random(4000)).map((pair) => {
      const run = runCommand(limited(LIMIT_SECONDS, invContender(writePair('low-complexity', pair)).command));
      return {
        name: pair.name,
        run,
        aligned: run.stopped ? 0 : alignedBases(parsePaf(run.output())) / pair.query.length,
      };
    });
    const [ordinary, ...hard] = outcomes;
    return {
      notes: [
        `Input on which seeds match everywhere: pairs of ${length / 1e6} Mb, 1% apart unless aligned to themselves. Each runs once.`,
      ],
      tables: [
        {
          title: 'Cost',
          columns: ['Input', 'Time', 'Peak MB', 'Query aligned'],
          rows: outcomes.map(({ name, run, aligned }) => [
            name,
            formatTime(run),
            run.megabytes,
            formatPercent(aligned),
          ]),
        },
      ],
      checks: hard.flatMap(({ name, run }) => [
        atMost(`Time against random sequence: ${name}`, timeRatio(run, ordinary.run), 10, '×'),
        under(`Peak memory: ${name}`, run.megabytes, 300, ' MB'),
      ]),
    };
  },
};
