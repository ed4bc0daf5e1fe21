/**
 * Anchors on both strands, a heuristic. Each k-mer of the query is looked up, and each hit is extended without gaps
 * for as long as matches outnumber mismatches. Lookups skip over exact matches already found, so near-identical
 * sequences need few. About O(m) time; repeats add a bounded factor.
 */
import { otherStrand, type Codes } from '@inv/core-types';
import { AnchorList, type Anchors } from './anchors';
import { extend, extension, firstMismatch } from './gapless';
import { hashKmer, smaller, type IndexTables, type KmerIndex } from './kmer-index';

export interface AnchorOptions {
  /** The least score of an anchor. By default, one that chance gives about once in 3 kb of query. */
  minScore?: number;
  /** Looks up only this stretch of the query. Anchors may reach beyond it. */
  from?: number;
  to?: number;
  /** The query's reverse complement, if the caller has it. */
  otherStrand?: Codes;
}

export interface StrandAnchors {
  forward: Anchors;
  reverse: Anchors;
}

/** A k-mer with more copies is a repeat. Its first few copies serve only after a long stretch with no anchor. */
const MOST_COPIES = 32;
const BARREN_STRETCH = 1000;
const COPIES_WHEN_BARREN = 4;
/** Inside an anchor, another copy is of interest only if it is rare and matches exactly for this long. */
const MOST_RIVAL_COPIES = 8;
const RIVAL_LENGTH = 32;
const RIVAL_NEEDS_SCORE = 60;
/** After anchors worth this much on one diagonal, with none elsewhere, the sequence is no repeat and lookups skip each anchor. */
const LEAST_STREAK = 60;
const STREAK_SHIFT = 50;
/** Where anchors are shorter than this, as in a noisy read, lookups also leap this far: a band crosses it more cheaply. */
const LEAP = 200;
const DIAGONAL_SLOTS = 256;
/** Bounds the work on one hit, for sequences that match on every diagonal. */
const LONGEST_EXTENSION = 1 << 16;

/** ln 3: the scale of chance scores for +1 and −1 on random DNA. */
export const ANCHOR_LAMBDA = Math.log(3);

class Scanner {
  readonly lists = [new AnchorList(), new AnchorList()];
  private readonly index: IndexTables;
  private readonly strands: [Codes, Codes];
  private readonly minScore: number;
  /** For each recent diagonal and strand: its number, and where on the forward query its anchor ends. */
  private readonly diagonals = new Int32Array(4 * DIAGONAL_SLOTS);
  private anchoredTo: number;
  private wellAnchoredTo = 0;
  private lastStrand = 0;
  private lastDiagonal = 0;
  private streak = 0;
  /** The k-mer that ends at `readTo`, on both strands. */
  private forward = 0;
  private reverse = 0;
  private readTo = -1;

  constructor(index: IndexTables, query: Codes, options: AnchorOptions) {
    this.index = index;
    this.strands = [query, options.otherStrand ?? otherStrand(query)];
    this.minScore = options.minScore ?? Math.round(Math.log(1000 * (index.codes.length + 1)) / ANCHOR_LAMBDA);
    this.anchoredTo = (options.from ?? 0) - BARREN_STRETCH;
  }

  scan(from: number, to: number): void {
    const end = Math.min(this.strands[0].length, to + this.index.k - 1);
    for (let start = this.nextCandidate(from, end); start >= 0;) start = this.nextCandidate(this.lookUp(start), end);
  }

  /** The first k-mer from `from` on that passes the filter, or −1. The hot loop, kept small so that it compiles early. */
  private nextCandidate(from: number, end: number): number {
    const { k, filter, filterBits } = this.index;
    const query = this.strands[0];
    const mask = -1 >>> (32 - 2 * k);
    // A k-mer that was just looked up need not be read again.
    const goesOn = from + k - 1 === this.readTo;
    let { forward, reverse } = this;
    let firstWhole = from + k - 1;
    for (let read = goesOn ? firstWhole : from; read < end; read++) {
      const code = query[read];
      if (code > 3) firstWhole = read + k;
      forward = ((forward << 2) | (code & 3)) & mask;
      reverse = (reverse >>> 2) | ((~code & 3) << (2 * k - 2));
      const bit = hashKmer(smaller(forward, reverse)) >>> (32 - filterBits);
      if ((filter[bit >>> 5] & (1 << bit)) === 0 || read < firstWhole) continue;
      this.forward = forward;
      this.reverse = reverse;
      this.readTo = read + 1;
      return read - k + 1;
    }
    return -1;
  }

