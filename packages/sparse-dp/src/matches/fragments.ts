/**
 * DNA cut into fragments of one length. Two match when their local alignment reaches a threshold.
 *
 * Alignments are grown from exact seeds, so the search is a heuristic: it can miss a pair that passes, and never
 * lists one that does not. Its time grows with the lengths and the seed hits, not with the pairs of fragments.
 */
import { checkInteger, checkpoint, compileModel, encode, invertCodes, LimitError, OptionError } from '@inv/core-types';
import type { Codes, InversionKind, Letters, Match, MatchList, RunControl } from '@inv/core-types';
import { checkMatchCount } from '../bimatching/limits';
import { extendGapless, GappedExtender, MATCH } from './fragment-alignment';
import { forEachSeed, indexFragments, type FragmentIndex } from './fragment-index';

export interface FragmentOptions extends RunControl {
  /** Default 100. Fragment i starts at base i × length; the last may be shorter. */
  fragmentLength?: number;
  /**
   * The least score of a match, with match 2, mismatch 4 and gaps 4 + 2k. Default: 40% of the length, but at
   * least 40, or the length itself if that is less. So half a fragment is enough, as cuts rarely coincide.
   */
  minScore?: number;
  /** Default `revcomp`. */
  inversion?: InversionKind;
}

export interface FragmentMatchList extends MatchList {
  fragmentLength: number;
  minScore: number;
}

const MOST_BASES = 50_000_000;
const SEED_LENGTHS = { least: 7, most: 12 };
/** A seed with this many times its expected copies is a repeat, and starts no alignment. */
const MOST_COPIES = 256;
/** What a gapless extension must add to its seed for a gapped one to be tried. */
const TRIGGER = 6;
/** A high threshold needs a wide extension, so a narrow one must reach this score first. */
const PROBE_SCORE = 40;
const BASES_BETWEEN_CHECKPOINTS = 50_000;

/** About one chance hit for each seed, and no longer than a gapless match that passes. */
function seedLengthFor(queryLength: number, minScore: number): number {
  const bySize = Math.max(SEED_LENGTHS.least, Math.ceil(Math.log2(queryLength + 1) / 2));
  return Math.min(bySize, SEED_LENGTHS.most, Math.ceil(minScore / MATCH));
}

class FragmentSearch {
  private readonly query: Codes;
  private readonly fragmentLength: number;
  private readonly minScore: number;
  private readonly seedLength: number;
  private readonly index: FragmentIndex;
  /** A seed must pass each in turn. */
  private readonly extenders: GappedExtender[];

  constructor(query: Codes, fragmentLength: number, minScore: number) {
    this.query = query;
    this.fragmentLength = fragmentLength;
    this.minScore = minScore;
    this.seedLength = seedLengthFor(query.length, minScore);
    this.index = indexFragments(query, fragmentLength, this.seedLength);
    const scores = minScore > 2 * PROBE_SCORE ? [PROBE_SCORE, minScore] : [minScore];
    this.extenders = scores.map((score) => new GappedExtender(Math.min(fragmentLength, query.length), score));
  }

  /** The fragments of the query that `fragment` matches, in ascending order. */
  find(fragment: Codes): number[] {
    const { query, fragmentLength } = this;
    const { starts, positions } = this.index;
    const mostCopies = MOST_COPIES * Math.ceil(query.length / starts.length);
    const found = new Set<number>();
    let lastTried = -Infinity;
    forEachSeed(fragment, [0, fragment.length], this.seedLength, (seed, i) => {
      if (starts[seed + 1] - starts[seed] > mostCopies) return;
      for (let hit = starts[seed]; hit < starts[seed + 1]; hit++) {
        const j = positions[hit];
        const continuesLastSeed = lastTried === i - 1 && j % fragmentLength > 0 && fragment[i - 1] === query[j - 1];
        const target = Math.floor(j / fragmentLength);
        if (!continuesLastSeed && !found.has(target) && this.seedPasses(fragment, i, j)) found.add(target);
      }
      lastTried = i;
    });
    return [...found].sort((one, other) => one - other);
  }

  /** Whether the seed at (i, j) grows into a match without leaving either fragment. */
  private seedPasses(fragment: Codes, i: number, j: number): boolean {
    const { query, fragmentLength, seedLength } = this;
    const needed = this.minScore - seedLength * MATCH;
    const behind = j % fragmentLength;
    const [refAfter, queryAfter] = [i + seedLength, j + seedLength];
    const ahead = Math.min(fragmentLength - behind, query.length - j) - seedLength;
    const gapless =
      extendGapless(fragment, i - 1, query, j - 1, behind, -1) +
      extendGapless(fragment, refAfter, query, queryAfter, ahead, 1);
    if (gapless >= needed) return true;
    if (gapless < TRIGGER) return false;
    for (const extender of this.extenders) {
      const left = extender.extend(fragment, i - 1, query, j - 1, behind, -1);
      const right = extender.extend(fragment, refAfter, query, queryAfter, ahead, 1);
      if (left + seedLength * MATCH + right < extender.enough) return false;
    }
    return true;
  }
}

function resolveThreshold(options: FragmentOptions): { fragmentLength: number; minScore: number } {
  const fragmentLength = checkInteger('The fragment length', options.fragmentLength ?? 100, 1);
  const usual = Math.max(Math.ceil(0.4 * fragmentLength), Math.min(fragmentLength, 40));
  const minScore = checkInteger('The least score of a fragment match', options.minScore ?? usual, 1);
  if (minScore <= MATCH * fragmentLength) return { fragmentLength, minScore };
  throw new OptionError(
    `Fragments of ${fragmentLength} bases score at most ${MATCH * fragmentLength}, not ${minScore}.`,
  );
}

/** The matches between the fragments of two DNA sequences. Each weighs 1. */
export function fragmentMatches(ref: Letters, query: Letters, options: FragmentOptions = {}): FragmentMatchList {
  const { fragmentLength, minScore } = resolveThreshold(options);
  const model = compileModel({ inversion: options.inversion });
  const longest = Math.max(ref.length, query.length);
  if (longest > MOST_BASES) {
    throw new LimitError(`Fragments are matched in sequences of up to ${MOST_BASES} bases, not ${longest}.`);
  }
  const refCodes = encode(ref, model, 'the reference');
  const search = new FragmentSearch(encode(query, model, 'the query'), fragmentLength, minScore);

  const [refLength, queryLength] = [ref, query].map(({ length }) => Math.ceil(length / fragmentLength));
  const stride = Math.ceil(BASES_BETWEEN_CHECKPOINTS / fragmentLength);
  const matches: Match[] = [];
  for (let i = 0; i < refLength; i++) {
    if (i % stride === 0) checkpoint(options, 'matching fragments', i, refLength);
    const fragment = refCodes.subarray(i * fragmentLength, (i + 1) * fragmentLength);
    for (const j of search.find(fragment)) matches.push([i, j, false]);
    for (const j of search.find(invertCodes(fragment, model))) matches.push([i, j, true]);
    checkMatchCount(matches.length, ' Use longer fragments or a higher threshold.');
  }
  return { refLength, queryLength, matches, fragmentLength, minScore };
}
