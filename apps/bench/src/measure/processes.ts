/** Whole-process time and peak memory. */
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { repositoryPath, scratchPath } from '../files';
import { alternate, timed } from './calls';
import { median } from './statistics';

/** A program and its arguments. */
export type Command = readonly string[];

export interface Cost {
  seconds: number;
  /** Peak resident memory of the largest process, in MB. NaN without GNU time. */
  megabytes: number;
}

export interface Run extends Cost {
  /** True if the command was stopped at its time limit. Its cost is then a lower bound. */
  stopped: boolean;
  /** Reads what the process wrote to standard output. */
  output: () => string;
}

/** The built `inv` with these arguments. */
export function inv(...args: string[]): Command {
  return [process.execPath, repositoryPath('apps/cli/dist/inv.js'), ...args];
}

/** The command, stopped after so many seconds. */
export function limited(seconds: number, command: Command): Command {
  return ['timeout', '--foreground', String(seconds), ...command];
}

const TIMEOUT_STATUS = 124;

export function isInstalled(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
}

const hasGnuTime = spawnSync('time', ['-q', '-f', '%M', 'true']).status === 0;
let runCount = 0;
// Node reads this file of certificates as it starts, which can take longer than the start itself.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs a command once, with standard output going to a file. Throws if it fails. */
export function runCommand(command: Command): Run {
  const [outputFile, memoryFile] = [scratchPath(`output-${runCount++}`), scratchPath('memory')];
  const [program, ...args] = hasGnuTime ? ['time', '-q', '-f', '%M', '-o', memoryFile, ...command] : command;
  const output = openSync(outputFile, 'w');
  const { value: child, seconds } = timed(() =>
    spawnSync(program, args, { env, stdio: ['ignore', output, 'pipe'], encoding: 'utf8', maxBuffer: Infinity }),
  );
  closeSync(output);
  const stopped = child.status === TIMEOUT_STATUS;
  if (child.status !== 0 && !stopped)
    throw new Error(`${command.join(' ')} failed: ${child.error?.message ?? child.stderr}`);
  const megabytes = hasGnuTime ? (Number(readFileSync(memoryFile, 'utf8')) * 1024) / 1e6 : NaN;
  return { seconds, megabytes, stopped, output: () => readFileSync(outputFile, 'utf8') };
}

/** The medians of each command over alternating rounds, with its last output. A missing command measures NaN. */
export function timeCommands(commands: readonly (Command | undefined)[], rounds = 3): Run[] {
  const missing: Run = { seconds: NaN, megabytes: NaN, stopped: false, output: () => '' };
  const tasks = commands.map((command) => () => (command ? runCommand(command) : missing));
  return alternate(tasks, rounds).map((runs) => ({
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: median(runs.map((run) => run.megabytes)),
    stopped: runs.some((run) => run.stopped),
    output: runs[rounds - 1].output,
  }));
}
