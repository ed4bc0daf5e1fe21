// Fills a table inside a band of diagonals, or inside the cells that stay near the best score so far (X-drop).
import { anyAtLeast, lanes, lowest, splat } from './lanes';
import { allocate } from './memory';
import { clearState, startTable, STATE, stateAddress, sweep, Table } from './table';

export const GLOBAL = 0;
export const SEMIGLOBAL = 1;
export const LOCAL = 2;

function keepRow(table: Table, row: i32, first: i32, end: i32): usize {
  const address = allocate((end - first) << 4) - (first << 4);
  table.keep(row, address, first, end);
  return address;
}

function markEnd<T>(table: Table, row: i32, first: i32, score: i32): void {
  const wanted = splat<T>(score);
  let vector = first;
  while (!anyAtLeast<T>(v128.load(table.state + vector * STATE), wanted)) vector++;
  table.endRow = row;
  table.endColumn =
    vector * lanes<T>() + ctz(v128.bitmask<T>(v128.eq<T>(v128.load(table.state + vector * STATE), wanted)));
}

/** Starts a table in the given mode. Returns the best score of an alignment that ends in row 0. */
export function firstRow<T>(table: Table, mode: i32, end: i32, out: usize): i32 {
  startTable<T>(table, end, mode == LOCAL ? 0 : lowest<T>(), out);
  table.endRow = 0;
  table.endColumn = mode == LOCAL ? 0 : table.columns;
  return i32(load<T>(stateAddress<T>(table, table.endColumn)));
}

/** Computes row `row` in the given mode. Takes and returns the best score so far, and marks where it ends. */
export function nextRow<T>(
  table: Table,
  mode: i32,
  row: i32,
  first: i32,
  end: i32,
  out: usize,
  hasEntries: bool,
  best: i32,
): i32 {
  // A free start in the reference is a `down` state that comes out as 0 in column 0.
  if (mode == SEMIGLOBAL && first == 0) store<T>(table.state, <T>table.costs.extend1, 16);
  const largest = sweep<T>(table, row - 1, first, end, mode == LOCAL ? 0 : lowest<T>(), out, hasEntries);
  if (mode == LOCAL) {
    if (largest > best) markEnd<T>(table, row, first, largest);
    return max(largest, best);
  }
  const last = i32(load<T>(stateAddress<T>(table, table.columns)));
  if (mode == SEMIGLOBAL && last <= best) return best;
  table.endRow = row;
  return last;
}

/** Fills at least the cells with lowDiagonal ≤ column − row ≤ highDiagonal, and returns the best score. */
export function fillBand<T>(table: Table, mode: i32, lowDiagonal: i32, highDiagonal: i32, keep: bool): i32 {
  let end = min(table.vectors, highDiagonal / lanes<T>() + 1);
  let best = firstRow<T>(table, mode, end, keep ? keepRow(table, 0, 0, end) : 0);
  for (let row = 1; row <= table.rows; row++) {
    const first = max(0, row + lowDiagonal) / lanes<T>();
    end = min(table.vectors, (row + highDiagonal) / lanes<T>() + 1);
    best = nextRow<T>(table, mode, row, first, end, keep ? keepRow(table, row, first, end) : 0, false, best);
  }
  return best;
}

/**
 * Extends from the corner until every cell is more than `drop` under the best, and marks the best cell.
 * Returns true if it ran into the last row or column before that.
 */
export function fillExtension<T>(table: Table, drop: i32): bool {
  let first = 0;
  let end = 1;
  while (end < table.vectors && table.costs.gap(end * lanes<T>()) <= drop) end++;
  startTable<T>(table, end, lowest<T>(), keepRow(table, 0, 0, end));
  table.endRow = table.endColumn = 0;
  let best = 0;
  let reachedEdge = false;
  for (let row = 1; row <= table.rows; row++) {
    end = min(table.vectors, end + 1);
    const largest = sweep<T>(table, row - 1, first, end, lowest<T>(), keepRow(table, row, first, end), false);
    if (largest < best - drop) return reachedEdge;
    if (largest > best) markEnd<T>(table, row, first, (best = largest));
    const alive = splat<T>(best - drop);
    while (!anyAtLeast<T>(v128.load(table.state + first * STATE), alive)) first++;
    while (!anyAtLeast<T>(v128.load(table.state + (end - 1) * STATE), alive)) clearState<T>(table, end - 1, end--);
    if (end == table.vectors) reachedEdge = true;
  }
  return true;
}
