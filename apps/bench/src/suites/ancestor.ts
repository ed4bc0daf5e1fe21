import { plantOverlappingOperations, Random, rearrange } from '@inv/conformance';
import { INVERSION_KINDS, LimitError, type InversionKind } from '@inv/core-types';
import { findAncestor, findTransformation, searchPattern } from '@inv/translocation';
import { atLeast, atMost, under } from '../checks';
import { formatSeconds } from '../format';
import { growthExponent, inv, runCommand, timeCalls, timed } from '../measure';
import { joinParts, type Part, type Suite } from '../suite';

const OPERATIONS_PER_STRING = 5;
const SHUFFLED_LETTERS = 60;
/** A twentieth of the default, to keep the suite short. */
const REPEAT_BUDGET = 200_000_000;

function plantedPair(length: number, inversion: InversionKind): [string, string] {
  const random = new Random(5000 + length);
  return plantOverlappingOperations(random.sequence(length), OPERATIONS_PER_STRING, random, inversion);
}

/** The fault is at the very end, where it is found last. */
function nearMissOf(y: string): string {
  return y.slice(0, -SHUFFLED_LETTERS) + new Random(5001).shuffled(y.slice(-SHUFFLED_LETTERS)).join('');
}

function wholeCommand(length: number): Part {
  const outcomes = INVERSION_KINDS.flatMap((inversion) => {
    const [x, y] = plantedPair(length, inversion);
    return [true, false].map((planted) => {
      const flags = ['--literal', '--inversion', inversion, '--format', 'json'];
      const run = runCommand(inv('ancestor', x, planted ? y : nearMissOf(y), ...flags));
      const { exists } = JSON.parse(run.output()) as { exists: boolean };
      return { name: `${planted ? 'Planted' : 'Near miss'}, ${inversion}`, exists, right: exists === planted, ...run };
    });
  });
  const rows = outcomes.map((run) => [run.name, run.exists ? 'yes' : 'no', formatSeconds(run.seconds), run.megabytes]);
  return {
    tables: [{ title: `The command on ${length} bases`, columns: ['Pair', 'Answer', 'Time', 'Peak MB'], rows }],
    checks: [
      atLeast('Pairs with the expected answer', outcomes.filter(({ right }) => right).length, outcomes.length),
      under('Time of the slowest pair', Math.max(...outcomes.map(({ seconds }) => seconds)), 10, ' s'),
      under('Peak memory', Math.max(...outcomes.map(({ megabytes }) => megabytes)), 500, ' MB'),
    ],
  };
}

function growth(lengths: number[]): Part {
  const series = INVERSION_KINDS.map((inversion) => {
    const pairs = lengths.map((length) => plantedPair(length, inversion));
    // Compiling the code during the shortest run would flatter the exponent.
    findAncestor(...pairs[1], { inversion });
    const calls = pairs.map((pair) => () => findAncestor(...pair, { inversion }));
    const seconds = timeCalls(calls, 1);
    return { inversion, seconds, exponent: growthExponent(lengths, seconds) };
  });
  const rows = series.map(({ inversion, seconds, exponent }) => [inversion, ...seconds.map(formatSeconds), exponent]);
  return {
    tables: [{ title: 'Growth with the length', columns: ['Inversion', ...lengths.map(String), 'Exponent'], rows }],
    checks: series.map(({ inversion, exponent }) => atMost(`Exponent of the time, ${inversion}`, exponent, 2.5)),
  };
}

function outcomeOf(x: string, y: string, inversion: InversionKind): string {
  try {
    return findAncestor(x, y, { inversion, maxSteps: REPEAT_BUDGET }) ? 'yes' : 'no';
  } catch (error) {
    if (error instanceof LimitError) return 'stopped at the budget';
    throw error;
  }
}

function repeats(length: number): Part {
  const fill = (unit: string): string => unit.repeat(length / unit.length);
  const pairs: [string, string, InversionKind][] = [
    ['A', 'A', 'revcomp'],
    ['A', 'T', 'revcomp'],
    ['AC', 'CA', 'reverse'],
    ['AC', 'AACC', 'reverse'],
    ['AACG', 'ACAG', 'revcomp'],
  ];
  const outcomes = pairs.map(([x, y, inversion]) => ({
    cells: [`${x} against ${y}`, inversion],
    ...timed(() => outcomeOf(fill(x), fill(y), inversion)),
  }));
  return {
    tables: [
      {
        title: `Repeats of ${length} letters, with a budget of ${REPEAT_BUDGET / 1e6} million steps`,
        columns: ['Units', 'Inversion', 'Answer', 'Time'],
        rows: outcomes.map(({ cells, value, seconds }) => [...cells, value, formatSeconds(seconds)]),
      },
    ],
    checks: [
      under('Time to finish or stop on a repeat', Math.max(...outcomes.map(({ seconds }) => seconds)), 10, ' s'),
    ],
  };
}

function oneSided(scale: number): Part {
  const random = new Random(5002);
  const transform = (substitutionCost?: number) => (length: number) => {
    const x = random.sequence(length);
    const y = rearrange(x, [{ kind: 'inversion', start: length >> 2, end: length >> 1 }]);
    return () => findTransformation(x, y, { substitutionCost });
  };
  const search = (patternLength: number) => (length: number) => {
    const [pattern, text] = [random.sequence(patternLength), random.sequence(length)];
    return () => [...searchPattern(pattern, text)];
  };
  const jobs: { name: string; length: number; prepare: (length: number) => () => unknown }[] = [
    { name: 'One side', length: 500_000, prepare: transform() },
    { name: 'One side, with substitutions', length: 10_000, prepare: transform(1) },
    { name: 'Search for 20 bases', length: 5_000_000, prepare: search(20) },
    { name: 'Search for 1,000 bases', length: 5_000_000, prepare: search(1000) },
  ];
  const rows = jobs.map(({ name, length, prepare }) => {
    const lengths = [(length * scale) / 10, length * scale];
    const seconds = timeCalls(lengths.map(prepare));
    return [name, lengths[1], formatSeconds(seconds[1]), growthExponent(lengths, seconds)];
  });
  const columns = ['Job', 'Bases', 'Time', 'Exponent from a tenth of the bases'];
  return { tables: [{ title: 'One side, and search', columns, rows }], checks: [] };
}

export const suite: Suite = {
  title: 'Common sequences',
  run({ quick }) {
    const lengths = quick ? [200, 300, 400] : [200, 500, 1000, 2000];
    const longest = Math.max(...lengths);
    const parts = [wholeCommand(longest), growth(lengths), repeats(longest), oneSided(quick ? 0.1 : 1)];
    return {
      notes: [
        `\`inv ancestor\` with no limit on the operations. Each string is random DNA with ${OPERATIONS_PER_STRING} planted operations, ` +
          `and each of those overlaps one on the other string. A near miss has the last ${SHUFFLED_LETTERS} bases of one string shuffled.`,
      ],
      ...joinParts(parts),
    };
  },
};
