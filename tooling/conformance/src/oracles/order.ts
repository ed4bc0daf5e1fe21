/** Rearrangement distances by breadth-first search from the identity, for up to 7 elements. */

export function reverseSigned(order: readonly number[], [start, end]: readonly [number, number]): number[] {
  return order.map((element, index) => (index >= start && index < end ? -order[start + end - 1 - index] : element));
}

function keyOf(state: readonly number[]): string {
  return String.fromCharCode(...state.map((value) => value + 64));
}

function search(
  start: number[],
  neighbours: (state: number[], visit: (next: number[]) => void) => void,
): { states: number[][]; distanceOf: (state: readonly number[]) => number | undefined } {
  const distances = new Map([[keyOf(start), 0]]);
  const states = [start];
  for (const state of states) {
    const distance = (distances.get(keyOf(state)) ?? 0) + 1;
    neighbours(state, (next) => {
      const key = keyOf(next);
      if (distances.has(key)) return;
      distances.set(key, distance);
      states.push(next);
    });
  }
  return { states, distanceOf: (state) => distances.get(keyOf(state)) };
}

/** Every signed permutation of 1…size, with its reversal distance. */
export function oracleReversalDistances(size: number): { order: number[]; distance: number | undefined }[] {
  const identity = Array.from({ length: size }, (_, index) => index + 1);
  const { states, distanceOf } = search(identity, (order, visit) => {
    for (let start = 0; start < size; start++) {
      for (let end = start + 1; end <= size; end++) visit(reverseSigned(order, [start, end]));
    }
  });
  return states.map((order) => ({ order, distance: distanceOf(order) }));
}

type Genome = readonly { markers: readonly number[]; circular: boolean }[];

/** The neighbour of each end of each element; an end with none is its own. */
function neighboursOf(genome: Genome): number[] {
  const left = (marker: number): number => 2 * Math.abs(marker) - (marker > 0 ? 2 : 1);
  const mates = Array.from({ length: 2 * genome.flatMap(({ markers }) => markers).length }, (_, end) => end);
  for (const { markers, circular } of genome) {
    const path = circular ? [...markers, markers[0]] : markers;
    path.slice(1).forEach((marker, index) => {
      mates[left(marker)] = left(-path[index]);
      mates[left(-path[index])] = left(marker);
    });
  }
  return mates;
}

/** The DCJ distance from `ref` to any genome of the same elements. */
export function oracleDcjDistances(ref: Genome): (genome: Genome) => number | undefined {
  const { distanceOf } = search(neighboursOf(ref), (mates, visit) => {
    // Joining two ends frees their old neighbours, which join each other. Joining neighbours stands for cutting them.
    for (let a = 0; a < mates.length; a++) {
      for (let b = a + 1; b < mates.length; b++) {
        const next = [...mates];
        const freed = [mates[a], mates[b]].filter((end) => end !== a && end !== b);
        [next[a], next[b]] = mates[a] === b ? [a, b] : [b, a];
        freed.forEach((end, index) => (next[end] = freed[freed.length - 1 - index]));
        visit(next);
      }
    }
  });
  return (genome) => distanceOf(neighboursOf(genome));
}
