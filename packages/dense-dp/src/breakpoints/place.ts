/**
 * Joint placement of a long inversion's two breakpoints, given an alignment of its middle.
 * With the block from (g, h) to (i, j), the total is
 *
 *   F(g, h) + L(g, j) + R(i, h) + B(i, j)
 *
 * flank before, the inverted path on each side of the middle, flank after. Each end of the block shares a coordinate
 * with each flank, so they cannot be placed one at a time. Two max-plus products, over g and over i, give the
 * optimum in O(w³) for windows of width w.
 */
import { invertCodes, type BlockModel, type Cigar, type Codes, type Model } from '@inv/core-types';
import { MODE_CODE, withWorkspace, type Address, type Workspace } from '../kernel/instance';
import { createTable, traceBack } from '../kernel/table';

/** The letters between a flank and the inversion's middle, in both sequences. */
export interface BreakpointWindow {
  ref: Codes;
  query: Codes;
  /** Set when there is no flank on this side, so that the letters outside the block cost nothing. */
  open?: boolean;
}

export interface Placement {
  score: number;
  /** Where the block starts in the first window, and where it ends in the second. */
  start: { ref: number; query: number };
  end: { ref: number; query: number };
  /** The four paths, in reference order. A flank is empty on an open side. */
  flankBefore: Cigar;
  head: Cigar;
  tail: Cigar;
  flankAfter: Cigar;
}

function fullTable(workspace: Workspace, ref: Codes, query: Codes, model: BlockModel): Address {
  const table = createTable(workspace, ref, query, model, true);
  workspace.kernels.fillBand(table, MODE_CODE.global, -ref.length, query.length, true);
  return table;
}

function freeOfCharge(model: BlockModel): BlockModel {
  return { ...model, scores: new Int32Array(model.scores.length), gaps: [{ open: 0, extend: 0 }] };
}

/** The best placement; of equal ones, the narrowest. */
export function placeBreakpoints(first: BreakpointWindow, second: BreakpointWindow, model: Model): Placement {
  const flankModel = (window: BreakpointWindow): BlockModel =>
    window.open ? freeOfCharge(model.direct) : model.direct;
  const [rows1, columns1, rows2, columns2] = [
    first.ref.length,
    first.query.length,
    second.ref.length,
    second.query.length,
  ];
  return withWorkspace((workspace) => {
    const { kernels } = workspace;
    // Each table starts at the corner that is fixed, so two of them run backward.
    const before = fullTable(workspace, first.ref, first.query, flankModel(first));
    const head = fullTable(
      workspace,
      first.ref.toReversed(),
      invertCodes(second.query, model).reverse(),
      model.inverted,
    );
    const tail = fullTable(workspace, second.ref, invertCodes(first.query, model), model.inverted);
    const after = fullTable(workspace, second.ref.toReversed(), second.query.toReversed(), flankModel(second));
    const overStart = kernels.maxPlus(before, head) >> 2;
    const overEnd = kernels.maxPlus(tail, after) >> 2;

    const { words } = workspace;
    const stride = (columns2 + 4) & ~3;
    let [score, h, j] = [-Infinity, 0, 0];
    for (let start = 0; start <= columns1; start++) {
      for (let end = 0; end <= columns2; end++) {
        const total =
          words[overStart + start * stride + end] + words[overEnd + (columns1 - start) * stride + columns2 - end];
        if (total < score || (total === score && end - start >= j - h)) continue;
        score = total;
        h = start;
        j = end;
      }
    }
    const g = rows1 - firstBest(rows1, (used) => kernels.cell(before, rows1 - used, h) + kernels.cell(head, used, j));
    const i = firstBest(
      rows2,
      (used) => kernels.cell(tail, used, columns1 - h) + kernels.cell(after, rows2 - used, columns2 - j),
    );

    const path = (table: Address, row: number, column: number): Cigar =>
      traceBack(workspace, table, 'global', row, column).cigar;
    return {
      score,
      start: { ref: g, query: h },
      end: { ref: i, query: j },
      flankBefore: first.open ? [] : path(before, g, h),
      head: path(head, rows1 - g, j).reverse(),
      tail: path(tail, i, columns1 - h),
      flankAfter: second.open ? [] : path(after, rows2 - i, columns2 - j).reverse(),
    };
  });
}

function firstBest(most: number, scoreOf: (index: number) => number): number {
  let best = 0;
  for (let index = 1; index <= most; index++) if (scoreOf(index) > scoreOf(best)) best = index;
  return best;
}
