// A full rectangle of scores. Each row has a vector of −∞ before it, for lanes that run past column 0.
import { fillVectors, lowest, splat } from './lanes';
import { allocate } from './memory';
import { Table } from './table';

export function gridRow(grid: usize, table: Table, row: i32): usize {
  return grid + 16 + usize(row) * usize((table.vectors + 1) << 4);
}

export function clearGrid<T>(grid: usize, table: Table, rows: i32): void {
  fillVectors(grid, gridRow(0, table, rows), splat<T>(lowest<T>()));
}

export function allocateGrid(table: Table, rows: i32): usize {
  return allocate(gridRow(0, table, rows));
}
