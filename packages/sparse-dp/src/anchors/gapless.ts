/**
 * The loops that follow one diagonal, on which `ref[at + diagonal]` meets `query[at]`. Each is a function of its own:
 * a small one is compiled within a millisecond of getting hot, and a genome takes under a second in all.
 */
import type { Codes } from '@inv/core-types';
import { RECORD_SEPARATOR } from './kmer-index';

/** An extension ends this far under its best score. */
const DROP = 7;

/** The first position from `at` on, going by `step`, that does not match; or `limit`. */
export function firstMismatch(
  ref: Codes,
  query: Codes,
  diagonal: number,
  at: number,
  limit: number,
  step: 1 | -1,
): number {
  let position = at;
  while (position !== limit && query[position] === ref[position + diagonal] && query[position] < 4) position += step;
  return position;
}

/** What `extend` found. One object serves all calls. */
export const extension = { length: 0, score: 0 };

/** The best stretch from `at` toward `limit`, with +1 for a match and −1 for a mismatch. */
export function extend(ref: Codes, query: Codes, diagonal: number, at: number, limit: number, step: 1 | -1): void {
  let best = 0;
  let end = at;
  for (let position = at, running = 0; position !== limit && running > best - DROP;) {
    const code = ref[position + diagonal];
    if (code === RECORD_SEPARATOR) break;
    running += 2 * +(query[position] === code) * (1 - (code >> 2)) - 1;
    position += step;
    if (running <= best) continue;
    best = running;
    end = position;
  }
  extension.length = Math.abs(end - at);
  extension.score = best;
}
