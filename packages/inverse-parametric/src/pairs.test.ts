import { expect, test } from 'vitest';
import { pairsOf } from './pairs';
import { measureRecovery } from './recovery';

const family = (prefix, size) => ({
  rows: Array.from({ length: size }, (_, row) => ({ name: prefix + row, sequence: 'AC' })),
});
const names = (...args) => pairsOf(...args).map(({ name }) => name);
const rowsOf = (rows) => ({ file: 'f', rows: Object.entries(rows).map(([name, sequence]) => ({ name, sequence })) });

test('takes every pair of a small alignment', () => {
  expect(names([family('a', 3)])).toEqual(['a0 and a1', 'a0 and a2', 'a1 and a2']);
});

test('samples distinct pairs by the seed, and shares them among the alignments', () => {
  const families = [family('a', 5000), family('b', 3), family('c', 40)];
  const sample = names(families, { pairs: 51 });
  expect(new Set(sample).size).toBe(51);
  expect(['a', 'b', 'c'].map((prefix) => sample.filter((name) => name[0] === prefix).length)).toEqual([24, 3, 24]);
  expect(names(families, { pairs: 51 })).toEqual(sample);
  expect(names(families, { pairs: 51, seed: 2 })).not.toEqual(sample);
});

test('places local rows by name/start-end on either strand, or by their letters', () => {
  const sequences = [
    { name: 'r', sequence: 'ttACGTCtt' },
    { name: 'q', sequence: 'aGAGTaaa' },
  ];
  const options = { mode: 'local', sequences };
  const [{ query, blocks }] = pairsOf([rowsOf({ 'r/3-7': 'ACGUC', 'q/5-2': 'AC-UC' })], options);
  expect(query).toBe('tttACTCt');
  expect(blocks).toEqual([{ refStart: 2, refEnd: 7, queryStart: 3, queryEnd: 7, inverted: false, cigar: '2=1D2=' }]);
  expect(pairsOf([rowsOf({ r: 'CGT', q: 'AGT' })], options)[0].blocks[0]).toMatchObject({ refStart: 3, queryStart: 2 });
  expect(() => pairsOf([rowsOf({ 'r/2-6': 'ACGTC', q: 'GAGT-' })], options)).toThrow('f: The row "r/2-6" differs');
  expect(() => pairsOf([rowsOf({ 'x/1-1': 'A', q: 'G' })], options)).toThrow('a sequence called "x"');
  expect(() => pairsOf([rowsOf({ r: 'T', q: 'G' })], options)).toThrow('exactly once');
});

test('a local pair out of many rows starts and ends with aligned letters', () => {
  const [{ blocks }] = pairsOf([rowsOf({ a: 'TTAC-G-', b: '--ACTGA', c: 'TTACTGA' })], { mode: 'local' });
  expect(blocks[0]).toMatchObject({ refStart: 2, refEnd: 5, queryStart: 0, queryEnd: 4, cigar: '2=1I1=' });
});

test('counts the aligned pairs that come back', () => {
  const recover = (extend) =>
    measureRecovery([{ ref: 'AGCTA', query: 'ACTCA' }], {
      scoring: { match: 1, mismatch: 1, gaps: [{ open: 0, extend }] },
    });
  expect([recover(9), recover(1)]).toEqual([
    { pairs: 5, recovered: 5 },
    { pairs: 5, recovered: 2 },
  ]);
});
