/** How often the seeded method reaches the score that the exact method proves. */
import { align } from '@inv/align';
import { plantInversions, Random } from '@inv/conformance';
import type { AlignMode } from '@inv/core-types';
import { atLeast } from '../checks';
import { formatPercent } from '../format';
import { missingData, readGenome } from '../inputs/genomes';
import { sum } from '../measure';
import type { Report, Settings } from '../suite';

const LENGTH = 2000;
const MODES: readonly AlignMode[] = ['split', 'global'];
const PLANTING = {
  perClass: 1,
  divergence: 0.05,
  sizeClasses: [
    [12, 19],
    [20, 60],
  ],
} as const;

function shortfalls(genome: string, mode: AlignMode, count: number, random: Random): number[] {
  return Array.from({ length: count }, () => {
    const start = random.int(0, genome.length - LENGTH);
    const { ref, query } = plantInversions(genome.slice(start, start + LENGTH), PLANTING, random);
    const score = (method: 'exact' | 'seeded'): number =>
      sum(align(ref, query, { mode, method }).alignments.map((alignment) => alignment.score));
    return score('exact') - score('seeded');
  });
}

export function optimalityReport(data: string, seed: number, settings: Settings): Report {
  const genome = readGenome(data, settings);
  const count = settings.quick ? 5 : 300;
  const results = MODES.map((mode, index) => {
    const lost = genome === undefined ? [] : shortfalls(genome, mode, count, new Random(seed + index));
    return { mode, lost, share: lost.filter((points) => points === 0).length / lost.length };
  });
  return {
    notes: [
      `The seeded method is a heuristic. Here it meets the exact method on 2 kb slices of \`${data}\`, ` +
        'each with an inversion of 12–19 bp, one of 20–60 bp, and 5% divergence.',
    ],
    tables: [
      {
        title: 'Scores of the two methods',
        columns: ['Mode', 'Pairs', 'Same score', 'Largest shortfall'],
        rows: results.map(({ mode, lost, share }) => [mode, lost.length, formatPercent(share), Math.max(0, ...lost)]),
      },
    ],
    checks: results.map(({ mode, share }) => atLeast(`Seeded score equals exact, ${mode} mode`, 100 * share, 99, '%')),
    missing: missingData([data]),
  };
}
