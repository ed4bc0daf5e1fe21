import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@inv/conformance';
import type { ScoringOptions } from '@inv/core-types';
import { readMultipleAlignments } from '@inv/formats';
import {
  BLOSUM62,
  fitParameters,
  measureRecovery,
  pairsOf,
  type FitOptions,
  type Recovery,
  type ReferenceAlignment,
} from '@inv/inverse-parametric';
import { atLeast, atMost, under } from '../checks';
import { findData } from '../files';
import { formatPercent, formatSeconds } from '../format';
import { median, sum, timed } from '../measure';
import { joinParts, type Part, type Suite } from '../suite';

const METHODS: Record<string, FitOptions> = {
  'Algorithm 1': { free: ['mismatch', 'gapExtend'] },
  'Algorithm 2': {},
  'Algorithm 3': { free: ['mismatch', 'gapExtend'], mode: 'local' },
  'Linear program': { method: 'linear-program' },
};
const LENGTHS = [100, 200, 500, 1000];
const TRAINING_FAMILIES = /tRNA|5S|Vault/;

/** The true history of a pair, with 15% substitutions and 6% gaps of one to four letters. */
function simulate(length: number, random: Random): ReferenceAlignment {
  let [ref, query] = ['', ''];
  for (let letters = 0; letters < length; letters++) {
    const letter = random.pick('ACGT');
    const extra = random.chance(0.06) ? random.sequence(random.int(1, 4)) : '';
    const [first, second] = random.shuffled([extra, '-'.repeat(extra.length)]);
    ref += letter + first;
    query += (random.chance(0.15) ? random.pick('ACGT'.replace(letter, '')) : letter) + second;
    letters += extra.length / 2;
  }
  return { ref, query };
}

function growth(seeds: number): Part {
  const measured = Object.entries(METHODS).map(([name, options]) => {
    const bySize = LENGTHS.map((length) =>
      Array.from({ length: seeds }, (_, seed) =>
        timed(() => fitParameters([simulate(length, new Random(100 + seed))], options)),
      ),
    );
    const counts = bySize.map((runs) => sum(runs.map(({ value }) => value.alignments.search)) / seeds);
    const longest = bySize[LENGTHS.length - 1];
    const withBigInt = sum(longest.map(({ value }) => value.alignments.withBigInt)) / seeds;
    return { name, counts, withBigInt, seconds: median(longest.map(({ seconds }) => seconds)) };
  });
  const table = {
    title: `Alignments computed to find the least shortfall of one pair, mean of ${seeds}`,
    columns: ['Method', ...LENGTHS.map((length) => `${length} letters`), 'With BigInt at 1000', 'Time at 1000'],
    rows: measured.map(({ name, counts, withBigInt, seconds }) => [
      name,
      ...counts,
      withBigInt,
      formatSeconds(seconds),
    ]),
  };
  const growths = measured.map(({ name, counts }) =>
    atMost(
      `${name}: alignments at 1,000 letters against 100 (log n gives 1.5×, n gives 10×)`,
      counts[3] / counts[0],
      2,
      '×',
    ),
  );
  const slowest = Math.max(...measured.map(({ seconds }) => seconds));
  return { tables: [table], checks: [...growths, under('Fitting a pair of 1,000 letters', slowest, 10, ' s')] };
}

function pairsIn(
  folder: string,
  extension: string,
  keep: (name: string, index: number) => boolean,
  pairs: number,
): ReferenceAlignment[] {
  const names = readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .sort()
    .filter(keep);
  const alignments = names.map((name) => ({
    rows: readMultipleAlignments(readFileSync(join(folder, name), 'utf8'), name)[0],
  }));
  return pairsOf(alignments, { pairs });
}

function share(parts: readonly Recovery[]): number {
  return sum(parts.map(({ recovered }) => recovered)) / sum(parts.map(({ pairs }) => pairs));
}

function simple(match: number, mismatch: number, open: number, extend: number): ScoringOptions {
  return { match, mismatch, gaps: [{ open, extend }] };
}

