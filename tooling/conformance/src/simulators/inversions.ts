/** A seeded simulator: plants inversions in a genome, then lets it diverge. */
import { complement, reverseComplement } from '../letters';
import type { Random } from '../random';

/** 0-based, end excluded. */
export interface Interval {
  start: number;
  end: number;
}

/** An inversion as it was planted in the reference, and its core. */
export interface PlantedInversion extends Interval {
  core: Interval;
}

export const SIZE_CLASSES: readonly (readonly [least: number, most: number])[] = [
  [12, 19],
  [20, 49],
  [50, 199],
  [200, 999],
  [1000, 5000],
];

/** Changes a share `divergence` of the positions. A share `indelShare` of the changes are indels of 1 to 3 bases. */
export function mutate(sequence: string, divergence: number, random: Random, indelShare = 0.1): string {
  if (divergence === 0) return sequence;
  const parts: string[] = [];
  let position = 0;
  while (position < sequence.length) {
    const unchanged = Math.floor(Math.log(1 - random.next()) / Math.log(1 - divergence));
    parts.push(sequence.slice(position, position + unchanged));
    position += unchanged;
    if (position >= sequence.length) break;
    if (!random.chance(indelShare)) parts.push(random.pick('ACGT'.replace(sequence[position++], '')));
    else if (random.chance(0.5)) parts.push(random.sequence(random.int(1, 3)));
    else position += random.int(1, 3);
  }
  return parts.join('');
}

/** Reverse-complements each interval. They must ascend and not overlap. */
export function applyInversions(sequence: string, intervals: readonly Interval[]): string {
  const parts: string[] = [];
  let position = 0;
  for (const { start, end } of intervals) {
    parts.push(sequence.slice(position, start), reverseComplement(sequence.slice(start, end)));
    position = end;
  }
  return parts.join('') + sequence.slice(position);
}

/** The shortest interval whose inversion gives the same sequence. */
export function coreOf(sequence: string, { start, end }: Interval): Interval {
  let depth = 0;
  while (end - start > 2 * depth + 1 && sequence[start + depth] === complement(sequence[end - 1 - depth])) depth++;
  return { start: start + depth, end: end - depth };
}

export interface PlantOptions {
  /** How many inversions of each size class. Sizes are log-uniform within a class. */
  perClass: number;
  divergence: number;
  sizeClasses?: typeof SIZE_CLASSES;
  /** If given, the reference gets an inverted repeat around each inversion, log-uniform in this range of lengths. */
  repeatLength?: readonly [least: number, most: number];
}

export interface PlantedPair {
  ref: string;
  query: string;
  inversions: PlantedInversion[];
}

/** Cuts the genome into equal slots and plants one inversion at a random place in each. */
export function plantInversions(genome: string, options: PlantOptions, random: Random): PlantedPair {
  const { perClass, divergence, sizeClasses = SIZE_CLASSES, repeatLength } = options;
  const sizes = sizeClasses.flatMap(([least, most]) =>
    Array.from({ length: perClass }, () => random.logUniformInt(least, most)),
  );
  const slot = Math.floor(genome.length / sizes.length);
  const letters = Buffer.from(genome, 'latin1');
  const intervals = random.shuffled(sizes).map((size, index) => {
    const repeat = repeatLength ? random.logUniformInt(...repeatLength) : 0;
    const margin = repeat + 50;
    if (size + 2 * margin > slot) throw new RangeError('The genome is too short for that many inversions.');
    const start = index * slot + random.int(margin, slot - size - margin);
    letters.write(reverseComplement(genome.slice(start - repeat, start)), start + size, 'latin1');
    return { start, end: start + size };
  });
  const ref = letters.toString('latin1');
  return {
    ref,
    query: mutate(applyInversions(ref, intervals), divergence, random),
    inversions: intervals.map((interval) => ({ ...interval, core: coreOf(ref, interval) })),
  };
}
