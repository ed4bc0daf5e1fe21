import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** The user agent would not tell: pnpm inherits npm's when npm started it. */
export const underPnpm = /pnpm[^/\\]*$/.test(process.env.npm_execpath ?? '');

function spawnPnpm(args, { env = process.env, stdio }) {
  const [command, ...prefix] = underPnpm
    ? ['pnpm']
    : ['npm', 'exec', '--yes', '--prefer-offline', '--', packageManager];
  return spawnSync(command, [...prefix, ...args], {
    cwd: root,
    env: { ...env, TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' },
    stdio,
    encoding: 'utf8',
    maxBuffer: Infinity,
    shell: process.platform === 'win32',
  });
}

/** Runs the pinned pnpm through npm, so that Node is all a fresh machine needs. Returns the exit code. */
export function pnpm(args, { env } = {}) {
  return spawnPnpm(args, { env, stdio: 'inherit' }).status ?? 1;
}

/** Returns pnpm's standard output. If it fails, shows everything it said and ends this process. */
export function pnpmQuietly(args) {
  const { status, stdout, stderr, error } = spawnPnpm(args, { stdio: ['ignore', 'pipe', 'pipe'] });
  if (status === 0) return stdout;
  console.error(`pnpm ${args.join(' ')} failed.\n${error?.message ?? stdout + stderr}`);
  process.exit(status ?? 1);
}
