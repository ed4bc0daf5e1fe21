/**
 * The plain recurrence for alignment with non-overlapping inversions, in O(n²m²), with no pruning and no lanes.
 *
 *   W(i, j) = max(W(i−1, j−1) + s(i, j), W(i−k, j) − gap(k), W(i, j−k) − gap(k),
 *                 W(g, h) + Z(g, h; i, j) − penalty   for g < i, h < j and Z ≥ floor)
 *
 * Z is the global score of ref[g, i) against the inverted query[h, j).
 */
import { reverse, reverseComplement } from '../letters';

export interface OracleBlockScoring {
  match: number;
  mismatch: number;
  gaps: readonly { open: number; extend: number }[];
  matrix?: { alphabet: string; scores: number[][] };
}

export interface OracleScoring extends OracleBlockScoring {
  /** `Infinity` forbids inversions. */
  inversionPenalty: number;
  minInversionScore: number | null;
  inverted?: OracleBlockScoring;
}

export interface OracleOptions {
  mode: 'global' | 'semiglobal' | 'local';
  scoring: OracleScoring;
  inversion?: 'revcomp' | 'reverse';
}

export function letterScore({ match, mismatch, matrix }: OracleBlockScoring, ref: string, query: string): number {
  if (matrix) return matrix.scores[matrix.alphabet.indexOf(ref)][matrix.alphabet.indexOf(query)];
  return ref === query && 'ACGT'.includes(ref) ? match : -mismatch;
}

export function gapPenalty({ gaps }: OracleBlockScoring, length: number): number {
  return Math.min(...gaps.map(({ open, extend }) => open + length * extend));
}

function pairScores(ref: string, query: string, scoring: OracleBlockScoring): Float64Array[] {
  return Array.from(ref, (letter) => Float64Array.from(query, (other) => letterScore(scoring, letter, other)));
}

/** Gotoh's table of the rows from `firstRow` against the columns from `firstColumn`. Calls `visit` with each row. */
function eachGlobalRow(
  scores: Float64Array[],
  [firstRow, firstColumn]: [number, number],
  scoring: OracleBlockScoring,
  visit: (rowsUsed: number, row: Float64Array) => void,
): void {
  const width = scores[0].length - firstColumn;
  const { open: open1, extend: extend1 } = scoring.gaps[0];
  const { open: open2, extend: extend2 } = scoring.gaps[scoring.gaps.length - 1];
  const row = new Float64Array(width + 1).map((_, k) => (k === 0 ? 0 : -gapPenalty(scoring, k)));
  const down1 = new Float64Array(width + 1).fill(-Infinity);
  const down2 = down1.slice();
  for (let i = firstRow; i < scores.length; i++) {
    let diagonal = row[0];
    let across1 = -Infinity;
    let across2 = -Infinity;
    row[0] = -gapPenalty(scoring, i - firstRow + 1);
    for (let k = 1; k <= width; k++) {
      down1[k] = Math.max(down1[k], row[k] - open1) - extend1;
      down2[k] = Math.max(down2[k], row[k] - open2) - extend2;
      across1 = Math.max(across1, row[k - 1] - open1) - extend1;
      across2 = Math.max(across2, row[k - 1] - open2) - extend2;
      const best = Math.max(diagonal + scores[i][firstColumn + k - 1], down1[k], down2[k], across1, across2);
      diagonal = row[k];
      row[k] = best;
    }
    visit(i - firstRow + 1, row);
  }
}

/** The optimal score of `query`, as it is given, against `ref`. */
export function oracleScore(ref: string, query: string, { mode, scoring, inversion }: OracleOptions): number {
  const [n, m] = [ref.length, query.length];
  const invertedScoring = scoring.inverted ?? scoring;
  const invertedScores = pairScores(
    ref,
    (inversion === 'reverse' ? reverse : reverseComplement)(query),
    invertedScoring,
  );
  const floor = scoring.minInversionScore ?? -Infinity;
  const gap = Array.from({ length: Math.max(n, m) + 1 }, (_, length) => gapPenalty(scoring, length));
  const best = Array.from({ length: n + 1 }, () => new Float64Array(m + 1).fill(-Infinity));

  for (let g = 0; g <= n; g++) {
    const row = best[g];
    for (let j = 0; j <= m; j++) {
      if (mode === 'local' || (j === 0 && (g === 0 || mode === 'semiglobal'))) row[j] = Math.max(row[j], 0);
      if (g > 0 && j > 0)
        row[j] = Math.max(row[j], best[g - 1][j - 1] + letterScore(scoring, ref[g - 1], query[j - 1]));
      for (let k = 1; k <= g; k++) row[j] = Math.max(row[j], best[g - k][j] - gap[k]);
      for (let k = 1; k <= j; k++) row[j] = Math.max(row[j], row[j - k] - gap[k]);
    }
    for (let j = 1; j <= m && g < n && scoring.inversionPenalty < Infinity; j++) {
      eachGlobalRow(invertedScores, [g, m - j], invertedScoring, (rowsUsed, inverted) => {
        let total = -Infinity;
        for (let k = 1; k <= j; k++) if (inverted[k] >= floor) total = Math.max(total, row[j - k] + inverted[k]);
        best[g + rowsUsed][j] = Math.max(best[g + rowsUsed][j], total - scoring.inversionPenalty);
      });
    }
  }

  const ends = {
    global: [best[n][m]],
    semiglobal: best.map((row) => row[m]),
    local: best.map((row) => Math.max(...row)),
  };
  return Math.max(...ends[mode]) + 0;
}
