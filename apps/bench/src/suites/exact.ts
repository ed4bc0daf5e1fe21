import { runInNewContext } from 'node:vm';
import { oracleScore, plantInversions, Random, type PlantedPair } from '@inv/conformance';
import { resolveScoring } from '@inv/core-types';
import { alignExact } from '@inv/dense-dp';
import { atLeast, under } from '../checks';
import { formatNumber, formatSeconds } from '../format';
import { growthExponent, timeCalls, timed } from '../measure';
import type { Check, Suite, Table } from '../suite';

const LEAST_SPEED_UP = 10;

function plantOne(length: number, inversion: number, seed: number): PlantedPair {
  const random = new Random(seed);
  const options = { perClass: 1, divergence: 0.05, sizeClasses: [[inversion, inversion] as const] };
  return plantInversions(random.sequence(length), options, random);
}

function measurePruning(
  length: number,
  inversion: number,
): { length: number; inversion: number; cells: number; share: number; seconds: number } {
  const { ref, query } = plantOne(length, inversion, 7000);
  const { cells } = alignExact(ref, query, { mode: 'global' });
  const [seconds] = timeCalls([() => alignExact(ref, query, { mode: 'global' })]);
  return {
    length,
    inversion,
    cells,
    share: cells / ((ref.length * query.length) ** 2 / 4),
    seconds,
  };
}

/** `undefined` if the call had to be stopped. */
function secondsWithin(limit: number, call: () => unknown): number | undefined {
  try {
    return timed(() => runInNewContext('call()', { call }, { timeout: Math.ceil(limit * 1000) }) as unknown).seconds;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

/** The plain recurrence takes minutes at 400 bp, so it is stopped once it has lost by the target's margin. */
function againstPlainRecurrence(length: number): { table: Table; check: Check } {
  const { ref, query } = plantOne(length, 20, 7001);
  const options = { mode: 'global', scoring: resolveScoring({ minInversionScore: null }) } as const;
  const [seconds] = timeCalls([() => alignExact(ref, query, options)]);
  const limit = (LEAST_SPEED_UP + 1) * seconds;
  const plain = secondsWithin(limit, () => oracleScore(ref, query, options));
  const bound = plain === undefined ? 'over ' : '';
  const check = atLeast(
    `Speed against the plain recurrence, ${length} bp`,
    (plain ?? limit) / seconds,
    LEAST_SPEED_UP,
    '×',
  );
  return {
    table: {
      title: `No floor, ${length} bp`,
      columns: ['Exact method', 'Plain recurrence'],
      rows: [
        [formatSeconds(seconds), plain === undefined ? `stopped after ${formatSeconds(limit)}` : formatSeconds(plain)],
      ],
    },
    check: { ...check, measured: bound + check.measured },
  };
}

export const suite: Suite = {
  title: 'The exact method',
  run({ quick }) {
    const lengths = quick ? [500, 1000] : [1250, 2500, 5000];
    const byLength = lengths.map((length) => measurePruning(length, 50));
    const byInversion = (quick ? [25, 50] : [25, 50, 100, 200]).map((inversion) => measurePruning(2000, inversion));
    const longest = byLength[byLength.length - 1];
    const plain = againstPlainRecurrence(quick ? 130 : 400);
    const exponents = [
      growthExponent(
        lengths,
        byLength.map((run) => run.seconds),
      ),
      growthExponent(
        byInversion.map((run) => run.inversion),
        byInversion.map((run) => run.cells),
      ),
    ].map(formatNumber);
    return {
      notes: [
        'Global alignment of random pairs with one inversion and 5% divergence. Pruning keeps the optimum. ' +
          `Time grows as the pair's length to the power ${exponents[0]}, and the cells of inverted tables as the inversion's length to the power ${exponents[1]}.`,
      ],
      tables: [
        {
          title: 'Pruning, with the default scoring',
          columns: ['Pair (bp)', 'Inversion (bp)', 'Cells visited', 'Share of n²m²/4', 'Time'],
          rows: [...byLength, ...byInversion].map(({ length, inversion, cells, share, seconds }) => [
            length,
            inversion,
            cells,
            share,
            formatSeconds(seconds),
          ]),
        },
        plain.table,
      ],
      checks: [
        under(`Share of the cells visited, ${formatNumber(longest.length)} bp pair`, longest.share, 1e-5),
        plain.check,
      ],
    };
  },
};
