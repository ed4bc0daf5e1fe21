/**
 * The inverted matches at which an optimal inverted block may end.
 *
 * A block that ends at (i, j) can take in a further inverted match (i′, j′), i′ > i, j′ < j, unless that makes it
 * overlap a neighbour. No later block can be in the way if rows i+1…i′ have no match right of j, and no earlier
 * one if columns j′…j−1 have no match above i. Then (i, j) is never the end, and a clean inversion of r matches
 * costs one pass in place of r. O(m) time.
 */
import type { Grid } from './grid';

/** Looking further finds few more. Stopping early only keeps an end that was not needed. */
const LOOKAHEAD = 16;

function canExtend(grid: Grid, match: number, spanCost: number): boolean {
  const { inverted, refOf, queryOf } = grid;
  const [row, column] = [inverted.row[match], inverted.column[match]];
  let firstColumn = column;
  while (firstColumn > Math.max(0, column - LOOKAHEAD) && grid.firstRowOf[firstColumn - 1] >= row) firstColumn--;
  let endRow = row + 1;
  while (endRow < Math.min(refOf.length, row + LOOKAHEAD) && grid.lastColumnOf[endRow] <= column) endRow++;

  const start = inverted.rowStart[row + 1];
  for (let next = start; next < Math.min(inverted.rowStart[endRow], start + LOOKAHEAD); next++) {
    const nextColumn = inverted.column[next];
    if (nextColumn < firstColumn || nextColumn >= column) continue;
    const widening = refOf[inverted.row[next]] - refOf[row] + (queryOf[column] - queryOf[nextColumn]);
    if (inverted.gain[next] >= spanCost * widening) return true;
  }
  return false;
}

/** In row order. `spanCost` is what a local bimatching pays for each position that it spans. */
export function findBlockEnds(grid: Grid, spanCost: number): Int32Array {
  return grid.inverted.row.map((_, match) => match).filter((match) => !canExtend(grid, match, spanCost));
}
