import { countCigar, parseCigar, type Block, type InversionKind } from '@inv/core-types';
import type { CodePair } from '../aligner/table';
import type { Alphabet } from './alphabet';
import { eachAlignedPair } from './reference';

/** What an alignment's score depends on. `indels` counts letters, and `gaps` runs of them. */
export interface AlignmentCounts {
  matches: number;
  mismatches: number;
  indels: number;
  gaps: number;
  inversions: number;
}

export interface Tally {
  counts: AlignmentCounts;
  /** How often each pair of codes is aligned, at `refCode * size + queryCode`. */
  pairs: Int32Array;
}

const COMPLEMENT = [3, 2, 1, 0, 4];

/** Counts from the letters, whatever the CIGARs call a match. */
export function tallyOf(pair: CodePair, blocks: readonly Block[], alphabet: Alphabet, inversion: InversionKind): Tally {
  const size = alphabet.letters.length;
  const pairs = new Int32Array(size * size);
  const counts = { matches: 0, mismatches: 0, indels: 0, gaps: 0, inversions: 0 };
  for (const block of blocks) {
    const complemented = block.inverted && inversion === 'revcomp';
    eachAlignedPair(block, (ref, query) => {
      const code = complemented ? COMPLEMENT[pair.query[query]] : pair.query[query];
      pairs[pair.ref[ref] * size + code]++;
      if (pair.ref[ref] === code && code < alphabet.matchable) counts.matches++;
      else counts.mismatches++;
    });
    const { inserted, deleted, gaps } = countCigar(parseCigar(block.cigar));
    counts.indels += inserted + deleted;
    counts.gaps += gaps;
    if (block.inverted) counts.inversions++;
  }
  return { counts, pairs };
}
