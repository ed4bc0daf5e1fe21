/** Reads the two arguments as letters, tokens or fragments, and lists their matches. */
import { InputError, type InversionKind, type MatchList } from '@inv/core-types';
import { readMatrix, readTokenLists } from '@inv/formats';
import { inputName } from '@inv/formats/node';
import { fragmentMatches, letterMatches, tokenMatches } from '@inv/sparse-dp';
import type { InputFlags } from '../../io/flags';
import { readPair, readText } from '../../io/input';
import { showProgress } from '../../io/progress';

export interface SideFlags extends InputFlags {
  inversion: InversionKind;
  tokens?: boolean;
  fragment?: number;
  minScore?: number;
  matrix?: string;
  refName?: string;
  queryName?: string;
}

export interface Side {
  name: string;
  /** In letters or tokens, also when it is cut into fragments. */
  length: number;
  tokens?: string[];
}

export interface Sides {
  unit: 'letter' | 'token' | 'fragment';
  ref: Side;
  query: Side;
  list: MatchList & { fragmentLength?: number; minScore?: number };
}

const NAMES_LISTED = 5;

function choose<Entry extends { name: string }>(
  entries: Entry[],
  argument: string,
  role: 'ref' | 'query',
  flags: SideFlags,
): Entry {
  const wanted = flags[`${role}Name`];
  const chosen = entries.filter(({ name }) => wanted === undefined || name === wanted);
  if (chosen.length === 1) return chosen[0];
  const names = entries.slice(0, NAMES_LISTED).map(({ name }) => `"${name}"`);
  const listed = names.join(', ') + (entries.length > NAMES_LISTED ? ', ...' : '');
  const cause =
    wanted === undefined
      ? `It has ${entries.length} sequences (${listed}). Choose one with --${role}-name.`
      : `${chosen.length === 0 ? 'No' : 'More than one'} sequence is called "${wanted}". It has ${listed}.`;
  throw new InputError(cause, { file: flags.literal ? `the argument for ${role}` : inputName(argument) });
}

async function readTokenSide(argument: string, role: 'ref' | 'query', flags: SideFlags): Promise<Required<Side>> {
  const { text, file } = await readText(argument, flags);
  const { name, tokens } = choose(readTokenLists(text, file), argument, role, flags);
  return { name: name || (flags.literal ? role : file), length: tokens.length, tokens };
}

export async function readSides(refArgument: string, queryArgument: string, flags: SideFlags): Promise<Sides> {
  const { inversion, literal, fragment: fragmentLength, minScore } = flags;
  if (flags.tokens) {
    const ref = await readTokenSide(refArgument, 'ref', flags);
    const query = await readTokenSide(queryArgument, 'query', flags);
    return { unit: 'token', ref, query, list: tokenMatches(ref.tokens, query.tokens, { inversion }) };
  }

  const alphabet = inversion === 'reverse' && fragmentLength === undefined ? 'any' : 'dna';
  const [refs, queries] = await readPair(refArgument, queryArgument, { literal, alphabet });
  const records = [choose(refs, refArgument, 'ref', flags), choose(queries, queryArgument, 'query', flags)];
  const [ref, query] = records.map(({ name, sequence }) => ({ name, length: sequence.length }));
  const [refLetters, queryLetters] = records.map(({ sequence }) => sequence);
  if (fragmentLength !== undefined) {
    const options = { fragmentLength, minScore, inversion, onProgress: showProgress };
    return { unit: 'fragment', ref, query, list: fragmentMatches(refLetters, queryLetters, options) };
  }
  const matrixFile = flags.matrix === undefined ? undefined : await readText(flags.matrix);
  const matrix = matrixFile && readMatrix(matrixFile.text, matrixFile.file);
  return { unit: 'letter', ref, query, list: letterMatches(refLetters, queryLetters, { inversion, matrix }) };
}
