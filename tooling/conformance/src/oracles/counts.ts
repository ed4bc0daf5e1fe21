/**
 * The oracle for parameter fitting: every vector of counts that some alignment has, and the least shortfall found by
 * trying every vertex that their planes make. No score is compared while the alignments are built.
 */
import { reverseComplement } from '../letters';

export type AlignmentCounts = [matches: number, mismatches: number, indels: number, gaps: number, inversions: number];

/** The counts of two rows with `-` for gaps. */
export function countRows(refRow: string, queryRow: string): AlignmentCounts {
  const kinds = Array.from(refRow, (ref, column) => {
    const query = queryRow[column];
    return ref === '-' ? 'I' : query === '-' ? 'D' : ref === query ? '=' : 'X';
  }).join('');
  const count = (pattern: RegExp): number => kinds.match(pattern)?.length ?? 0;
  return [count(/=/g), count(/X/g), count(/[ID]/g), count(/I+|D+/g), 0];
}

/** Counts packed five bits each, so that sets can hold them and adding adds them. Good for 15 letters a side. */
const [MATCH, MISMATCH, INDEL, GAP, INVERSION] = [0, 5, 10, 15, 20].map((shift) => 1 << shift);

function packedCounts(ref: string, query: string, local: boolean, inversions: boolean): Set<number> {
  // For each cell, the counts of the paths that end in a pair or a block's edge, a deletion, and an insertion.
  const newCell = (): Set<number>[] => [new Set(), new Set(), new Set()];
  const cells = Array.from({ length: ref.length + 1 }, () => Array.from({ length: query.length + 1 }, newCell));
  const all = new Set<number>();
  const carry = (from: Set<number>[], to: Set<number>, added: (state: number) => number): void => {
    from.forEach((paths, state) => {
      for (const counts of paths) to.add(counts + added(state));
    });
  };
  for (let i = 0; i <= ref.length; i++) {
    for (let j = 0; j <= query.length; j++) {
      const cell = cells[i][j];
      if (local || i + j === 0) cell[0].add(0);
      if (i > 0 && j > 0) carry(cells[i - 1][j - 1], cell[0], () => (ref[i - 1] === query[j - 1] ? MATCH : MISMATCH));
      if (i > 0) carry(cells[i - 1][j], cell[1], (state) => INDEL + (state === 1 ? 0 : GAP));
      if (j > 0) carry(cells[i][j - 1], cell[2], (state) => INDEL + (state === 2 ? 0 : GAP));
      for (let g = 0; g < i && inversions; g++) {
        for (let h = 0; h < j; h++) {
          for (const block of packedCounts(ref.slice(g, i), reverseComplement(query.slice(h, j)), false, false)) {
            carry(cells[g][h], cell[0], () => block + INVERSION);
          }
        }
      }
      if (local || (i === ref.length && j === query.length)) carry(cell, all, () => 0);
    }
  }
  return all;
}

export function enumerateCounts(
  ref: string,
  query: string,
  { mode, inversions = false }: { mode: 'global' | 'local'; inversions?: boolean },
): AlignmentCounts[] {
  const packed = packedCounts(ref, query, mode === 'local', inversions);
  return [...packed].map((counts) => [0, 5, 10, 15, 20].map((shift) => (counts >> shift) & 31) as AlignmentCounts);
}

function determinant(matrix: readonly number[][]): number {
  if (matrix.length === 0) return 1;
  const minor = (column: number): number[][] => matrix.slice(1).map((row) => row.toSpliced(column, 1));
  return matrix[0].reduce(
    (sum, entry, column) => (entry === 0 ? sum : sum + (-1) ** column * entry * determinant(minor(column))),
    0,
  );
}

function* choose<Item>(items: readonly Item[], count: number, from = 0): Generator<Item[]> {
  if (count === 0) yield [];
  for (let index = from; index < items.length && count > 0; index++) {
    for (const rest of choose(items, count - 1, index + 1)) yield [items[index], ...rest];
  }
}

/** Drops repeats, and forms that another is at least as large as in every entry. */
function undominated(forms: readonly number[][]): number[][] {
  const distinct = [...new Map(forms.map((form) => [form.join(), form])).values()];
  return distinct.filter(
    (form) => !distinct.some((other) => other !== form && other.every((entry, slot) => entry >= form[slot])),
  );
}

/**
 * The least, over all θ ≥ 0, of Σᵢ max over the forms f of group i of f₀ + f₁θ₁ + …, as a numerator and a denominator.
 * The entries are small whole numbers. The least is where as many walls meet as θ has coordinates.
 */
export function leastSumOfMaxima(groups: readonly (readonly number[][])[]): [number, number] {
  const kept = groups.map(undominated);
  const size = kept[0][0].length;
  const axes = Array.from({ length: size - 1 }, (_, axis) =>
    Array.from({ length: size }, (_, slot) => +(slot === axis + 1)),
  );
  const ties = kept.flatMap((forms) =>
    [...choose(forms, 2)].map(([left, right]) => left.map((entry, slot) => entry - right[slot])),
  );
  const walls = [...new Map([...axes, ...ties].map((wall) => [wall.join(), wall])).values()];
  let least: [number, number] = [1, 0];
  for (const meeting of choose(walls, size - 1)) {
    const cofactors = axes[0].map(
      (_, slot) => (-1) ** slot * determinant(meeting.map((wall) => wall.toSpliced(slot, 1))),
    );
    const point = cofactors.map((entry) => entry * Math.sign(cofactors[0]));
    if (point[0] === 0 || point.some((entry) => entry < 0)) continue;
    const valueOf = (form: number[]): number => form.reduce((sum, entry, slot) => sum + entry * point[slot], 0);
    const total = kept.reduce((sum, forms) => sum + Math.max(...forms.map(valueOf)), 0);
    if (total * least[1] < least[0] * point[0]) least = [total, point[0]];
  }
  return least;
}
