import { dataPath, hasData, reverseSigned } from '@inv/conformance';
import { expect, it } from 'vitest';
import { run, runJson } from './run';

it('compares a lone order with the identity, also one that starts with a minus sign', () => {
  const [result] = runJson(['order', '--literal', '-3 1 2']).comparisons;
  expect(result).toMatchObject({ breakable: true, reversalDistance: 2, dcjDistance: 1 });
  expect(result.scenario).toHaveLength(2);
  expect(result.scenario.reduce(reverseSigned, [-3, 1, 2])).toEqual([1, 2, 3]);
});

it('answers "not breakable" with exit code 0 and four markers', () => {
  const { status, stdout } = run(['order', '--literal', '1 3 5 2 4']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('no, because of 3 5 2 4')]);
});

it('reads a circle from any origin and on either strand', () => {
  expect(runJson(['order', '--literal', '-1 -3 -2', '--circular']).comparisons[0].reversalDistance).toBe(0);
});

it('compares each genome of a UniMoG file with the first, and writes the matrix', () => {
  const input = '>A\na b c d |\n>B\na -c -b d |\n>C\na b | c d |\n';
  expect(runJson(['order', '-'], { input }).comparisons).toMatchObject([
    { query: 'B', reversalDistance: 1, dcjDistance: 1, scenario: [[1, 3]] },
    { query: 'C', reversalDistance: null, dcjDistance: 1, scenario: null },
  ]);
  const { stdout, stderr } = run(['order', '-', '--format', 'phylip'], { input });
  expect(stdout.trim().replace(/ +/g, ' ')).toBe('3\nA 0 1 1\nB 1 0 2\nC 1 2 0');
  expect(stderr).toContain('dcj');
});

it.each([
  [['1 2 2'], 'repeats marker 2'],
  [['1 2 4'], 'lacks marker 3'],
  [['a b c', 'a -c'], 'lacks marker b'],
])('names the markers at fault in %j, and the command that takes them', (orders, fault) => {
  const { status, stderr } = run(['order', '--literal', ...orders]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(`${fault}.*inv bimatch --tokens`)]);
});

it('refuses an unknown flag', () => {
  expect(run(['order', '--literal', '1 2', '--circle']).status).toBe(2);
});

it.skipIf(!hasData)('reads the published gene orders', () => {
  const distances = (name) =>
    runJson(['order', dataPath(`gene-orders/${name}.txt`)]).comparisons.map((result) => result.reversalDistance);
  expect([distances('human-mouse-X'), distances('cabbage-turnip')]).toEqual([[7], [3]]);
  expect(distances('campanulaceae')).toHaveLength(12);
});
