// The two families of upper bounds of the exact method, both computed from the last row up. See src/exact/search.ts.
import { GLOBAL, LOCAL } from './banded';
import { allocateGrid, clearGrid, gridRow } from './grid';
import { lowest, splat } from './lanes';
import { allocate } from './memory';
import { Search } from './search';
import { clearState, startTable, STATE, sweep, Table } from './table';

function allocateBounds<T>(search: Search): usize {
  const rows = (search.direct.rows >> search.rowShift) + 1;
  const grid = allocateGrid(search.direct, rows);
  clearGrid<T>(grid, search.direct, rows);
  return grid;
}

function record<T>(search: Search, grid: usize, row: i32): void {
  const table = search.inverted;
  const out = gridRow(grid, table, row >> search.rowShift);
  for (let vector = 0; vector < table.vectors; vector++) {
    const at = out + (vector << 4);
    v128.store(at, v128.max<T>(v128.load(at), v128.load(table.state + vector * STATE)));
  }
}

function lift<T>(table: Table, least: i32): void {
  const floor = splat<T>(least);
  for (let at = table.state; at < table.state + table.vectors * STATE; at += STATE) {
    v128.store(at, v128.max<T>(v128.load(at), floor));
  }
}

/** R: the best score of any inverted path from each corner. Returns the largest. Turns pruning on. */
export function boundPaths<T>(search: Search, rowShift: i32): i32 {
  const table = search.inverted;
  search.prune = true;
  search.rowShift = rowShift;
  search.pathBounds = allocateBounds<T>(search);
  search.restBounds = 0;
  startTable<T>(table, table.vectors, 0, 0);
  record<T>(search, search.pathBounds, table.rows);
  let best = 0;
  for (let done = 0; done < table.rows; done++) {
    best = max(best, sweep<T>(table, done, 0, table.vectors, 0, 0, false));
    record<T>(search, search.pathBounds, table.rows - 1 - done);
  }
  return best;
}

/**
 * V and U: the best rest of an alignment, if each inverted block could start and end anywhere in the query.
 * `backward` is the reversed reference against the reversed query. Returns a bound on the whole alignment.
 */
export function boundRests<T>(search: Search, backward: Table): i32 {
  const table = search.inverted;
  const rows = table.rows;
  search.restBounds = allocateBounds<T>(search);
  search.exitBounds = allocate((rows + 1) << 2);
  store<i32>(search.exitBounds + (rows << 2), 0);
  clearState<T>(table, -1, table.vectors);
  lift<T>(table, 0);
  startTable<T>(backward, backward.vectors, search.mode == LOCAL ? 0 : lowest<T>(), 0);

  let best = 0;
  let exit = 0;
  for (let done = 0; done < rows; done++) {
    const row = rows - 1 - done;
    const inside = sweep<T>(table, done, 0, table.vectors, lowest<T>(), 0, false);
    record<T>(search, search.restBounds, row);
    // With a free end in the reference, the alignment may also stop here.
    const least = search.mode == GLOBAL ? inside - search.penalty : max(0, inside - search.penalty);
    exit = sweep<T>(backward, done, 0, backward.vectors, least, 0, false);
    store<i32>(search.exitBounds + (row << 2), exit);
    lift<T>(table, exit);
    best = max(best, exit);
  }
  return search.mode == GLOBAL ? exit : best;
}
