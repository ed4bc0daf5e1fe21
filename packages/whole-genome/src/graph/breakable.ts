/**
 * The best alignment graph whose blocks form a breakable arrangement (Belal and Heath 2011, section 8).
 * For a piece A of the reference and a piece B of the query, over all cuts A = A₁A₂ and B = B₁B₂:
 *
 *   S(A, B) = min(plain(A, B), plain(A, B reversed),
 *                 S(A₁, B₁) + S(A₂, B₂) + w_break,
 *                 S(A₁, B₂) + S(A₂, B₁) + w_break)
 *
 * One plain table from each pair of starts serves all ends, so the time is O(m³n³), and the space O(m²n²).
 * No part is empty: free letters join a neighbouring block at no cost.
 */
import {
  checkpoint,
  LimitError,
  type EdgeColor,
  type EdgeRun,
  type Letters,
  type RunControl,
  type Span,
} from '@inv/core-types';
import { END_SENTINEL, NO_TWIN, PlainAligner, START_SENTINEL } from './plain';
import { graphProblem, type GraphOptions, type GraphProblem } from './problem';
import { compactRuns } from './runs';
import { scoredGraph, type ScoredGraph } from './score';

export interface BreakableOptions extends GraphOptions, RunControl {
  /** Allow blocks of red edges. Default true. */
  reversals?: boolean;
}

/** The limit on the product of the two lengths, and on each. */
const MOST_CELLS = 80 * 80;
const MOST_LETTERS = 400;

/** Numbers the non-empty pieces of a sequence so that those with one start are neighbours. */
function pieceIndex(length: number, start: number, end: number): number {
  return start * length - (start * (start - 1)) / 2 + end - start - 1;
}

class ScoreTable {
  private readonly rows: Float64Array[];
  readonly refLength: number;
  readonly queryLength: number;

  constructor(refLength: number, queryLength: number) {
    this.refLength = refLength;
    this.queryLength = queryLength;
    this.rows = Array.from({ length: (refLength * (refLength + 1)) / 2 }, () =>
      new Float64Array((queryLength * (queryLength + 1)) / 2).fill(Infinity),
    );
  }

  /** The scores of one reference piece against every query piece. */
  row(refStart: number, refEnd: number): Float64Array {
    return this.rows[pieceIndex(this.refLength, refStart, refEnd)];
  }

  at({ refStart, refEnd, queryStart, queryEnd }: Span): number {
    return this.row(refStart, refEnd)[pieceIndex(this.queryLength, queryStart, queryEnd)];
  }
}

function fillPlain(scores: ScoreTable, aligner: PlainAligner, color: EdgeColor): void {
  const { refLength, queryLength } = scores;
  for (let refStart = 0; refStart < refLength; refStart++) {
    for (let letters = 1; letters <= queryLength; letters++) {
      const queryStart = color === 'black' ? queryLength - letters : 0;
      aligner.fill({ refStart, refEnd: refLength, queryStart, queryEnd: queryStart + letters }, color);
      for (let height = 1; refStart + height <= refLength; height++) {
        const row = scores.row(refStart, refStart + height);
        for (let width = 1; width <= letters; width++) {
          const start = color === 'black' ? queryStart : letters - width;
          const piece = pieceIndex(queryLength, start, start + width);
          row[piece] = Math.min(row[piece], aligner.table[height * (letters + 1) + width]);
        }
      }
    }
  }
}

/** Tries one cut of a reference piece with every cut of every query piece: two min-plus matrix products. */
function tryCut(whole: Float64Array, left: Float64Array, right: Float64Array, length: number, weight: number): void {
  for (let start = 0; start < length; start++) {
    const fromStart = pieceIndex(length, start, 0);
    for (let cut = start + 1; cut < length; cut++) {
      const fromCut = pieceIndex(length, cut, 0);
      const straight = left[fromStart + cut] + weight;
      const crossed = right[fromStart + cut] + weight;
      for (let end = cut + 1; end <= length; end++) {
        const viaStraight = straight + right[fromCut + end];
        const viaCrossed = crossed + left[fromCut + end];
        if (viaStraight < whole[fromStart + end]) whole[fromStart + end] = viaStraight;
        if (viaCrossed < whole[fromStart + end]) whole[fromStart + end] = viaCrossed;
      }
    }
  }
}

