import { compileModel, InputError, NUCLEOTIDES, type Codes, type SubstitutionMatrix } from '@inv/core-types';

export interface Alphabet {
  /** The letter of each code. */
  letters: string;
  /** Nucleotides are A, C, G and T, with U as T, and N for every ambiguity code. */
  nucleotide: boolean;
  /** Equal codes below this one make a match. */
  matchable: number;
}

const NUCLEOTIDE_ALPHABET: Alphabet = { letters: 'ACGTN', nucleotide: true, matchable: 4 };
/** Listed even where they do not occur, so that a fitted matrix serves for other proteins. */
const AMINO_ACIDS = 'ARNDCQEGHILKMFPSTWYVBZX';
const NOT_NUCLEOTIDE = new RegExp(`[^${NUCLEOTIDES}X?]`);

/** Many amino acids are ambiguity codes too, so most of the letters must be bases. */
function isNucleotide(text: string): boolean {
  return !NOT_NUCLEOTIDE.test(text) && text.replace(/[ACGTUN]/g, '').length <= text.length / 4;
}

/** The alphabet of the matrix, if there is one, or else the one that the upper-case sequences are written in. */
export function alphabetOf(sequences: readonly string[], matrix?: SubstitutionMatrix): Alphabet {
  const text = sequences.join('');
  const nucleotide = matrix
    ? compileModel({ scoring: { matrix }, inversion: 'reverse' }).nucleotide
    : isNucleotide(text);
  if (nucleotide) return NUCLEOTIDE_ALPHABET;
  const letters = matrix?.alphabet ?? [...new Set(AMINO_ACIDS + text)].join('');
  return { letters, nucleotide, matchable: letters.length };
}

/** `name` is for the message about an unknown letter. Letters that a protein matrix lacks are scored as its X. */
export function encodeLetters(text: string, { letters, nucleotide }: Alphabet, name: string): Codes {
  return Uint8Array.from(text, (letter, position) => {
    const code = letters.indexOf(nucleotide && letter === 'U' ? 'T' : letter);
    if (code >= 0) return code;
    if (nucleotide && !NOT_NUCLEOTIDE.test(letter)) return letters.indexOf('N');
    if (!nucleotide && letters.includes('X')) return letters.indexOf('X');
    throw new InputError(`${name}: the matrix has no score for "${letter}", at position ${position + 1}.`);
  });
}
