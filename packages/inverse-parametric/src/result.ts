/** The result of a fit, as plain data. Exact numbers are text, such as `5/3`. */
import type { Block, Scoring } from '@inv/core-types';
import type { FitMode } from './aligner/table';
import { coordinatesOf, valueAt, type Point } from './exact/vectors';
import type { Parameter } from './model/parameters';
import { rowsOf } from './model/reference';
import type { AlignmentCounts } from './model/tally';
import type { Proof } from './search/bound';
import type { FitRegion } from './search/extent';
import type { Evaluation, Problem } from './search/problem';

/** Sun's Algorithm 1; Algorithms 2 and 3; cutting planes. */
export type FitMethod = 'binary-search' | 'centroid-cutting' | 'linear-program';

/** Parameters, free or not, with the match as 1. With a matrix there is no mismatch. */
export interface FitPoint {
  mismatch?: string;
  gapExtend: string;
  gapOpen: string;
  inversionPenalty?: string;
  /** The entries of a free matrix, by their two letters. */
  matrix?: Record<string, string>;
}

export interface ReferenceFit extends AlignmentCounts {
  name: string;
  shortfall: string;
}

/** An alignment that beats a reference somewhere. */
export interface Competitor extends AlignmentCounts {
  /** The index of the reference. */
  reference: number;
  weight: string;
  blocks: Block[];
  rows: [ref: string, query: string];
}

export interface FitResult {
  mode: FitMode;
  method: FitMethod;
  free: Parameter[];
  nucleotide: boolean;
  /** Whether every reference is optimal at `point`. */
  optimal: boolean;
  /** How far the references score below the optimum at `point`, on average. */
  shortfall: string;
  /** No parameters have a smaller shortfall. It equals `shortfall`, except for a protein matrix or with inversions. */
  lowerBound: string;
  point: FitPoint;
  /** Where there is one: the points from `through` past `point` all rank the alignments alike. */
  line?: { through: FitPoint };
  /** Where the references are optimal. */
  region?: FitRegion;
  /** Weighted, these beat their references by at least `lowerBound` on average, whatever the parameters. */
  proof: Competitor[];
  /** Whole numbers that rank the alignments as `point` does, unless `rounded`. */
  scoring: Scoring;
  rounded: boolean;
  references: ReferenceFit[];
  /** How many alignments were computed: to find the shortfall, in all, and with BigInt. */
  alignments: { search: number; total: number; withBigInt: number };
}

export function describePoint({ space, settings }: Problem, point: Point): FitPoint {
  const values = coordinatesOf(point);
  const entries = space.axes.flatMap(({ name, codes }, axis) =>
    codes ? [[name, values[axis].toFraction()] as const] : [],
  );
  return {
    ...(!space.hasMatrix && { mismatch: space.penaltyAt('mismatch', point).toFraction() }),
    gapExtend: space.penaltyAt('gapExtend', point).toFraction(),
    gapOpen: space.penaltyAt('gapOpen', point).toFraction(),
    ...(settings.aligner && { inversionPenalty: space.penaltyAt('inversionPenalty', point).toFraction() }),
    ...(entries.length > 0 && { matrix: Object.fromEntries(entries) }),
  };
}

export function describeReferences({ examples, pools, space }: Problem, { point, rivals }: Evaluation): ReferenceFit[] {
  return examples.map(({ name }, index) => {
    const shortfall = valueAt(rivals[index].gain, point).div(space.scale).toFraction();
    return { name, ...pools[index][0].counts, shortfall };
  });
}

export function describeProof({ examples, pools, settings }: Problem, proof: Proof): Competitor[] {
  return pools.flatMap((pool, reference) =>
    pool.slice(1).flatMap((rival) => {
      const weight = proof.get(rival)?.toFraction();
      if (weight === undefined) return [];
      const rows = rowsOf(examples[reference], rival.blocks, settings.inversion);
      return [{ reference, weight, ...rival.counts, blocks: [...rival.blocks], rows }];
    }),
  );
}