function* cutsOf({ refStart, refEnd, queryStart, queryEnd }: Span): Generator<[Span, Span]> {
  for (let refCut = refStart + 1; refCut < refEnd; refCut++) {
    const [left, right] = [
      { refStart, refEnd: refCut },
      { refStart: refCut, refEnd },
    ];
    for (let queryCut = queryStart + 1; queryCut < queryEnd; queryCut++) {
      const [first, second] = [
        { queryStart, queryEnd: queryCut },
        { queryStart: queryCut, queryEnd },
      ];
      yield [
        { ...left, ...first },
        { ...right, ...second },
      ];
      yield [
        { ...right, ...first },
        { ...left, ...second },
      ];
    }
  }
}

function bestRuns(problem: GraphProblem, colors: EdgeColor[], control: RunControl): EdgeRun[] {
  const [refLength, queryLength] = [problem.ref.length, problem.query.black.length];
  if (refLength === 0 || queryLength === 0) return [];
  const weight = problem.weights.break;
  const scores = new ScoreTable(refLength, queryLength);
  const aligner = new PlainAligner(problem);
  for (const color of colors) fillPlain(scores, aligner, color);
  for (let height = 2; height <= refLength; height++) {
    checkpoint(control, 'cuts', height, refLength);
    for (let start = 0, end = height; end <= refLength; start++, end++) {
      for (let cut = start + 1; cut < end; cut++) {
        tryCut(scores.row(start, end), scores.row(start, cut), scores.row(cut, end), queryLength, weight);
      }
    }
  }
  const trace = (span: Span): EdgeRun[] => {
    const score = scores.at(span);
    const color = colors.find((candidate) => aligner.fill(span, candidate) === score);
    if (color) return aligner.edges(span, color);
    for (const parts of cutsOf(span)) {
      // Added in the order of `tryCut`, so that fractional weights round alike.
      if (scores.at(parts[0]) + weight + scores.at(parts[1]) === score) return parts.flatMap(trace);
    }
    throw new Error('No cut gives the score in the table.');
  };
  return trace({ refStart: 0, refEnd: refLength, queryStart: 0, queryEnd: queryLength });
}

function bestRunsWithSentinels(problem: GraphProblem, colors: EdgeColor[], control: RunControl): EdgeRun[] {
  const { ref, query } = problem;
  const framed = {
    ...problem,
    ref: Uint8Array.of(START_SENTINEL, ...ref, END_SENTINEL),
    query: {
      black: Uint8Array.of(START_SENTINEL, ...query.black, END_SENTINEL),
      red: Uint8Array.of(NO_TWIN, ...query.red, NO_TWIN),
    },
  };
  return bestRuns(framed, colors, control)
    .filter(({ refStart }) => refStart > 0 && refStart <= ref.length)
    .map((edge) => ({ ...edge, refStart: edge.refStart - 1, queryStart: edge.queryStart - 1 }));
}

/** The graph of least score among those with no duplication whose blocks form a breakable arrangement. */
export function alignBreakable(ref: Letters, query: Letters, options: BreakableOptions = {}): ScoredGraph {
  if (ref.length * query.length > MOST_CELLS || Math.max(ref.length, query.length) > MOST_LETTERS) {
    throw new LimitError(
      `The breakable method takes up to ${MOST_LETTERS} letters a sequence and ${MOST_CELLS} for the product of the ` +
        `lengths; these have ${ref.length} and ${query.length}. Use the greedy method.`,
    );
  }
  const problem = graphProblem(ref, query, options);
  const colors: EdgeColor[] = (options.reversals ?? true) ? ['black', 'red'] : ['black'];
  const runs = (problem.sentinels ? bestRunsWithSentinels : bestRuns)(problem, colors, options);
  return scoredGraph(compactRuns(runs), problem);
}
