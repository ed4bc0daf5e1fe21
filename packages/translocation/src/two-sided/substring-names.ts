/**
 * Names for the substrings whose length is a power of two (Karp, Miller and Rosenberg 1972).
 *
 *   name(k+1, i) = a number for the pair name(k, i), name(k, i + 2^k)
 *
 * Any substring is covered by two of them, so equality takes O(1) and needs no hashing. O(n log n) time and space.
 */

/** The positions that share each name, ascending: `positions[bounds[name]]` up to `positions[bounds[name + 1]]`. */
export interface Occurrences {
  bounds: Int32Array;
  positions: Int32Array;
}

/** Occurrences are kept for substrings of 1, 2, 4 and 8 letters. */
export const TOP_SEED_LEVEL = 3;

export function levelOf(length: number): number {
  return 31 - Math.clz32(length);
}

function groupByName(names: Int32Array, nameCount: number): Occurrences {
  const bounds = new Int32Array(nameCount + 1);
  for (const name of names) bounds[name]++;
  for (let name = 1; name <= nameCount; name++) bounds[name] += bounds[name - 1];
  const positions = new Int32Array(names.length);
  for (let position = names.length - 1; position >= 0; position--) positions[--bounds[names[position]]] = position;
  return { bounds, positions };
}

/** Fills `doubled` with the names of the next level, and returns how many there are. */
function namePairs(names: Int32Array, { bounds, positions }: Occurrences, span: number, doubled: Int32Array): number {
  const pastTheEnd = bounds.length - 1;
  const pairName = new Int32Array(bounds.length).fill(-1);
  let count = 0;
  for (let first = 0; first < pastTheEnd; first++) {
    const firstOfGroup = count;
    for (let rank = bounds[first]; rank < bounds[first + 1]; rank++) {
      const position = positions[rank];
      const second = position + span < names.length ? names[position + span] : pastTheEnd;
      if (pairName[second] < firstOfGroup) pairName[second] = count++;
      doubled[position] = pairName[second];
    }
  }
  return count;
}

export class SubstringNames {
  readonly occurrences: Occurrences[] = [];
  private readonly names: Int32Array;
  private readonly size: number;

  /** `text` is ASCII. `longest` bounds the substrings that will be asked about. */
  constructor(text: Uint8Array, longest: number) {
    const topLevel = Math.max(TOP_SEED_LEVEL, levelOf(longest));
    this.size = text.length;
    this.names = new Int32Array((topLevel + 1) * this.size);
    this.names.set(text);
    const row = (level: number): Int32Array => this.names.subarray(level * this.size, (level + 1) * this.size);
    let nameCount = 128;
    for (let level = 0; level <= topLevel; level++) {
      const groups = groupByName(row(level), nameCount);
      if (level <= TOP_SEED_LEVEL) this.occurrences.push(groups);
      if (level < topLevel) nameCount = namePairs(row(level), groups, 1 << level, row(level + 1));
    }
  }

  name(level: number, position: number): number {
    return this.names[level * this.size + position];
  }

  equal(first: number, second: number, length: number): boolean {
    const { names } = this;
    const level = levelOf(length);
    const head = level * this.size;
    const tail = head + length - (1 << level);
    return names[head + first] === names[head + second] && names[tail + first] === names[tail + second];
  }
}
