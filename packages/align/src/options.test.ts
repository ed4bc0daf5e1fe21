import { applyInversions, Random } from '@inv/conformance';
import { AbortedError, InputError, OptionError } from '@inv/core-types';
import { expect, it } from 'vitest';
import { align, createAligner } from './index';
import { alignChecked } from '../test/check';

const ref = new Random(1).sequence(50_000);
const query = applyInversions(ref, [{ start: 9000, end: 9400 }]);

it.each([
  { mode: 'best' },
  { method: 'fast' },
  { preset: 'ont' },
  { top: 2 },
  { minScore: 0 },
  { scoring: { mismatch: -1 } },
])('refuses the options %j', (options) => {
  expect(() => align('ACGT', 'ACGT', options)).toThrow(OptionError);
});

it('names a letter that is not DNA, and its record', () => {
  expect(() => align(ref, { name: 'q1', sequence: 'ACGEA' })).toThrow(InputError);
  expect(() => align(ref, { name: 'q1', sequence: 'ACGEA' })).toThrow(/"E" at position 4 of "q1"/);
});

it('reports progress, and stops at a signal', () => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === 'alignment' && controller.abort();
  expect(() => align(ref, query, { onProgress, signal: controller.signal })).toThrow(AbortedError);
});

it('gives the same from a prepared reference, call after call', () => {
  const aligner = createAligner(ref);
  aligner.align(ref.slice(100, 5000));
  expect(aligner.align(query)).toEqual(align(ref, query));
});

it('keeps to the least score', () => {
  const moved = ref.slice(30_000, 30_100) + ref.slice(0, 5000);
  expect(alignChecked(ref, moved).alignments).toHaveLength(2);
  expect(alignChecked(ref, moved, { minScore: 300 }).alignments).toHaveLength(1);
});

it('takes a number of candidates as asking for that method', () => {
  const [short, flipped] = [ref, query].map((sequence) => sequence.slice(8900, 9500));
  expect(alignChecked(short, flipped, { candidates: 2 }).alignments[0].method).toBe('candidates');
});

it.each(['strains', 'divergent', 'long-reads'])('finds an inversion with the preset %s', (preset) => {
  expect(alignChecked(ref, query, { preset }).inversions).toHaveLength(1);
});
