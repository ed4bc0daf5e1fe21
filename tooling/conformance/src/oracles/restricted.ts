/** The plain recurrence again, for alignments that must avoid what earlier ones used or keep to listed inversions. */
import { reverse, reverseComplement } from '../letters';
import { gapPenalty, letterScore, type OracleBlockScoring, type OracleOptions } from './alignment';

export interface OracleBlock {
  refStart: number;
  refEnd: number;
  queryStart: number;
  queryEnd: number;
  inverted: boolean;
  cigar: string;
}

export interface Restrictions {
  /** Neither the pairs of these blocks nor the spans of the inverted ones may be used. */
  used?: readonly OracleBlock[];
  /** If given, only these inversions may be used, and only whole. */
  listed?: readonly (OracleBlock & { score: number })[];
}

/** The pairs that a block aligns, as "refPosition,queryPosition". */
export function alignedPairs({ refStart, queryStart, queryEnd, inverted, cigar }: OracleBlock): string[] {
  const columns = cigar.replace(/(\d+)(\D)/g, (_, length: string, op: string) => op.repeat(Number(length)));
  const pairs: string[] = [];
  let [row, column] = [0, 0];
  for (const op of columns) {
    if ('=X'.includes(op)) pairs.push(`${refStart + row},${inverted ? queryEnd - 1 - column : queryStart + column}`);
    if (op !== 'I') row++;
    if (op !== 'D') column++;
  }
  return pairs;
}

/** Fills a table from scratch, trying every gap length. `extra` is what a cell gets without its neighbours. */
function fill(
  [rows, columns]: [number, number],
  scoring: OracleBlockScoring,
  pair: (row: number, column: number) => number,
  extra: (row: number, column: number, table: number[][]) => number,
): number[][] {
  const gap = Array.from({ length: Math.max(rows, columns) + 1 }, (_, length) => gapPenalty(scoring, length));
  const table: number[][] = [];
  for (let i = 0; i <= rows; i++) {
    table.push([]);
    for (let j = 0; j <= columns; j++) {
      let best = extra(i, j, table);
      if (i > 0 && j > 0) best = Math.max(best, table[i - 1][j - 1] + pair(i - 1, j - 1));
      for (let k = 1; k <= i; k++) best = Math.max(best, table[i - k][j] - gap[k]);
      for (let k = 1; k <= j; k++) best = Math.max(best, table[i][j - k] - gap[k]);
      table[i].push(best);
    }
  }
  return table;
}

/** The optimal score of `query`, as it is given, under the restrictions. O(n³m²) if no inversions are listed. */
export function restrictedScore(ref: string, query: string, options: OracleOptions & Restrictions): number {
  const { mode, scoring, used = [] } = options;
  const [n, m] = [ref.length, query.length];
  const taken = new Set(used.flatMap(alignedPairs));
  const pairScores = (letters: string, block: OracleBlockScoring): number[][] =>
    Array.from(ref, (letter, i) =>
      Array.from(letters, (other, j) => (taken.has(`${i},${j}`) ? -Infinity : letterScore(block, letter, other))),
    );
  const direct = pairScores(query, scoring);
  const invertedScoring = scoring.inverted ?? scoring;
  const inverted = pairScores(
    options.inversion === 'reverse' ? query : reverse(reverseComplement(query)),
    invertedScoring,
  );

  const arrivals = Array.from({ length: (n + 1) * (m + 1) }, (): [g: number, h: number, score: number][] => []);
  const allow = (g: number, i: number, h: number, j: number, score: number): void => {
    if (score < (scoring.minInversionScore ?? -Infinity)) return;
    const isSame = (block: OracleBlock): boolean =>
      block.inverted && block.refStart === g && block.refEnd === i && block.queryStart === h && block.queryEnd === j;
    if (!used.some(isSame)) arrivals[i * (m + 1) + j].push([g, h, score - scoring.inversionPenalty]);
  };
  for (const block of options.listed ?? []) {
    if (alignedPairs(block).some((pair) => taken.has(pair))) continue;
    allow(block.refStart, block.refEnd, block.queryStart, block.queryEnd, block.score);
  }
  for (let g = 0; g < n && !options.listed; g++) {
    for (let j = 1; j <= m; j++) {
      const pair = (row: number, column: number): number => inverted[g + row][j - 1 - column];
      const scores = fill([n - g, j], invertedScoring, pair, (row, column) => (row + column === 0 ? 0 : -Infinity));
      for (let i = g + 1; i <= n; i++) for (let h = 0; h < j; h++) allow(g, i, h, j, scores[i - g][j - h]);
    }
  }

  const best = fill(
    [n, m],
    scoring,
    (i, j) => direct[i][j],
    (i, j, table) => {
      const start = mode === 'local' || (j === 0 && (i === 0 || mode === 'semiglobal')) ? 0 : -Infinity;
      return arrivals[i * (m + 1) + j].reduce((most, [g, h, score]) => Math.max(most, table[g][h] + score), start);
    },
  );
  const ends = { global: [best[n][m]], semiglobal: best.map((row) => row[m]), local: best.flat() };
  return Math.max(...ends[mode]) + 0;
}
