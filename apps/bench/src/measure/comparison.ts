/** Tools timed on the same work, as a table and as sentences on where a peer won. */
import { formatNumber, formatSeconds, withUnit } from '../format';
import type { Table } from '../suite';
import { timeCommands, type Command, type Run } from './processes';

export interface Contender {
  name: string;
  /** Left out for a peer that is missing. */
  command: Command | undefined;
  /** True for a peer so much slower that one run settles the ratio. */
  once?: boolean;
}

/** The first of the runs is inv's, which the others are compared with. */
export interface Comparison {
  work: string;
  names: string[];
  runs: Run[];
}

export function compare(work: string, contenders: readonly Contender[], rounds: number): Comparison {
  const repeated = timeCommands(
    contenders.map(({ command, once }) => (once ? undefined : command)),
    rounds,
  );
  const runs = contenders.map(({ command, once }, index) => (once ? timeCommands([command], 1)[0] : repeated[index]));
  return { work, names: contenders.map((contender) => contender.name), runs };
}

/** NaN for a missing run; Infinity if `run` was stopped; an upper bound if `other` was. */
export function timeRatio(run: Run, other: Run): number {
  return (run.stopped ? Infinity : run.seconds) / other.seconds;
}

export function formatTime(run: Run): string {
  return `${run.stopped ? 'over ' : ''}${formatSeconds(run.seconds)}`;
}

export function costTable(title: string, comparisons: readonly Comparison[]): Table {
  return {
    title,
    columns: ['Input', 'Tool', 'Time', 'Peak MB', "inv's time ÷ this", "inv's memory ÷ this"],
    rows: comparisons.flatMap(({ work, names, runs }) =>
      runs.map((run, index) => [
        index === 0 ? work : '',
        names[index],
        formatTime(run),
        run.megabytes,
        ...(index === 0 ? ['', ''] : [timeRatio(runs[0], run), runs[0].megabytes / run.megabytes]),
      ]),
    ),
  };
}

/** Names the fastest and the leanest peer, where they beat inv. */
export function costWins({ work, names, runs }: Comparison): string[] {
  const [own] = runs;
  const peers = runs
    .map((run, index) => ({ ...run, name: names[index] }))
    .filter(({ name }) => !name.startsWith('inv'));
  const best = (key: 'seconds' | 'megabytes'): typeof peers =>
    peers
      .filter((peer) => !peer.stopped && peer[key] < own[key])
      .sort((a, b) => a[key] - b[key])
      .slice(0, 1);
  return [
    ...best('seconds').map(
      (peer) => `${work}: ${peer.name} is faster, ${formatTime(peer)} against ${formatTime(own)}.`,
    ),
    ...best('megabytes').map(
      ({ name, megabytes }) =>
        `${work}: ${name} needs less memory, ${withUnit(megabytes, ' MB')} against ${formatNumber(own.megabytes)}.`,
    ),
  ];
}