  /** Follows the hits of the k-mer at `start`, and returns where the next lookup is due. */
  private lookUp(start: number): number {
    const { k, step, offsets, entries, bucketBits, checkBits } = this.index;
    const { forward, reverse } = this;
    const hash = hashKmer(smaller(forward, reverse));
    const bucket = hash >>> (32 - bucketBits);
    const first = offsets[bucket];
    let last = offsets[bucket + 1];
    let next = start + 1;
    const isRival = start + k <= this.wellAnchoredTo;
    if (last - first > (isRival ? MOST_RIVAL_COPIES : MOST_COPIES)) {
      if (start < this.anchoredTo + BARREN_STRETCH) return next;
      last = first + COPIES_WHEN_BARREN;
    }
    const checkMask = (1 << checkBits) - 1;
    const check = (hash >>> (32 - bucketBits - checkBits)) & checkMask;
    for (let at = first; at < last; at++) {
      const entry = entries[at];
      if (((entry >>> 1) & checkMask) !== check) continue;
      const strand = (entry & 1) ^ +(reverse < forward);
      next = Math.max(next, this.followHit((entry >>> (checkBits + 1)) * step, start, strand, isRival) - k + 1);
    }
    return next;
  }

  /** Makes an anchor of a hit if it deserves one. Returns how far lookups may skip on the forward query. */
  private followHit(refHit: number, forwardHit: number, strand: number, isRival: boolean): number {
    const { codes: ref, k } = this.index;
    const query = this.strands[strand];
    const queryHit = strand === 0 ? forwardHit : query.length - forwardHit - k;
    const diagonal = refHit - queryHit;
    const low = Math.max(0, queryHit - refHit, queryHit - LONGEST_EXTENSION);
    const high = Math.min(query.length, ref.length - diagonal, queryHit + LONGEST_EXTENSION);
    let end = firstMismatch(ref, query, diagonal, queryHit, high, 1);
    if (end < queryHit + k) return 0;
    let start = firstMismatch(ref, query, diagonal, queryHit - 1, low - 1, -1) + 1;
    const skipTo = end - start < RIVAL_LENGTH ? 0 : strand === 0 ? end : query.length - start;

    const slot = ((diagonal & (DIAGONAL_SLOTS - 1)) * 2 + strand) * 2;
    if (this.diagonals[slot] === diagonal && this.diagonals[slot + 1] >= Math.max(forwardHit + 1, skipTo))
      return skipTo;
    if (skipTo === 0 && isRival) return 0;

    let score = end - start;
    extend(ref, query, diagonal, end, high, 1);
    end += extension.length;
    score += extension.score;
    extend(ref, query, diagonal, start - 1, low - 1, -1);
    start -= extension.length;
    score += extension.score;
    if (score < this.minScore) return 0;

    const forwardEnd = strand === 0 ? end : query.length - start;
    this.diagonals[slot] = diagonal;
    this.diagonals[slot + 1] = forwardEnd;
    this.anchoredTo = Math.max(this.anchoredTo, forwardEnd);
    if (score >= RIVAL_NEEDS_SCORE) this.wellAnchoredTo = Math.max(this.wellAnchoredTo, forwardEnd);
    this.lists[strand].push(start + diagonal, start, end - start, score);

    const goesOn = strand === this.lastStrand && Math.abs(diagonal - this.lastDiagonal) <= STREAK_SHIFT;
    this.streak = goesOn ? this.streak + score : 0;
    this.lastStrand = strand;
    this.lastDiagonal = diagonal;
    if (this.streak < LEAST_STREAK) return skipTo;
    return forwardEnd + (end - start < LEAP ? LEAP : 0);
  }
}

export function findAnchors(index: KmerIndex, query: Codes, options: AnchorOptions = {}): StrandAnchors {
  const scanner = new Scanner(index as IndexTables, query, options);
  scanner.scan(options.from ?? 0, options.to ?? query.length);
  return { forward: scanner.lists[0].finish(), reverse: scanner.lists[1].finish() };
}
