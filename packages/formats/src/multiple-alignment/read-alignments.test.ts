import { readdirSync, readFileSync } from 'node:fs';
import { dataPath, hasData } from '@inv/conformance';
import { InputError } from '@inv/core-types';
import { describe, expect, test } from 'vitest';
import { readMultipleAlignments } from './read-alignments';

const ROWS = [
  { name: 'a/3-9', sequence: 'ACG-UACG' },
  { name: '2', sequence: '--GAUAC-' },
];
const FILES = {
  fasta: '; note\n>a/3-9 first\nacg-\nUACG\n\n>2\n--GA UAC-',
  clustal:
    'CLUSTAL W (1.83)\n\na/3-9  ACG- 3\n2      --GA 2\n         * \n\na/3-9  UACG 7\n2      UAC- 5\n       **: \n',
  stockholm: '# STOCKHOLM 1.0\n#=GF ID x\n\na/3-9 ACG.\n#=GR a/3-9 SS <<..\n2 ..Ga\n\na/3-9 UACG\n2 UAC-\n//\n',
  msf: 'PileUp\n\n x MSF: 8 Type: N Check: 1 ..\n Name: a/3-9 Len: 8\n Name: 2 Len: 8\n//\n   1    8\na/3-9 ACG. UACG\n    2 ~~GA UAC~\n',
};

describe.each(Object.entries(FILES))('%s', (_, text) => {
  test('gives the same rows however it was saved', () => {
    const variants = [text, `\uFEFF\n${text}`, text.replaceAll('\n', ' \r\n'), text.replaceAll('\n', '\r')];
    for (const variant of [...variants, text.replaceAll('\n', '\n\n')])
      expect(readMultipleAlignments(variant)).toEqual([ROWS]);
  });
});

test('reads every alignment of a Stockholm file', () => {
  expect(readMultipleAlignments(FILES.stockholm.repeat(2))).toEqual([ROWS, ROWS]);
});

test('keeps FASTA rows with one name apart', () => {
  expect(readMultipleAlignments('>a\nAC\n>a\nA-')[0].map((row) => row.sequence)).toEqual(['AC', 'A-']);
});

test.each([
  ['\n', 'f: The file is empty'],
  ['>a\n>b\n', 'f, line 1: The alignment is empty'],
  ['>a\n--\n>b\n--', 'The alignment is empty'],
  ['# STOCKHOLM 1.0\n//', 'f: The alignment is empty'],
  ['>a\nACGT', 'f, line 1: The alignment has a single row, "a"'],
  ['>a\nACGT\n>b\nACG', 'f, line 3: The rows have unequal lengths: "b" has 3 columns and "a" has 4'],
  ['>a\nACGT\n>b\nAC$T', 'f, line 4: "$" in the row "b"'],
  ['CLUSTAL\na AC\nb AC\nb AG', 'f, line 4: Two rows are named "b"'],
  [FILES.stockholm.replace('//', ''), 'does not end with "//"'],
  [FILES.msf.replace('MSF: 8', 'MSF: 58'), 'f, line 3: The header states 58 columns'],
  ['LOCUS x', 'f, line 1: This is not aligned FASTA'],
])('refuses %j', (text, message) => {
  expect(() => readMultipleAlignments(text, 'f')).toThrow(InputError);
  expect(() => readMultipleAlignments(text, 'f')).toThrow(message);
});

test.skipIf(!hasData)('finds as many rows as each Rfam, Pfam and BAliBASE file states', () => {
  let compared = 0;
  for (const folder of ['alignments/rna', 'alignments/protein']) {
    for (const name of readdirSync(dataPath(folder))) {
      const text = readFileSync(dataPath(`${folder}/${name}`), 'utf8');
      const [rows] = readMultipleAlignments(text, name);
      const stated = /^#=GF SQ\s+(\d+)/m.exec(text)?.[1] ?? text.match(/Name:/g)?.length;
      if (stated === undefined) continue;
      expect(rows.length, name).toBe(Number(stated));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(15);
});
