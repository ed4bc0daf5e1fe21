import { checkChoice, InputError, INVERSION_KINDS, type InversionKind, type MatchList } from '@inv/core-types';
import { matchKeys } from './keys';

/** A name or a number, with a leading minus if it is on the other strand: `'rbcL'`, `'-atpB'`, `-7`. */
export type Token = string | number;

export interface TokenOptions {
  /** Default `revcomp`: an inversion flips the signs. With `reverse` it keeps them, which suits unsigned orders. */
  inversion?: InversionKind;
}

function withSign(token: unknown, index: number, list: string): string {
  const text =
    typeof token === 'number' && Number.isFinite(token) ? `${Object.is(token, -0) ? '-' : ''}${token}` : token;
  if (typeof text !== 'string' || !/^[+-]?[^+-]/.test(text)) {
    throw new InputError(`Token ${index + 1} of the ${list} is "${String(token)}", not a name with at most one sign.`);
  }
  return /^[+-]/.test(text) ? text : `+${text}`;
}

function toKeys(tokens: unknown, list: string): string[] {
  if (!Array.isArray(tokens)) throw new InputError(`The ${list} must be an array of tokens.`);
  return Array.from(tokens, (token, index) => withSign(token, index, list));
}

const flipped = (key: string): string => (key.startsWith('-') ? '+' : '-') + key.slice(1);

/** The matches of two signed lists, such as gene orders. Every copy of a name matches every other, with weight 1. */
export function tokenMatches(ref: readonly Token[], query: readonly Token[], options: TokenOptions = {}): MatchList {
  const inversion = checkChoice('The kind of inversion', options.inversion ?? 'revcomp', INVERSION_KINDS);
  return matchKeys(
    toKeys(ref, 'reference'),
    toKeys(query, 'query'),
    (key) => [
      [key, false],
      [inversion === 'revcomp' ? flipped(key) : key, true],
    ],
    ' Leave out the tokens with the most copies.',
  );
}
