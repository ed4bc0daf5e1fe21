// Installs and builds; with --cli, only what the command needs. Standard output is left to the command that follows.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pnpmQuietly, root } from './run.js';

const cliOnly = process.argv.includes('--cli');
const scope = cliOnly ? ['--filter=@inv/cli...'] : [];
// Type declarations are two thirds of the build's time, and the command needs none. Those already built are kept.
const skipTypes = cliOnly && !existsSync(join(root, 'packages/core-types/dist/index.d.ts'));

if (!existsSync(join(root, 'apps/cli/dist')))
  console.error('Installing and building. The first run takes a minute or so.');
pnpmQuietly([
  'install',
  '--frozen-lockfile',
  '--config.confirmModulesPurge=false',
  ...scope,
  ...(cliOnly ? ['--filter=inv'] : []),
]);
pnpmQuietly([
  'exec',
  'turbo',
  'run',
  'build',
  '--output-logs=errors-only',
  ...scope,
  ...(skipTypes ? ['--', '--no-dts'] : []),
]);
