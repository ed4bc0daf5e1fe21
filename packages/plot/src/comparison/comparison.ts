import type { GenomeComparison, Inversion, RecordSummary, Span, Strand } from '@inv/core-types';

/** Without a CIGAR a block is drawn as one straight line. */
export interface DrawnBlock extends Span {
  inverted: boolean;
  /** Part of a translocation. */
  moved?: boolean;
  cigar?: string;
}

export interface DrawnAlignment {
  ref: string;
  query: string;
  strand: Strand;
  blocks: readonly DrawnBlock[];
}

/** An inversion, or with `kind` another rearrangement. Only inversions are marked in pictures. */
export interface DrawnEvent extends Span, Partial<Omit<Inversion, keyof Span>> {
  ref: string;
  query: string;
  kind?: string;
  /** It overlaps other inversions, so its two spans hold different sequence. */
  overlapping?: boolean;
}

/** What the pictures need of a result. An `AlignResult` is one. */
export interface Comparison {
  refs: readonly RecordSummary[];
  queries: readonly RecordSummary[];
  alignments: readonly DrawnAlignment[];
  inversions: readonly DrawnEvent[];
}

export type Drawable = Comparison | Pick<GenomeComparison, 'refs' | 'queries' | 'blocks' | 'events'>;

export function comparisonOf(result: Drawable): Comparison {
  if ('alignments' in result) return result;
  const alignments = result.blocks.flatMap(({ ref, query, strand, inverted, moved, parts }) =>
    parts.map((part): DrawnAlignment => {
      const around = (strand === '+') === inverted ? '-' : '+';
      return { ref, query, strand: around, blocks: [{ ...part, inverted, moved }] };
    }),
  );
  const inversions = result.events.filter(({ kind }) => kind === 'inversion');
  return { refs: result.refs, queries: result.queries, alignments, inversions };
}

export interface PictureOptions {
  /** Of the whole picture, in pixels. */
  width?: number;
}
