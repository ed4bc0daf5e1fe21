/** The outside programs that check our output. A test that needs a missing one is skipped. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';

export function findTool(name: string) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** Returns what the tool printed. It must succeed, with nothing on standard error but lines that match `allowed`. */
export function runTool(name: string, args: string[], allowed = /^$/) {
  const { status, stdout, stderr } = spawnSync(name, args, { encoding: 'utf8', maxBuffer: 1 << 30 });
  expect(stderr.split('\n').filter((line) => line !== '' && !allowed.test(line))).toEqual([]);
  expect(status).toBe(0);
  return stdout;
}
