import { InputError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { readMatrix } from './matrix';

const clean = '# A comment\n   A  R  *\nA  4 -1 -4\nR -1  5 -3\n* -4 -3  1\n';
const matrix = {
  alphabet: 'AR*',
  scores: [
    [4, -1, -4],
    [-1, 5, -3],
    [-4, -3, 1],
  ],
};

describe('readMatrix', () => {
  it.each([
    ['the NCBI form', clean],
    ['CRLF, blank lines and a byte-order mark', `\ufeff${clean.replaceAll('\n', '\r\n\r\n')}`],
    ['lower case', clean.toLowerCase()],
    ['a title', `My matrix 2\n${clean}`],
    ['a spreadsheet export', '"","A","R","*"\nA,4.0,\u22121,-4\nR,-1,+5,-3\n*,-4,-3,1\n,,,'],
    ['rows without letters', 'A R *\n4 -1 -4\n-1 5 -3\n-4 -3 1'],
    ['rows in another order', 'A R *\n* -4 -3 1\nA 4 -1 -4\nR -1 5 -3'],
    ['a lower triangle', 'A R *\nA 4\nR -1 5\n* -4 -3 1'],
  ])('reads %s', (_, text) => {
    expect(readMatrix(text)).toEqual(matrix);
  });

  it('keeps rows and columns apart, also where the letters are digits', () => {
    expect(readMatrix('0 1\n0 1 -2\n1 -3 4')).toEqual({
      alphabet: '01',
      scores: [
        [1, -2],
        [-3, 4],
      ],
    });
  });

  it.each([
    ['# nothing\n', 'm.txt: The file holds no matrix.'],
    ['>seq\nACGT', 'm.txt, line 1: A matrix starts with a line of its letters'],
    ['A 1 -1\nC -1 1', 'line 1: A matrix starts with'],
    ['A a\nA 1 1', 'line 1: The letter "A" heads two columns'],
    ['A C\nA 1 -1\nG -1 1', 'line 3: The row "G" has no column'],
    ['A C\nA 1 -1\nA -1 1', 'line 3: The letter "A" has a second row'],
    ['A C\nA 1 -1\nC -1', 'line 3: The row of "C" needs 2 scores, not 1'],
    ['A C\nA 1 x\nC -1 1', 'line 2: "x" is not a number'],
    ['A C\nA 1 -0.5\nC -1 1', 'line 2: The score -0.5 is not a whole number'],
    ['A C\nA 1 -1', 'line 2: "C" has no row'],
    ['A C\n1 -1\n-1 1\n0 0', 'line 4: There are more rows'],
  ])('refuses %j', (text, message) => {
    expect(() => readMatrix(text, 'm.txt')).toThrow(InputError);
    expect(() => readMatrix(text, 'm.txt')).toThrow(message);
  });
});
