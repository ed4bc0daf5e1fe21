// Is every file written as `npm run format` leaves it, and does the lockfile suit any registry?
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, root, run } from './workspace.js';

check('prettier', () => run(join(root, 'node_modules/.bin/prettier'), ['--check', '--log-level', 'warn', '.']));
check('the lockfile names no host', () => {
  assert.equal(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').match(/tarball: .*/g), null);
});
