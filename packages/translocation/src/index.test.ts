import { plantOverlappingOperations, Random, rearrange, reverseComplement } from '@inv/conformance';
import { AbortedError, InputError, INVERSION_KINDS, LimitError, OptionError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import {
  applyOperations,
  findAncestor,
  findTransformation,
  listAncestors,
  searchPattern,
  validateOperations,
} from './index';

const inversionOf = (start, end) => ({ kind: 'inversion', start, end });
const translocationOf = (start, end) => ({ kind: 'translocation', start, end });

describe('operations', () => {
  it('applies them in any order, and complements ambiguity codes', () => {
    expect(applyOperations('aaRNcguC', [translocationOf(4, 8), inversionOf(1, 4)])).toBe('ANYTTCCG');
    expect(applyOperations('queue', [inversionOf(0, 3)], { inversion: 'reverse' })).toBe('EUQUE');
  });

  it('leaves the bytes that it is given alone', () => {
    const bytes = Buffer.from('aacg');
    expect(applyOperations(bytes, [inversionOf(0, 4)])).toBe('CGTT');
    expect(bytes.toString()).toBe('aacg');
  });

  it.each([
    [[inversionOf(3, 6), inversionOf(0, 4)], {}, 'Operations 2 and 1 overlap'],
    [[translocationOf(0, 3)], {}, 'odd length'],
    [[inversionOf(4, 9)], {}, 'within the sequence'],
    [[inversionOf(-1, 2)], {}, 'within the sequence'],
    [[inversionOf(2, 2)], {}, 'no letter'],
    [[inversionOf(0.5, 2)], {}, 'whole numbers'],
    [[{ kind: 'deletion', start: 0, end: 2 }], {}, 'neither'],
    [[inversionOf(0, 2)], { operations: 'translocations' }, 'not one of the translocations'],
    [[inversionOf(0, 2)], { minLength: 3 }, 'shorter'],
    [[inversionOf(0, 4)], { maxLength: 3 }, 'longer'],
  ])('refuses %j with %j', (operations, options, message) => {
    expect(() => validateOperations(operations, 8, options)).toThrow(message);
  });
});

describe.each(INVERSION_KINDS)('long strings, with %s', (inversion) => {
  const random = new Random(10);
  const source = random.sequence(400);
  const [x, y] = plantOverlappingOperations(source, 3, random, inversion);

  it('undoes operations that overlap across the two strings', () => {
    const found = findAncestor(x, y, { inversion });
    expect(found.x.length + found.y.length).toBe(6);
    expect(rearrange(x, found.x, { inversion })).toBe(found.common);
    expect(rearrange(y, found.y, { inversion })).toBe(found.common);
    expect(findTransformation(x, y, { inversion })).toBeUndefined();
    expect(findTransformation(source, x, { inversion }).cost).toBe(3);
  });

  it('lists the planted source among the cheapest sequences', () => {
    const listed = [...listAncestors(x, y, { inversion, minLength: 10, limit: 100 })].map(({ common }) => common);
    expect(new Set(listed).size).toBe(100);
    expect(listed).toContain(source);
  });

  it('answers no for a near miss with the same composition', () => {
    const nearMiss = y.slice(0, -60) + random.shuffled(y.slice(-60)).join('');
    expect(findAncestor(x, nearMiss, { inversion })).toBeUndefined();
  });
});

describe('findAncestor', () => {
  it('reports a lone inversion on x, as its core', () => {
    expect(findAncestor('CCCGATAACAGCATCAA', 'CCCGATGCTGTTATCAA').x).toEqual([inversionOf(6, 12)]);
    expect(findTransformation('CCCGATAACAGCATCAA', 'CCCGATGCTGTTATCAA').operations).toEqual([inversionOf(6, 12)]);
  });

  it('does not overflow the stack on a long path', () => {
    const x = new Random(11).sequence(30_000);
    const y = rearrange(x, [translocationOf(100, 120), inversionOf(500, 520), inversionOf(29_000, 29_020)]);
    const found = findAncestor(x, y, { minLength: 10, maxLength: 20 });
    expect(found.x.length + found.y.length).toBe(3);
  });

  it('solves a repeat that is one operation away', () => {
    const found = findAncestor('AC'.repeat(1000), 'CA'.repeat(1000), { inversion: 'reverse', maxSteps: 20_000_000 });
    expect([found.x.length, found.y.length]).toEqual([1, 0]);
  });

  it('lists lazily', () => {
    const text = new Random(12).sequence(1000);
    expect(listAncestors(text, text, { maxSteps: 200_000 }).next().value).toEqual({ common: text, x: [], y: [] });
  });

  it('ends the list of a one-letter string', () => {
    expect([...listAncestors('A'.repeat(500), 'a'.repeat(500), { inversion: 'reverse' })]).toHaveLength(1);
  });
});

describe('one side', () => {
  const random = new Random(13);

  it('solves a long string in near-linear work', () => {
    const x = random.sequence(100_000);
    const y = rearrange(x, [inversionOf(1000, 40_000), translocationOf(50_000, 90_000)]);
    expect(findTransformation(x, y, { maxSteps: 50 * x.length }).cost).toBe(2);
  });

  it('stays quadratic on repeats', () => {
    const withC = (position) => `${'A'.repeat(position)}C${'A'.repeat(999 - position)}`;
    const found = findTransformation(withC(600), withC(900), { inversion: 'reverse', maxSteps: 3 * 1000 ** 2 });
    expect(found.operations).toEqual([inversionOf(600, 901)]);
  });

  it('places a substitution inside an inversion', () => {
    expect(findTransformation('GGAACAGACCAGG', 'GGTGGTATGTTGG', { substitutionCost: 0.5 })).toEqual({
      operations: [inversionOf(2, 11)],
      substitutions: [{ position: 6, from: 'C', to: 'A' }],
      cost: 1.5,
    });
  });

  it('searches in linear work, however long the pattern', () => {
    const pattern = random.sequence(1000);
    const changed = rearrange(pattern, [translocationOf(10, 310), inversionOf(500, 900)]);
    const text = [changed, reverseComplement(pattern), ''].join(`N${random.sequence(49_998)}N`);
    const found = [...searchPattern(pattern, text, { maxSteps: 5 * text.length })];
    expect(found.map(({ start, cost }) => [start, cost])).toEqual([
      [0, 2],
      [51_000, 1],
    ]);
  });
});

describe('failures', () => {
  const random = new Random(14);
  const [x, y] = plantOverlappingOperations(random.sequence(300), 2, random);

  it.each([
    ['findAncestor', (options) => findAncestor(x, y, options)],
    ['listAncestors', (options) => [...listAncestors(x, x, options)]],
    ['findTransformation', (options) => findTransformation(x, y, { ...options, substitutionCost: 1 })],
    ['searchPattern', (options) => [...searchPattern('ACGT', x + y, options)]],
  ])('%s gives up at the budget and obeys a signal', (_, call) => {
    expect(() => call({ maxSteps: 500 })).toThrow(LimitError);
    expect(() => call({ maxSteps: 500 })).toThrow(/work budget of 500 steps, so the answer is unknown/);
    const controller = new AbortController();
    expect(() => call({ signal: controller.signal, onProgress: () => controller.abort() })).toThrow(AbortedError);
  });

  it.each([
    [() => listAncestors('ACG', 'AC'), InputError, 'inv align'],
    [() => findTransformation('ACG', 'AC'), InputError, 'inv align'],
    [() => findAncestor('ACG', 'AEG'), InputError, '"E" at position 2 of y is not a nucleotide'],
    [() => findAncestor('Aé', 'éA', { inversion: 'reverse' }), InputError, '"é" at position 2 of x'],
    [() => findAncestor(undefined, 'A'), InputError, 'string or bytes'],
    [() => searchPattern('', 'ACGT'), InputError, 'empty'],
    [() => findAncestor('A'.repeat(200_001), 'A'.repeat(200_001)), LimitError, '200000'],
    [() => findAncestor('A', 'A', { minLength: 5, maxLength: 4 }), OptionError, 'above the greatest'],
    [() => findAncestor('A', 'A', { operations: 'all' }), OptionError, 'one of'],
    [() => listAncestors('A', 'A', { limit: 0 }), OptionError, 'at least 1'],
    [() => findTransformation('A', 'C', { substitutionCost: 0 }), OptionError, 'substitution cost'],
    [() => searchPattern('A', 'C', { substitutionCost: 1 }), OptionError, 'greatest cost'],
  ])('refuses bad input (%#)', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });
});
