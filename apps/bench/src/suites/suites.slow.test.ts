import { expect, it } from 'vitest';
import { repositoryPath } from '../files';
import { runCommand } from '../measure';
import { SUITES, TUNING_SUITES } from '.';

it.each(Object.keys({ ...SUITES, ...TUNING_SUITES }))('the suite %s runs, and prints no broken figure', (name) => {
  const report = runCommand([process.execPath, repositoryPath('apps/bench/dist/main.js'), name, '--quick']).output();
  expect(report).toMatch(/^## /);
  expect(report).not.toMatch(/NaN|undefined/);
});
