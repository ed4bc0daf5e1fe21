import { Random, scriptedPair } from '@inv/conformance';
import { InputError } from '@inv/core-types';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatResult } from '../write/writer';
import { readResult } from './json';
import { readPaf } from '../read/paf';

const pair = scriptedPair(
  [{ cigar: '20=' }, { cigar: '9=2I30=', inverted: true }, { cigar: '70=' }],
  new Random(1),
  '-',
);
const json = formatResult(pair.result, 'json');
const paf = formatResult(pair.result, 'paf', pair);

describe('readResult', () => {
  it('reads back what was written', () => {
    expect(readResult(`\uFEFF${json}`)).toEqual(pair.result);
  });

  it('reads a stored version 1 file whole', () => {
    // Users keep such files for years: never edit this one.
    const stored = readFileSync(new URL('../../test/result-version-1.json', import.meta.url), 'utf8');
    const result = readResult(stored);
    expect(result).toEqual(JSON.parse(stored));
    expect(result.inversions.map(({ refStart, refEnd }) => [refStart, refEnd])).toEqual([
      [1001, 1499],
      [80, 110],
    ]);
  });

  it.each([
    ['"schemaVersion": 1', '"schemaVersion": 2', /^x.json: .*schemaVersion/],
    ['"inverted":true', '"inverted":"yes"', /alignments\/0\/blocks\/1\/inverted/],
    ['"9=2I30="', '"9=3I30="', /blocks\/1: the CIGAR does not span/],
    ['"name":"q"', '"name":"p"', /"q", which is not listed/],
    ['"strand":"-"', '"strand":"+"', /blocks\/1 does not follow/],
    ['"mode":', '"mode"', /^x.json, line 5: /],
  ])('names the fault when %s becomes %s', (good, bad, message) => {
    expect(() => readResult(json.replace(good, bad), 'x.json')).toThrow(message);
  });

  it('refuses every truncation', () => {
    for (let end = 0; end < json.length - 1; end += 7) expect(() => readResult(json.slice(0, end))).toThrow(InputError);
  });
});

describe('readPaf', () => {
  const line = 'q\t100\t10\t31\t-\tr\t200\t5\t25\t18\t21\t60';

  it('reads back what was written', () => {
    const blocks = pair.result.alignments[0].blocks.map(({ inverted, ...block }) => ({
      ...block,
      strand: inverted ? '+' : '-',
    }));
    expect(readPaf(paf)).toMatchObject(blocks);
  });

  it('reads other aligners, with or without cg, however the file was saved', () => {
    const text = `\uFEFF# note\r\n\r\n${line}\ttp:A:S\tcg:Z:10M1I10M\t\r\n${line.replaceAll('\t', '  ')}\nu\t9\t0\t0\t*\t*\t0\t0\t0\t0\t0\t0`;
    expect(readPaf(text).map(({ cigar, secondary, refEnd }) => [cigar, secondary, refEnd])).toEqual([
      ['10M1I10M', true, 25],
      [undefined, false, 25],
    ]);
  });

  it.each([
    ['>chr1', /^x.paf, line 2: PAF has at least 12/],
    [line.replace('31', '131'), /10-131 is not an interval/],
    [line.replace('200', '2e2'), /Column 7/],
    [line.replace('200', '300'), /length 300 here and 200 above/],
    [`${line}\tcg:Z:10M1I`, /cut short/],
    [`${line}\tcg:Z:10M1`, /not a CIGAR/],
  ])('names the fault in %j', (bad, message) => {
    expect(() => readPaf(`${line}\n${bad}`, 'x.paf')).toThrow(message);
  });
});

it.each([
  ['JSON', json, readResult],
  ['PAF', paf, readPaf],
])('gives a result or an InputError for damaged %s', (_, text, read) => {
  const random = new Random(2);
  let refused = 0;
  for (let round = 0; round < 500; round++) {
    const at = random.int(0, text.length);
    try {
      read(text.slice(0, at) + random.sequence(random.int(0, 2), '09-"\t\n{]=x') + text.slice(at + random.int(0, 9)));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(100);
});
