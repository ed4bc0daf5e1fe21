import { mutate, Random, readPlainRecords } from '@inv/conformance';
import { alignBreakable, alignGreedy, findBreakTree } from '@inv/whole-genome';
import { atMost, under } from '../checks';
import { findData } from '../files';
import { formatSeconds } from '../format';
import { DRAFT, E_COLI, H_PYLORI, missingData, S_AUREUS, unpackPair } from '../inputs/genomes';
import { growthExponent, inv, timeCalls, timeCommands, timed } from '../measure';
import { joinParts, type Part, type Settings, type Suite } from '../suite';

const PAIRS = [E_COLI, DRAFT, S_AUREUS, H_PYLORI];
const MITOCHONDRIA = ['mito/urchin.fa', 'mito/seastar.fa'];

function againstAlign({ quick }: Settings): Part {
  const measured = (quick ? [H_PYLORI] : PAIRS).map((pair) => {
    const files = unpackPair(pair);
    const commands = ['align', 'genome'].map(
      (command) => files && inv(command, files.ref, files.query, '--circular', '--format', 'json'),
    );
    const [align, genome] = timeCommands(commands, quick ? 1 : 3);
    return { name: pair.name, align, genome, ratio: genome.seconds / align.seconds };
  });
  return {
    tables: [
      {
        title: 'Whole-process time, with `--circular --format json`',
        columns: ['Pair', '`inv align`', '`inv genome`', 'Ratio', 'Peak MB of `inv genome`'],
        rows: measured.map(({ name, align, genome, ratio }) => [
          name,
          formatSeconds(align.seconds),
          formatSeconds(genome.seconds),
          ratio,
          genome.megabytes,
        ]),
      },
    ],
    checks: measured.map(({ name, ratio }) => atMost(`\`inv genome\` against \`inv align\`: ${name}`, ratio, 1.3, '×')),
  };
}

/** Cuts at random, and swaps the two parts half of the time. */
function breakableArrangement(size: number, random: Random): Int32Array {
  const arrangement = new Int32Array(size);
  const fill = (start: number, length: number, least: number): void => {
    arrangement[start] = least;
    if (length === 1) return;
    const [left, swapped] = [random.int(1, length - 1), random.chance(0.5)];
    fill(start, left, swapped ? least + length - left : least);
    fill(start + left, length - left, swapped ? least : least + left);
  };
  fill(0, size, 1);
  return arrangement;
}

function growth({ quick }: Settings): Part {
  const sizes = [62_500, 250_000, 1_000_000].map((size) => (quick ? size / 50 : size));
  const random = new Random(501);
  const calls = {
    'Break tree, random': (size: number) => {
      const arrangement = breakableArrangement(size, random);
      return () => findBreakTree(arrangement);
    },
    'Break tree, as deep as it is long': (size: number) => {
      const arrangement = Int32Array.from({ length: size }, (_, index) => size - index);
      return () => findBreakTree(arrangement);
    },
  };
  const measured = Object.entries(calls).map(([name, prepare]) => {
    const seconds = timeCalls(sizes.map(prepare), quick ? 1 : 3);
    return { name, seconds, exponent: growthExponent(sizes, seconds) };
  });
  return {
    tables: [
      {
        title: 'Time by the number of elements',
        columns: ['Task', ...sizes.map((size) => size.toLocaleString('en-US')), 'Exponent'],
        rows: measured.map(({ name, seconds, exponent }) => [name, ...seconds.map(formatSeconds), exponent]),
      },
    ],
    checks: measured.map(({ name, exponent }) => atMost(`Growth exponent: ${name}`, exponent, 1.3)),
  };
}

/** The greedy score beside the breakable optimum, on strings whose end has moved to the front. */
function greedyRow(length: number, pairs: number, random: Random): (string | number)[] {
  const results = Array.from({ length: pairs }, () => {
    const ref = random.sequence(length);
    const cut = random.int(1, length - 1);
    const query = mutate(ref.slice(cut) + ref.slice(0, cut), 0.1, random);
    return [alignBreakable(ref, query).score, alignGreedy(ref, query).score];
  });
  const mean = (column: number): number => results.reduce((sum, scores) => sum + scores[column], 0) / pairs;
  const count = (sign: number): number => results.filter(([best, greedy]) => Math.sign(greedy - best) === sign).length;
  return [length, mean(0), mean(1), count(-1), count(0), count(1)];
}

function graphs({ quick }: Settings): Part {
  const random = new Random(502);
  const length = quick ? 20 : 40;
  const exact = timed(() => alignBreakable(random.sequence(length), random.sequence(length)));
  const [ref, query] = MITOCHONDRIA.map(findData).map((path) => path && readPlainRecords(path)[0].sequence);
  const greedy = ref && query && !quick ? timed(() => alignGreedy(ref, query, { pieceLength: 32 })) : undefined;
  return {
    tables: [
      {
        title: 'Alignment graphs, with reversals',
        columns: ['Method', 'Input', 'Time', 'Score'],
        rows: [
          ['Breakable', `Two random strings of ${length} letters`, formatSeconds(exact.seconds), exact.value.score],
          [
            'Greedy, pieces of 32',
            'Urchin and sea star mitochondria',
            formatSeconds(greedy?.seconds ?? NaN),
            greedy?.value.score ?? NaN,
          ],
        ],
      },
      {
        title: 'The greedy score beside the best breakable one, on rotated strings with 10% changes',
        columns: ['Letters', 'Mean, breakable', 'Mean, greedy', 'Pairs where greedy is lower', 'Equal', 'Higher'],
        rows: [12, 20].map((letters) => greedyRow(letters, quick ? 5 : 40, random)),
      },
    ],
    checks: [
      under(`The breakable method on two strings of ${length} letters`, exact.seconds, 10, ' s'),
      under('The reduced greedy method on two mitochondria', greedy?.seconds ?? NaN, 60, ' s'),
    ],
  };
}

export const suite: Suite = {
  title: 'Whole genomes and alignment graphs',
  run(settings) {
    const parts = [againstAlign, growth, graphs].map((measure) => measure(settings));
    return {
      notes: [
        '`inv genome` aligns as `inv align` does, and then finds the blocks, events, distances and the graph score.',
        'A lower graph score is better. The greedy method is a heuristic, but it is not bound to breakable graphs, so it can score lower.',
      ],
      ...joinParts(parts),
      missing: missingData([...new Set(PAIRS.flatMap(({ ref, query }) => [ref, query])), ...MITOCHONDRIA]),
    };
  },
};
