import type { Codes } from '@inv/core-types';

const BASES = 4;

/** Calls `visit` for each run of `seedLength` plain bases from `start` to `end`, with its two-bit value. */
export function forEachSeed(
  codes: Codes,
  [start, end]: [number, number],
  seedLength: number,
  visit: (seed: number, position: number) => void,
): void {
  const mask = BASES ** seedLength - 1;
  for (let position = start, seed = 0, run = 0; position < end; position++) {
    run = codes[position] < BASES ? run + 1 : 0;
    seed = ((seed << 2) | codes[position]) & mask;
    if (run >= seedLength) visit(seed, position + 1 - seedLength);
  }
}

/** The seed s occurs at `positions[starts[s]]` to `positions[starts[s + 1]]`, end excluded. */
export interface FragmentIndex {
  starts: Int32Array;
  positions: Int32Array;
}

/** Indexes the seeds that lie within one fragment, by counting sort. O(n + 4^seedLength). */
export function indexFragments(codes: Codes, fragmentLength: number, seedLength: number): FragmentIndex {
  const scan = (visit: (seed: number, position: number) => void): void => {
    for (let start = 0; start < codes.length; start += fragmentLength) {
      forEachSeed(codes, [start, Math.min(codes.length, start + fragmentLength)], seedLength, visit);
    }
  };
  const starts = new Int32Array(BASES ** seedLength + 1);
  scan((seed) => starts[seed]++);
  for (let seed = 1; seed < starts.length; seed++) starts[seed] += starts[seed - 1];
  const positions = new Int32Array(starts[starts.length - 1]);
  scan((seed, position) => (positions[--starts[seed]] = position));
  return { starts, positions };
}
