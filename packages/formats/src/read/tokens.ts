/** Signed lists of names, such as gene orders. Unlike a permutation, a list may repeat a name or lack one. */
import { InputError } from '@inv/core-types';
import { readSequences } from './sequences';
import { splitLines } from './text';

export interface TokenList {
  /** Empty if the list has no `>name` line. */
  name: string;
  /** A token on the other strand starts with `-`; none starts with `+`. */
  tokens: string[];
}

const ANNOTATED_RECORD = /^(LOCUS\s+\S.*\s(bp|aa)\b|ID {3}\S.*;)/m;
const COMMENT = /(^|\s)(#|\/\/).*/;
/** A spreadsheet may quote the line and pad it with empty cells. */
const HEADER = /^"?>\s*(.*?)[\s",;]*$/;
/** With quotes and brackets, and the marks that end a chromosome in GRIMM and UniMoG files. */
const SEPARATORS = /[\s,;"“”[\]]+|[$@|](?=[\s,;"]|$)/;
const MINUS_SIGNS = /^[−–—‐‑]/;
const DNA_LINE = /^[ACGTUN]{30,}$/i;

/** Parentheses around the whole list go; those of a name, as in trnL(UAA), stay. */
function withoutParentheses(word: string): string {
  const opened = word.replace(/^\(/, '');
  return opened.split(')').length > opened.split('(').length ? opened.replace(/\)$/, '') : opened;
}

function tokensOf(line: string, fail: (cause: string) => InputError): string[] {
  const words = line.split(SEPARATORS).map(withoutParentheses).filter(Boolean);
  return words.map((word) => {
    const token = word.replace(MINUS_SIGNS, '-');
    if (!/^[+-]?[^+-]/.test(token))
      throw fail(`"${word}" is not a token. Write one sign before the name, as in -rbcL.`);
    if (DNA_LINE.test(token)) throw fail('This is DNA, not a list of tokens.');
    return token.replace(/^\+/, '');
  });
}

/** Reads `a+ b-`, as in a GFA path. Only if every token is written so, since a name too may end in a sign. */
function withLeadingSigns(tokens: string[]): string[] {
  if (!tokens.every((token) => /^[^-].*[+-]$/.test(token))) return tokens;
  return tokens.map((token) => (token.endsWith('-') ? '-' : '') + token.slice(0, -1));
}

function readGenes(text: string, file?: string): TokenList[] {
  return readSequences(text, { file }).map(({ name, genes = [] }) => {
    if (genes.length === 0) throw new InputError(`The record "${name}" has no annotated gene.`, { file });
    const placed = genes.map((gene) => ({ gene, start: Math.min(...gene.parts.map(([start]) => start)) }));
    placed.sort((one, other) => one.start - other.start);
    return { name, tokens: placed.map(({ gene }) => (gene.strand === '-' ? '-' : '') + gene.name) };
  });
}

/**
 * Reads tokens separated by spaces, commas or lines. `>name` starts a list and `#` or `//` a comment. The chromosomes of a
 * list are joined in their order. A GenBank or EMBL record gives its genes.
 */
export function readTokenLists(text: string, file?: string): TokenList[] {
  if (ANNOTATED_RECORD.test(text)) return readGenes(text, file);
  const lists: (TokenList & { line: number })[] = [];
  for (const [index, whole] of splitLines(text).entries()) {
    const [content, line] = [whole.replace(COMMENT, '').trim(), index + 1];
    const header = HEADER.exec(content);
    if (header) {
      lists.push({ name: header[1], tokens: [], line });
      continue;
    }
    for (const token of tokensOf(content, (cause) => new InputError(cause, { file, line }))) {
      if (lists.length === 0) lists.push({ name: '', tokens: [], line });
      lists[lists.length - 1].tokens.push(token);
    }
  }
  if (lists.length === 0) throw new InputError('It has no tokens.', { file });
  return lists.map(({ name, tokens, line }) => {
    if (tokens.length === 0) throw new InputError(`The list "${name}" has no tokens.`, { file, line });
    if (name === '' && lists.length > 1) {
      throw new InputError('These tokens need a ">name" line, or a "#" if they are a title.', { file, line });
    }
    return { name, tokens: withLeadingSigns(tokens) };
  });
}
