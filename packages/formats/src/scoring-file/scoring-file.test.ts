import { readFileSync } from 'node:fs';
import { DEFAULT_SCORING, InputError } from '@inv/core-types';
import { expect, test } from 'vitest';
import { readScoringFile, formatScoringFile } from './scoring-file';

// Users keep such files for years: never edit this one.
const stored = readFileSync(new URL('../../test/scoring-version-1.json', import.meta.url), 'utf8');
const withScoring = (scoring) => JSON.stringify({ schemaVersion: 1, scoring });

test('reads a stored version 1 file', () => {
  expect(readScoringFile(stored)).toEqual(JSON.parse(stored).scoring);
  expect(readScoringFile(`\uFEFF${stored.replaceAll('\n', '\r\n')}`).inversionPenalty).toBe(24);
});

test('reads back what it writes, with the notes beside it', () => {
  const text = formatScoringFile(readScoringFile(stored), { name: '[ 1,2 ]', schemaVersion: 7 });
  expect(readScoringFile(text)).toEqual(readScoringFile(stored));
  expect(JSON.parse(text).name).toBe('[ 1,2 ]');
  expect(text).toContain('[3, -5, -2, -5]');
});

test('writes the defaults out, and fills them in on reading', () => {
  expect(JSON.parse(formatScoringFile({ match: 1 })).scoring).toEqual({ ...DEFAULT_SCORING, match: 1 });
  expect(readScoringFile(withScoring({ match: 1 }))).toEqual({ ...DEFAULT_SCORING, match: 1 });
});

test.each([
  ['', /s\.json: This is not valid JSON/],
  ['{\n"schemaVersion": 1,\n}', /s\.json, line 3/],
  ['[]', /"schemaVersion" and "scoring"/],
  ['{"schemaVersion": 2, "scoring": {}}', /schemaVersion is 2/],
  [withScoring(null), /must be an object/],
  [withScoring({ missmatch: 3 }), /no field "missmatch"/],
  [withScoring({ match: null }), /"scoring.match" is null/],
  [withScoring({ mismatch: 1.5 }), /s\.json: The mismatch penalty must be a whole number/],
  [withScoring({ gaps: { open: 1, extend: 1 } }), /must be a list/],
  [withScoring({ gaps: [null] }), /gaps\[0\]/],
  [withScoring({ gaps: [{ open: 1 }] }), /gap-extend/],
  [withScoring({ matrix: { alphabet: 'AC', scores: [1, 2] } }), /list of rows/],
  [withScoring({ inverted: { inversionPenalty: 1 } }), /no field "inversionPenalty"/],
])('refuses %s', (text, message) => {
  expect(() => readScoringFile(text, 's.json')).toThrow(InputError);
  expect(() => readScoringFile(text, 's.json')).toThrow(message);
});
