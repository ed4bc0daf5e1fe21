/**
 * A hash index of every `step`-th k-mer of DNA, each stored under the smaller of its two strands.
 * Every exact match of k + step − 1 bases holds one. O(n) time, and 10 to 16 bytes for each k-mer kept.
 */
import { checkInteger, OptionError, type Codes } from '@inv/core-types';

/** The code to put between records in one indexed sequence. No anchor crosses it. */
export const RECORD_SEPARATOR = 5;

/** Plain data, so it can go to a worker. Its other fields are private, and may change in any version. */
export interface KmerIndex {
  readonly codes: Codes;
  readonly k: number;
  readonly step: number;
}

export interface IndexTables extends KmerIndex {
  bucketBits: number;
  checkBits: number;
  /** Where each bucket starts in `entries`. */
  offsets: Int32Array;
  /** From the high bits down: position ÷ step, more bits of the hash, and the strand. Positions ascend in a bucket. */
  entries: Int32Array;
  /** One bit for each value of the hash's top `filterBits`. Most lookups end here, in cache and with no mispredicted branch. */
  filter: Int32Array;
  filterBits: number;
}

export interface IndexOptions {
  /** From 4 to 16. By default, long enough that chance hits cost little. */
  k?: number;
  /** By default 1 up to 250 kb, rising to 8. */
  step?: number;
  /** Puts the tables in shared memory, for workers. */
  shared?: boolean;
}

const KMERS_AT_FULL_DENSITY = 250_000;
const LARGEST_STEP = 8;
const POSSIBLE_PER_KEPT_KMER = 64;
const FILTER_BITS_OVER_SLOTS = 4;

export function hashKmer(kmer: number): number {
  return Math.imul(kmer ^ (kmer >>> 15), 0x9e3779b1);
}

export function buildIndex(codes: Codes, options: IndexOptions = {}): KmerIndex {
  const defaultStep = Math.min(LARGEST_STEP, Math.ceil((codes.length + 1) / KMERS_AT_FULL_DENSITY));
  const step = checkInteger('The step', options.step ?? defaultStep, 1);
  const slots = Math.floor(codes.length / step) + 1;
  const defaultK = Math.min(16, Math.max(7, Math.round(Math.log2(POSSIBLE_PER_KEPT_KMER * slots) / 2)));
  const k = checkInteger('k', options.k ?? defaultK, 4);
  if (k > 16) throw new OptionError(`k goes up to 16, not ${k}.`);

  const slotBits = 32 - Math.clz32(slots);
  const bucketBits = Math.min(slotBits, 28);
  const checkBits = Math.min(31 - slotBits, 32 - bucketBits);
  const words = (length: number): Int32Array =>
    options.shared ? new Int32Array(new SharedArrayBuffer(4 * length)) : new Int32Array(length);
  const filterBits = Math.max(5, Math.min(slotBits + FILTER_BITS_OVER_SLOTS, 31));
  const tables = { offsets: words(2 ** bucketBits + 1), entries: words(slots), filter: words(2 ** (filterBits - 5)) };
  const index = { codes, k, step, bucketBits, checkBits, filterBits, ...tables };

  const hashes = new Int32Array(slots);
  const strands = new Int8Array(slots).fill(-1);
  hashSlots(index, hashes, strands);
  countBuckets(index, hashes, strands);
  accumulate(index.offsets);
  fillBuckets(index, hashes, strands);
  return index;
}

/** A slot whose k-mer holds an ambiguous letter keeps the strand −1. */
function hashSlots({ codes, k, step }: KmerIndex, hashes: Int32Array, strands: Int8Array): void {
  const mask = -1 >>> (32 - 2 * k);
  let forward = 0;
  let read = 0;
  let lastAmbiguous = -1;
  for (let slot = 0, start = 0; start + k <= codes.length; slot++, start += step) {
    for (; read < start + k; read++) {
      if (codes[read] > 3) lastAmbiguous = read;
      forward = (forward << 2) | (codes[read] & 3);
    }
    if (lastAmbiguous >= start) continue;
    forward &= mask;
    const reverse = reverseComplementKmer(forward, k);
    strands[slot] = +(reverse < forward);
    hashes[slot] = hashKmer(smaller(forward, reverse));
  }
}

/** Without a branch, which on DNA would be mispredicted half the time. */
export function smaller(a: number, b: number): number {
  return a ^ ((a ^ b) & (0 - +(b < a)));
}

function reverseComplementKmer(kmer: number, k: number): number {
  let bits = ~kmer;
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return (((bits >>> 16) | (bits << 16)) >>> (32 - 2 * k)) | 0;
}

function countBuckets(index: IndexTables, hashes: Int32Array, strands: Int8Array): void {
  const { offsets, bucketBits, filter, filterBits } = index;
  for (let slot = 0; slot < hashes.length; slot++) {
    if (strands[slot] < 0) continue;
    offsets[hashes[slot] >>> (32 - bucketBits)]++;
    const bit = hashes[slot] >>> (32 - filterBits);
    filter[bit >>> 5] |= 1 << bit;
  }
}

function accumulate(counts: Int32Array): void {
  for (let bucket = 1; bucket < counts.length; bucket++) counts[bucket] += counts[bucket - 1];
}

/** Fills each bucket from its end, which leaves `offsets` at the buckets' starts. */
function fillBuckets(index: IndexTables, hashes: Int32Array, strands: Int8Array): void {
  const { offsets, entries, bucketBits, checkBits } = index;
  const checkMask = (1 << checkBits) - 1;
  for (let slot = hashes.length - 1; slot >= 0; slot--) {
    if (strands[slot] < 0) continue;
    const check = (hashes[slot] >>> (32 - bucketBits - checkBits)) & checkMask;
    entries[--offsets[hashes[slot] >>> (32 - bucketBits)]] = (((slot << checkBits) | check) << 1) | strands[slot];
  }
}
