import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** Runs the pinned pnpm through npm, so that Node is all a fresh machine needs. Returns the exit code. */
export function pnpm(args, { env = process.env, stdio = 'inherit' } = {}) {
  const underPnpm = env.npm_config_user_agent?.startsWith('pnpm/');
  const [command, ...prefix] = underPnpm ? ['pnpm'] : ['npm', 'exec', '--yes', '--', packageManager];
  const { status } = spawnSync(command, [...prefix, ...args], {
    cwd: root,
    env: { ...env, TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' },
    stdio,
    shell: process.platform === 'win32',
  });
  return status ?? 1;
}
