/** Makes two sequences from an alignment, the other way round from an aligner, so that writers can be tested alone. */
import { reverseComplement } from '../letters';
import type { Random } from '../random';

export interface BlockScript {
  /** For an inverted block, the CIGAR of its core. */
  cigar: string;
  inverted?: boolean;
  /** The block is this much wider than its core on each side. */
  rim?: number;
}

export interface ScriptedPair {
  ref: string;
  query: string;
  /** An `AlignResult` for the records `r` and `q`. */
  result: object;
}

function spell(cigar: string, random: Random): [ref: string, query: string] {
  let [ref, query] = ['', ''];
  for (const [, length, op] of cigar.matchAll(/(\d+)(\D)/g)) {
    const letters = random.sequence(Number(length));
    if (op !== 'I') ref += letters;
    if (op === 'X') query += letters.replace(/./g, (letter) => random.pick('ACGT'.replace(letter, '')));
    else if (op !== 'D') query += letters;
  }
  return [ref, query];
}

export function scriptedPair(scripts: readonly BlockScript[], random: Random, strand: '+' | '-' = '+'): ScriptedPair {
  let [ref, query] = ['', ''];
  const pieces = scripts.map(({ cigar, inverted = false, rim = 0 }) => {
    const stem = random.sequence(rim);
    const [refCore, queryCore] = spell(cigar, random);
    const [refStart, queryStart] = [ref.length, query.length];
    ref += stem + refCore + reverseComplement(stem);
    query += stem + (inverted ? reverseComplement(queryCore) : queryCore) + reverseComplement(stem);
    const span = { refStart, refEnd: ref.length, queryStart, queryEnd: query.length };
    return { ...span, inverted, rim, cigar: rim > 0 ? `${rim}=${cigar}${rim}=` : cigar };
  });
  const spanOf = (piece: (typeof pieces)[number], trim: number): object => ({
    refStart: piece.refStart + trim,
    refEnd: piece.refEnd - trim,
    queryStart: (strand === '+' ? piece.queryStart : query.length - piece.queryEnd) + trim,
    queryEnd: (strand === '+' ? piece.queryEnd : query.length - piece.queryStart) - trim,
  });
  const names = { ref: 'r', query: 'q', strand };
  const blocks = pieces.map((piece) => ({ ...spanOf(piece, 0), inverted: piece.inverted, cigar: piece.cigar }));
  const result = {
    schemaVersion: 1,
    scoring: { match: 2, mismatch: 4, gaps: [{ open: 4, extend: 2 }], inversionPenalty: 16, minInversionScore: null },
    inversion: 'revcomp',
    mode: 'split',
    refs: [{ name: 'r', length: ref.length, circular: false }],
    queries: [{ name: 'q', length: query.length, circular: false }],
    alignments: [{ ...names, score: 100, method: 'exact', optimal: false, blocks }],
    inversions: pieces
      .filter(({ inverted }) => inverted)
      .map((piece) => ({ ...names, ...spanOf(piece, piece.rim), homology: piece.rim, identity: 1 })),
  };
  return { ref, query: strand === '+' ? query : reverseComplement(query), result };
}
