// Installs and builds. It prints to standard error, so standard output is left to the command that follows.
import { pnpm } from './run.js';

const stdio = ['ignore', 2, 2];
process.exitCode =
  pnpm(['install', '--frozen-lockfile'], { stdio }) ||
  pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only'], { stdio });
