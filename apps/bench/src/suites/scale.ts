import { plantInversions, Random } from '@inv/conformance';
import { atMost } from '../checks';
import { formatPercent } from '../format';
import { writePair } from '../inputs/genomes';
import { repeatRichGenome } from '../inputs/repeats';
import { limited } from '../measure';
import { compare, costTable, costWins, timeRatio, type Comparison } from '../measure/comparison';
import { minimap2Contender, missingPrograms } from '../peers/aligners';
import { invContender } from '../peers/inv';
import { alignedBases, parsePaf } from '../peers/segments';
import type { Settings, Suite } from '../suite';

const LIMIT_SECONDS = 90;

function measure(megabases: number, rounds: number, settings: Settings): Comparison & { aligned: string[] } {
  const random = new Random(3000);
  const genome = repeatRichGenome(megabases * 1e6, random);
  const pair = plantInversions(genome, { perClass: Math.ceil(4 * megabases), divergence: 0.01 }, random);
  const files = writePair('scale', pair);
  const contenders = [invContender(files), minimap2Contender('-cx asm5', files, settings)].map(({ name, command }) => ({
    name,
    command: command && limited(LIMIT_SECONDS, command),
  }));
  const comparison = compare(`${megabases} Mb with repeats`, contenders, rounds);
  const aligned = comparison.runs.map(({ stopped, seconds, output }) =>
    stopped
      ? 'stopped'
      : formatPercent(Number.isNaN(seconds) ? NaN : alignedBases(parsePaf(output())) / pair.query.length),
  );
  return { ...comparison, aligned };
}

export const suite: Suite = {
  title: 'Large, repeat-rich pairs',
  run(settings) {
    const megabases = settings.quick ? 0.1 : 5;
    const [small, large] = [measure(megabases, settings.quick ? 1 : 3, settings), measure(10 * megabases, 1, settings)];
    const growth = `${large.work} against ${megabases} Mb`;
    const againstPeer = atMost(`Time against minimap2, ${large.work}`, timeRatio(large.runs[0], large.runs[1]), 1, '×');
    return {
      notes: [
        'One synthetic record. A fifth of it is copies of six repeat families, 2 to 15% from their consensus, and a fiftieth is tandem arrays. ' +
          'The larger pair has ten times the copies of each family. The query has 1% divergence and an inversion in every 50 kb. ' +
          `The larger pair runs once, and a tool is stopped after ${LIMIT_SECONDS} s.`,
      ],
      tables: [
        costTable('Cost', [small, large]),
        {
          title: 'Share of the query aligned',
          columns: ['Input', ...small.names],
          rows: [small, large].map(({ work, aligned }) => [work, ...aligned]),
        },
      ],
      checks: [
        atMost(`Time, ${growth}`, timeRatio(large.runs[0], small.runs[0]), 12, '×'),
        atMost(`Memory, ${growth}`, large.runs[0].megabytes / small.runs[0].megabytes, 12, '×'),
        { ...againstPeer, measured: (large.runs[1].stopped && againstPeer.met ? 'under ' : '') + againstPeer.measured },
      ],
      missing: missingPrograms(['minimap2']),
      peerWins: [small, large].flatMap(costWins),
    };
  },
};
