// npm runs this when it installs the repository from a git URL. It builds the command, which is the root's bin.
import { spawnSync } from 'node:child_process';
import { root, underPnpm } from './run.js';

// These settings of the outer npm would redirect the inner one.
const OUTER_SETTING = /^npm_config_(global|location|prefix|package|call|omit)$/i;

// The set-up's own `pnpm install` comes here too.
if (!underPnpm) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)));
  const { status } = spawnSync(process.execPath, ['scripts/setup.js', '--cli'], { cwd: root, env, stdio: 'inherit' });
  process.exitCode = status ?? 1;
}
