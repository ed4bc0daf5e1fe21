// Runs every package's tests and ends with one line of counts. --slow adds the slow tier; other arguments go to vitest.
import { mkdtempSync, readFileSync, rmSync, existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pnpm } from './run.js';

const folder = mkdtempSync(join(tmpdir(), 'inv-test-'));
const report = join(folder, 'report.json');
const env = process.argv.includes('--slow') ? { ...process.env, INV_SLOW: '1' } : process.env;
const args = process.argv.slice(2).filter((arg) => arg !== '--slow');
const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${report}`];
process.exitCode = pnpm(['exec', 'vitest', 'run', ...reporters, ...args], { env });

if (existsSync(report)) {
  const counts = JSON.parse(readFileSync(report, 'utf8'));
  const unloadable = counts.testResults.filter(
    (file) => file.status === 'failed' && !file.assertionResults.some((test) => test.status === 'failed'),
  );
  const skipped = counts.numPendingTests > 0 ? `, ${counts.numPendingTests} skipped` : '';
  console.log(`${counts.numPassedTests} passed, ${counts.numFailedTests + unloadable.length} failed${skipped}`);
}
rmSync(folder, { recursive: true });
