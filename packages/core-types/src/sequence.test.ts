import { expect, it } from 'vitest';
import { InputError } from './errors';
import { invertLetters, toRecords } from './sequence';

it('complements every IUPAC code, and keeps case and unknown letters', () => {
  expect(invertLetters('ACGTURYKMBVDHSWN')).toBe('NWSDHBVKMRYAACGT');
  expect(invertLetters('aaC-r')).toBe('y-Gtt');
});

it('only reverses, when asked to', () => {
  expect(invertLetters('AACG', 'reverse')).toBe('GCAA');
});

it('leaves a Buffer alone, whose slice would share its memory', () => {
  const bytes = Buffer.from('AACG');
  expect(invertLetters(bytes)).toEqual(new TextEncoder().encode('CGTT'));
  expect(bytes.toString()).toBe('AACG');
});

it('makes records of letters, of one record and of many', () => {
  const record = { name: 'chr1', sequence: 'ACGT' };
  expect(toRecords('ACGT', 'ref')).toEqual([{ name: 'ref', sequence: 'ACGT' }]);
  expect(toRecords(record, 'ref')).toEqual([record]);
  expect(toRecords([record, record], 'ref')).toEqual([record, record]);
});

it.each([[undefined], [null], [7], [['ACGT']], [{ sequence: 'ACGT' }]])('refuses %j as a sequence', (input) => {
  expect(() => toRecords(input, 'ref')).toThrow(InputError);
});
