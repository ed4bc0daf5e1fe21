import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, runJson, scratchFolder } from './run';

const { path, write } = scratchFolder();

test('cuts up the plane, with the axes in the order given', () => {
  const { regions, reference } = runJson([
    'regions',
    '--literal',
    'AGCTA',
    'ACTCA',
    '--free',
    'gap-open,mismatch',
    '--gap-extend',
    '0',
    '--bounds',
    '4,2',
  ]);
  const gapless = regions.find(({ gaps }) => gaps === 0);
  expect(gapless).toMatchObject({ matches: 2, mismatches: 3, indels: 0 });
  expect(gapless.vertices.map(String).sort()).toEqual(['1,0', '4,0', '4,2']);
  expect(reference).toBeUndefined();
});

test("marks the reference's region", () => {
  const { stdout } = run(['regions', write('pair.fa', '>a\nAGCTA\n>b\nACTCA\n'), '-o', path('regions.svg')]);
  expect(stdout).toMatch(/1 {2}AGCT-A\n +A-CTCA\n/);
  expect(stdout).toContain('The reference alignment is optimal in region 2.');
  expect(readFileSync(path('regions.svg'), 'utf8')).toContain('id="reference"');
  expect(runJson(['regions', '--literal', 'AG-CTA', 'ACTC-A']).reference).toMatchObject({
    optimal: false,
    shortfall: '1',
  });
});

test.each([
  [['--literal', 'AC', 'AG', '--free', 'mismatch'], 2, 'two free parameters'],
  [['--literal', 'AC', 'AG', '--bounds', '0,1'], 2, 'above 0'],
  [[write('three.fa', '>a\nA\n>b\nC\n>c\nG\n')], 1, 'three.fa: The reference must be one alignment of two rows'],
])('explains %j', (args, code, message) => {
  const { status, stderr } = run(['regions', ...args]);
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});
