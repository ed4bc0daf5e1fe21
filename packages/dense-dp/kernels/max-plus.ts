// out(a, b) = max over r of first(r, a) + second(rows − r, b), for two full tables in 32-bit lanes with equal rows.
import { fillVectors, lowest } from './lanes';
import { allocate } from './memory';
import { cell, Table } from './table';

/** Returns the address of the product. Its rows are as long as those of `second`. */
export function maxPlus(first: Table, second: Table): usize {
  const stride = second.vectors << 4;
  const product = allocate((first.columns + 1) * stride);
  fillVectors(product, (first.columns + 1) * stride, i32x4.splat(lowest<i32>()));
  for (let column = 0; column <= first.columns; column++) addColumn(first, second, column, product + column * stride);
  return product;
}

function addColumn(first: Table, second: Table, column: i32, out: usize): void {
  for (let row = 0; row <= first.rows; row++) {
    const score = i32x4.splat(cell<i32>(first, row, column));
    const other = load<usize>(second.kept + (first.rows - row) * 12);
    for (let at = 0; at < second.vectors << 4; at += 16) {
      v128.store(out + at, i32x4.max_s(v128.load(out + at), i32x4.add(score, v128.load(other + at))));
    }
  }
}
