import { existsSync, readFileSync } from 'node:fs';
import { mutate, Random } from '@inv/conformance';
import { alignPlain } from '@inv/dense-dp';
import bioseq from 'bioseq';
import { atLeast } from '../checks';
import { scratchPath, writeFasta } from '../files';
import { formatNumber, formatSeconds } from '../format';
import { writePair } from '../inputs/genomes';
import { inv, isInstalled, timeCalls, timeCommands, type Command } from '../measure';
import { missingPrograms } from '../peers/aligners';
import type { Report, Settings, Suite } from '../suite';

const PARASAIL = 'parasail_aligner';
const LENGTH = 2000;
const ONE_PIECE = { open: 4, extend: 2 };
const EVERY_CELL = '--method exact --mode global --min-inversion-score none --strand forward --no-prune';
/** Every cell is still visited, but no inversion is reported, so no time goes to calibrating its E-value. */
const NO_EVENTS = '--inversion-penalty 1000';

interface Kernel {
  name: string;
  cells: number;
  command: Command | undefined;
}

function parasailKernel(routine: string, random: Random, { quick, peers }: Settings): Kernel {
  const count = quick ? 5 : 40;
  const [refs, queries] = ['refs', 'queries'].map((side) => {
    const records = Array.from({ length: count }, (_, index) => ({
      name: `s${index}`,
      sequence: random.sequence(LENGTH),
    }));
    return writeFasta(`${routine}-${side}.fa`, records);
  });
  // parasail's gap-open penalty includes the first letter. It reads standard input unless that is closed.
  const flags = `-a ${routine} -x -d -t 1 -M 2 -X 4 -o ${ONE_PIECE.open + ONE_PIECE.extend} -e ${ONE_PIECE.extend}`;
  const script = `exec ${PARASAIL} ${flags} -f "$0" -q "$1" -g "$2" <&-`;
  return {
    name: `parasail \`${routine}\``,
    cells: (count * LENGTH) ** 2,
    command:
      peers && isInstalled(PARASAIL) ? ['sh', '-c', script, refs, queries, scratchPath('scores.csv')] : undefined,
  };
}

/** WebAssembly's vectors have 128 bits, so the target is set against SSE. AVX2 shows what native code adds. */
function hasAvx2(): boolean {
  return existsSync('/proc/cpuinfo') && readFileSync('/proc/cpuinfo', 'utf8').includes(' avx2');
}

function cellRates(settings: Settings): Report {
  const random = new Random(6000);
  const length = settings.quick ? 100 : 500;
  const { ref, query } = writePair('kernel', { ref: random.sequence(length), query: random.sequence(length) });
  const exact = (name: string, flags: string): Kernel => ({
    name: `inv, ${name}`,
    cells: ((length * (length + 1)) / 2) ** 2,
    command: inv('align', ref, query, ...`${EVERY_CELL} ${NO_EVENTS} ${flags}`.split(' ')),
  });
  const onePiece = `--gap-open ${ONE_PIECE.open} --gap-extend ${ONE_PIECE.extend}`;
  const kernels = [
    parasailKernel('sw_striped_sse41_128_16', random, settings),
    exact('one gap piece, one thread', `${onePiece} --threads 1`),
    exact('one gap piece, two threads', `${onePiece} --threads 2`),
    exact('two gap pieces, one thread', '--threads 1'),
    ...(hasAvx2() ? [parasailKernel('sw_striped_avx2_256_16', random, settings)] : []),
  ];
  const commands = kernels.map((kernel) => kernel.command);
  const runs = timeCommands(commands, settings.quick ? 1 : 3);
  const rates = runs.map((run, index) => kernels[index].cells / run.seconds / 1e9);
  const [peer, oneThread, twoThreads, twoPieces] = rates;
  return {
    notes: [
      `The exact method with no floor and no pruning on a ${length} bp pair, where it visits n(n+1)·m(m+1)/4 cells. ` +
        'parasail aligns all pairs of two sets of 2 kb sequences, without traceback, and has one gap piece; the default scoring has two. ' +
        'Times are of the whole process.',
    ],
    tables: [
      {
        title: 'Cell rate',
        columns: ['Kernel', 'Billion cells', 'Time', 'Billion cells a second'],
        rows: kernels.map(({ name, cells }, index) => [
          name,
          cells / 1e9,
          formatSeconds(runs[index].seconds),
          rates[index],
        ]),
      },
    ],
    checks: [
      atLeast("Cell rate against parasail's, one gap piece as there", oneThread / peer, 0.7, '×'),
      atLeast("Cell rate against parasail's, the default two gap pieces", twoPieces / peer, 0.7, '×'),
      atLeast('Cell rate, two threads against one', twoThreads / oneThread, 1.6, '×'),
    ],
    peerWins: kernels.flatMap(({ name }, index) =>
      name.startsWith('parasail') && rates[index] > oneThread
        ? [
            `${name} fills ${formatNumber(rates[index])} billion cells a second on one thread, against ${formatNumber(oneThread)}.`,
          ]
        : [],
    ),
  };
}

function plainAlignment({ quick }: Settings): Report {
  const random = new Random(6001);
  const ref = random.sequence(LENGTH);
  const query = mutate(ref, 0.05, random);
  const calls = [
    () => bioseq.align(ref, query, true, [2, -4], [ONE_PIECE.open, ONE_PIECE.extend]),
    () => alignPlain(ref, query, { mode: 'local', scoring: { gaps: [ONE_PIECE] } }),
    () => alignPlain(ref, query, { mode: 'local' }),
  ];
  const names = ['bioseq', 'inv, one gap piece as in bioseq', 'inv, the default two gap pieces'];
  const seconds = timeCalls(calls, quick ? 1 : 9);
  return {
    notes: [
      'Plain alignment is local, with traceback and without inversions, on a 2 kb pair at 5% divergence, in one process.',
    ],
    tables: [
      {
        title: 'Plain alignment',
        columns: ['Aligner', 'Time', 'Score'],
        rows: names.map((name, index) => [name, formatSeconds(seconds[index]), calls[index]().score]),
      },
    ],
    checks: [1, 2].map((index) =>
      atLeast(`Speed against bioseq: ${names[index]}`, seconds[0] / seconds[index], 10, '×'),
    ),
    peerWins: seconds[0] < seconds[1] ? ['bioseq is faster at plain alignment.'] : [],
  };
}

export const suite: Suite = {
  title: 'SIMD kernels',
  run(settings) {
    const parts = [cellRates(settings), plainAlignment(settings)];
    return {
      notes: parts.flatMap((part) => part.notes),
      tables: parts.flatMap((part) => part.tables),
      checks: parts.flatMap((part) => part.checks),
      missing: missingPrograms([PARASAIL]),
      peerWins: parts.flatMap((part) => part.peerWins ?? []),
    };
  },
};
