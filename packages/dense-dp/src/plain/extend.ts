/** X-drop extension, a heuristic: it follows the cells that stay near the best score so far. */
import { appendCigar, scoreCigar, type BlockModel, type Codes } from '@inv/core-types';
import { withWorkspace } from '../kernel/instance';
import { createTable, needsWideLanes, scoreRange, traceBack } from '../kernel/table';
import type { Path } from './banded';

export interface ExtendOptions {
  /** The extension ends where the score has fallen this far under its best. */
  drop: number;
  /** `forward` (default) extends from the starts of both sequences, `backward` from their ends. */
  direction?: 'forward' | 'backward';
}

// Most extensions end soon, so the tables start small. A long one goes on from the best cell of the last table.
const FIRST_WINDOW = 192;
const LAST_WINDOW = 3072;

export function extendAlignment(ref: Codes, query: Codes, model: BlockModel, options: ExtendOptions): Path {
  const backward = options.direction === 'backward';
  const stretch = (codes: Codes, from: number, length: number): Codes =>
    backward
      ? codes.slice(Math.max(0, codes.length - from - length), codes.length - from).reverse()
      : codes.subarray(from, from + length);

  const cigar: number[] = [];
  let refUsed = 0;
  let queryUsed = 0;
  for (let window = FIRST_WINDOW; ; window = Math.min(2 * window, LAST_WINDOW)) {
    const rows = stretch(ref, refUsed, window);
    const columns = stretch(query, queryUsed, window);
    if (rows.length === 0 || columns.length === 0) break;
    const { goesOn, row, column } = withWorkspace((workspace) => {
      const { kernels } = workspace;
      const wide = needsWideLanes(scoreRange(model, rows.length, columns.length, 'global') + options.drop);
      const table = createTable(workspace, rows, columns, model, wide);
      const reachedEdge = kernels.fillExtension(table, options.drop) !== 0;
      const endRow = kernels.endRow(table);
      const endColumn = kernels.endColumn(table);
      appendCigar(cigar, traceBack(workspace, table, 'global', endRow, endColumn).cigar);
      const sawAll = rows.length < window && columns.length < window;
      return { goesOn: reachedEdge && !sawAll, row: endRow, column: endColumn };
    });
    refUsed += row;
    queryUsed += column;
    if (!goesOn || (row === 0 && window === LAST_WINDOW)) break;
  }

  const refStart = backward ? ref.length - refUsed : 0;
  const queryStart = backward ? query.length - queryUsed : 0;
  const refEnd = refStart + refUsed;
  const queryEnd = queryStart + queryUsed;
  if (backward) cigar.reverse();
  const score = scoreCigar(cigar, ref.subarray(refStart, refEnd), query.subarray(queryStart, queryEnd), model);
  return { refStart, refEnd, queryStart, queryEnd, score, cigar };
}
