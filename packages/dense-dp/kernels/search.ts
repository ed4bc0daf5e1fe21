// The state of one run of the exact method. src/exact/search.ts drives it and explains the recurrence.
import { firstRow, nextRow } from './banded';
import { allocateGrid, clearGrid, gridRow } from './grid';
import { allocate } from './memory';
import { clearState, STATE, Table } from './table';

@unmanaged
export class Search {
  /** The reference against the query, under direct scoring. Its kept rows are `scores`. */
  direct: Table;
  /** The reversed reference against the query with each letter inverted in place. */
  inverted: Table;
  mode: i32;
  penalty: i32;
  hasFloor: bool;
  floor: i32;
  /** W. Rows still to come hold the best inversions that end there. */
  scores: usize;
  best: i32;

  prune: bool;
  /** Only alignments that score this much are wanted. */
  threshold: i32;
  /** The bound grids hold the largest value of each 2^rowShift rows. */
  rowShift: i32;
  pathBounds: usize;
  restBounds: usize;
  /** For each row, a bound on the rest of an alignment whose inverted block ends there. */
  exitBounds: usize;

  /** Prefix maxima of the start row of W. */
  bestBefore: usize;
  /** H and `down` of one corner's table. */
  corner: usize;
  /** One vector for each row, where a probe writes instead of W. */
  probe: usize;
  /** For each gap piece, a gap across into the cell after the last one computed. */
  across1: v128;
  across2: v128;
}

export function createSearch(
  direct: Table,
  inverted: Table,
  mode: i32,
  penalty: i32,
  hasFloor: bool,
  floor: i32,
): Search {
  const search = changetype<Search>(allocate(offsetof<Search>()));
  search.direct = direct;
  search.inverted = inverted;
  search.mode = mode;
  search.penalty = penalty;
  search.hasFloor = hasFloor;
  search.floor = floor;
  search.prune = false;
  search.scores = allocateGrid(direct, direct.rows + 1);
  search.bestBefore = gridRow(allocateGrid(direct, 1), direct, 0);
  search.corner = allocate((direct.columns + 16) * STATE);
  search.probe = allocate((direct.rows + 1) << 4);
  return search;
}

export function resetSearch<T>(search: Search, threshold: i32): void {
  const table = search.direct;
  search.threshold = threshold;
  clearState<T>(table, -1, table.vectors);
  clearGrid<T>(search.scores, table, table.rows + 1);
}

/** Completes a row of W with direct steps. Returns the best score of a whole alignment so far. */
export function finishRow<T>(search: Search, row: i32): i32 {
  const table = search.direct;
  const out = gridRow(search.scores, table, row);
  table.keep(row, out, 0, table.vectors);
  if (row == 0) search.best = firstRow<T>(table, search.mode, table.vectors, out);
  else search.best = nextRow<T>(table, search.mode, row, 0, table.vectors, out, true, search.best);
  return search.best;
}