function rna(folder: string): Part {
  const training = pairsIn(folder, '.sto', (name) => TRAINING_FAMILIES.test(name), 100);
  const test = pairsIn(folder, '.sto', (name) => !TRAINING_FAMILIES.test(name), 150);
  const { value, seconds } = timed(() => fitParameters(training));
  const { match, mismatch, gaps } = value.scoring;
  const scorings: [string, ScoringOptions][] = [
    [`fitted: ${[match, mismatch, gaps[0].open, gaps[0].extend].join('/')}`, value.scoring],
    ['2/4/4/2', simple(2, 4, 4, 2)],
    ['2/3/5/2', simple(2, 3, 5, 2)],
    ['fitted matrix and gaps', fitParameters(training, { free: ['matrix', 'gapOpen', 'gapExtend'] }).scoring],
  ];
  const shares = scorings.map(([, scoring]) => share([measureRecovery(test, { scoring })]));
  const table = {
    title: `RNA: fitted on ${training.length} pairs of tRNA, 5S and Vault, tried on ${test.length} of RNase P and two SRP families`,
    columns: ['Match/mismatch/open/extend', 'Aligned pairs recovered'],
    rows: scorings.map(([name], index) => [name, formatPercent(shares[index])]),
  };
  const checks = [
    atLeast(
      'RNA: aligned pairs recovered, against the better habit',
      100 * shares[0],
      100 * Math.max(shares[1], shares[2]),
      '%',
    ),
    under('Fitting 100 RNA pairs', seconds, 10, ' s'),
  ];
  return { tables: [table], checks };
}

function protein(folder: string): Part {
  const halves = [0, 1].map((half) => pairsIn(folder, '.msf', (_, index) => index % 2 === half, 100));
  const folds = halves.map((training, half) => {
    const { scoring, point } = fitParameters(training, { fixed: { matrix: BLOSUM62 } });
    const habit = measureRecovery(halves[1 - half], { scoring: { matrix: BLOSUM62, gaps: [{ open: 11, extend: 1 }] } });
    return { point, habit, fitted: measureRecovery(halves[1 - half], { scoring }) };
  });
  const [fitted, habit] = [share(folds.map((fold) => fold.fitted)), share(folds.map((fold) => fold.habit))];
  const rows = folds.map((fold, half) => [
    `${['odd', 'even'][half]} files, ${halves[half].length} pairs`,
    `${fold.point.gapOpen} and ${fold.point.gapExtend}`,
    formatPercent(share([fold.fitted])),
    formatPercent(share([fold.habit])),
  ]);
  const table = {
    title: 'BAliBASE: gap penalties for BLOSUM62, fitted on half of the files and tried on the other half',
    columns: ['Fitted on', 'Open and extend', 'Recovered, fitted', 'Recovered, 11 and 1'],
    rows: [...rows, ['both', '', formatPercent(fitted), formatPercent(habit)]],
  };
  return {
    tables: [table],
    checks: [atLeast('Protein: aligned pairs recovered, against 11 and 1', 100 * fitted, 100 * habit, '%')],
  };
}

export const suite: Suite = {
  title: 'Fitting parameters',
  run({ quick }) {
    const [rnaFolder, proteinFolder] = [findData('alignments/rna'), findData('alignments/protein')];
    const parts = [
      growth(quick ? 1 : 10),
      ...(rnaFolder ? [rna(rnaFolder)] : []),
      ...(proteinFolder ? [protein(proteinFolder)] : []),
    ];
    return {
      notes: [
        'The simulated references are the true histories of pairs with 15% substitutions and 6% gaps. ' +
          'Recovery is the share of the aligned pairs of letters in the references that a global alignment finds again; ' +
          '[the method](commands/fit.md#held-out-accuracy) has the details.',
      ],
      ...joinParts(parts),
      missing: [...(rnaFolder ? [] : ['alignments/rna']), ...(proteinFolder ? [] : ['alignments/protein'])],
    };
  },
};
