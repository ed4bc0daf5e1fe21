/**
 * Substitution matrices in NCBI's text form: `#` comments, a line of letters, then a row of scores for each letter.
 * Rows score the reference's letter and columns the query's.
 */
import { InputError, type SubstitutionMatrix } from '@inv/core-types';
import { splitLines } from './text';

interface Row {
  line: number;
  fields: string[];
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Also reads rows that have no letter or come in another order, a lower triangle, and spreadsheet exports. */
export function readMatrix(text: string, file?: string): SubstitutionMatrix {
  const fail = (cause: string, row?: Row): never => {
    throw new InputError(cause, { file, line: row?.line });
  };
  const rows = splitLines(text)
    .map((content, index) => ({ line: index + 1, fields: fieldsOf(content) }))
    .filter(({ fields }) => fields.length > 0);
  if (rows.length === 0) fail('The file holds no matrix.');
  const headerIndex = rows.findIndex(({ fields }) => fields.length > 1 && fields.every(isLetter));
  const titles = rows.slice(0, headerIndex);
  if (headerIndex < 0 || titles.some(({ fields }) => fields.slice(1).filter(isNumber).length > 1)) {
    fail('A matrix starts with a line of its letters, such as "A C G T".', rows[0]);
  }

  const header = rows[headerIndex];
  const alphabet = header.fields.join('').toUpperCase();
  const repeated = Array.from(alphabet).find((letter, index) => alphabet.indexOf(letter) !== index);
  if (repeated) fail(`The letter "${repeated}" heads two columns. Case does not matter.`, header);

  const body = rows.slice(headerIndex + 1);
  const scores = new Map<string, number[]>();
  const triangular = body.length > 0 && body[0].fields.length <= 2 && body[0].fields.filter(isNumber).length === 1;
  body.forEach((row, index) => {
    const [first] = row.fields;
    const labelled = !isNumber(first) || (alphabet.includes(first) && row.fields.length > alphabet.length);
    const letter = labelled ? first.toUpperCase() : alphabet.at(index);
    if (letter === undefined) return fail(`There are more rows than the ${alphabet.length} letters.`, row);
    if (!isLetter(letter) || !alphabet.includes(letter)) fail(`The row "${first}" has no column.`, row);
    if (scores.has(letter)) fail(`The letter "${letter}" has a second row.`, row);
    const fields = row.fields.slice(labelled ? 1 : 0);
    const expected = triangular ? alphabet.indexOf(letter) + 1 : alphabet.length;
    if (fields.length !== expected) fail(`The row of "${letter}" needs ${expected} scores, not ${fields.length}.`, row);
    for (const field of fields) {
      if (!isNumber(field)) fail(`"${field}" is not a number.`, row);
      if (!Number.isSafeInteger(Number(field))) {
        fail(`The score ${field} is not a whole number. Scale the matrix and the penalties up.`, row);
      }
    }
    scores.set(letter, fields.map(Number));
  });

  const given = Array.from(alphabet, (letter) => scores.get(letter) ?? fail(`"${letter}" has no row.`, rows.at(-1)));
  return { alphabet, scores: given.map((row, r) => given.map((_, q) => row.at(q) ?? given[q][r])) };
}

function fieldsOf(line: string): string[] {
  return line
    .replace(/#.*/, '')
    .replaceAll('\u2212', '-')
    .split(/[\s,;"]+/)
    .filter(Boolean);
}

function isLetter(field: string): boolean {
  return /^[!-~]$/.test(field);
}

function isNumber(field: string): boolean {
  return NUMBER.test(field);
}
