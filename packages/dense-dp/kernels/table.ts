// One affine table, computed a row at a time with the columns in the lanes:
//
//   down(i, j) = max(down(i−1, j), H(i−1, j) − open) − extend           for each gap piece
//   H'(i, j)   = max(H(i−1, j−1) + s(i, j), down(i, j), least, entry(i, j))
//   H(i, j)    = max over k ≤ j of H'(i, k) − gap(j − k)
//
// The last line is a prefix maximum once extend·j is added to each cell.
import { fillVectors, lanes, largestLane, lowest, minus, plus, prefixMax, shiftIn, splat, splatLast } from './lanes';
import { allocate } from './memory';

/** Scoring for one kind of block, as the host lays it out. The score matrix follows it. */
@unmanaged
export class Costs {
  size: i32;
  matchable: i32;
  pieces: i32;
  open1: i32;
  extend1: i32;
  open2: i32;
  extend2: i32;

  gap(length: i32): i32 {
    return min(this.open1 + length * this.extend1, this.open2 + length * this.extend2);
  }

  score(refCode: i32, queryCode: i32): i32 {
    return load<i32>(changetype<usize>(this) + offsetof<Costs>() + ((refCode * this.size + queryCode) << 2));
  }
}

/** Bytes of state for each vector of columns: H, and `down` for both pieces. */
export const STATE = 48;

@unmanaged
export class Table {
  open1: v128;
  extend1: v128;
  ramp1: v128;
  step1: v128;
  open2: v128;
  extend2: v128;
  ramp2: v128;
  step2: v128;
  costs: Costs;
  ref: usize;
  query: usize;
  rows: i32;
  columns: i32;
  wide: bool;
  /** Vectors in a row, which has columns + 1 cells. */
  vectors: i32;
  /** For each reference code a row of scores, with one vector of −∞ before it. */
  profile: usize;
  state: usize;
  /** For each kept row: the address of its column 0, and its first and end vector. */
  kept: usize;
  endRow: i32;
  endColumn: i32;

  profileOf(row: i32): usize {
    return this.profile + usize(i32(load<u8>(this.ref + row)) * (this.vectors + 1) * 16);
  }

  keep(row: i32, address: usize, first: i32, end: i32): void {
    const at = this.kept + row * 12;
    store<usize>(at, address);
    store<i32>(at, first, 4);
    store<i32>(at, end, 8);
  }
}

/** A cell of a kept row; −∞ outside its band. */
export function cell<T>(table: Table, row: i32, column: i32): i32 {
  const at = table.kept + row * 12;
  const vector = column / lanes<T>();
  if (vector < load<i32>(at, 4) || vector >= load<i32>(at, 8)) return lowest<T>();
  return i32(load<T>(load<usize>(at) + column * sizeof<T>()));
}

/** A cell of the row computed last. */
export function stateAddress<T>(table: Table, column: i32): usize {
  return table.state + (column / lanes<T>()) * STATE + (column % lanes<T>()) * sizeof<T>();
}

export function clearState<T>(table: Table, first: i32, end: i32): void {
  fillVectors(table.state + first * STATE, (end - first) * STATE, splat<T>(lowest<T>()));
}

function ramp<T>(extend: i32): v128 {
  if (sizeof<T>() == 2) return i16x8.mul(splat<T>(extend), i16x8(0, 1, 2, 3, 4, 5, 6, 7));
  return i32x4.mul(splat<T>(extend), i32x4(0, 1, 2, 3));
}

export function createTable<T>(costs: Costs, ref: usize, rows: i32, query: usize, columns: i32): Table {
  const table = changetype<Table>(allocate(offsetof<Table>()));
  table.open1 = splat<T>(costs.open1);
  table.extend1 = splat<T>(costs.extend1);
  table.ramp1 = ramp<T>(costs.extend1);
  table.step1 = splat<T>(costs.extend1 * lanes<T>());
  table.open2 = splat<T>(costs.open2);
  table.extend2 = splat<T>(costs.extend2);
  table.ramp2 = ramp<T>(costs.extend2);
  table.step2 = splat<T>(costs.extend2 * lanes<T>());
  table.costs = costs;
  table.ref = ref;
  table.query = query;
  table.rows = rows;
  table.columns = columns;
  table.wide = sizeof<T>() == 4;
  table.vectors = columns / lanes<T>() + 1;
  table.kept = allocate((rows + 1) * 12);
  table.state = allocate((table.vectors + 1) * STATE) + STATE;
  clearState<T>(table, -1, table.vectors);

  const stride = (table.vectors + 1) * 16;
  table.profile = allocate(costs.size * stride + 16) + 16;
  fillVectors(table.profile - 16, costs.size * stride + 16, splat<T>(lowest<T>()));
  for (let code = 0; code < costs.size; code++) {
    const scores = table.profile + code * stride + sizeof<T>();
    const matrixRow = changetype<usize>(costs) + offsetof<Costs>() + ((code * costs.size) << 2);
    for (let column = 0; column < columns; column++) {
      store<T>(scores + column * sizeof<T>(), <T>load<i32>(matrixRow + (i32(load<u8>(query + column)) << 2)));
    }
  }
  return table;
}

/**
 * Computes the vectors from `first` to `end` of row `row` + 1, and returns the largest cell.
 * If `out` is not 0 the row is stored there, and with `hasEntries` what stands there already takes part.
 */
export function sweep<T>(table: Table, row: i32, first: i32, end: i32, least: i32, out: usize, hasEntries: bool): i32 {
  const none = splat<T>(lowest<T>());
  const floor = splat<T>(least);
  const twoPieces = table.costs.pieces == 2;
  const profile = table.profileOf(row);
  let state = table.state + first * STATE;
  let before = v128.load(state - STATE);
  v128.store(state - STATE, none);
  let carry1 = none;
  let carry2 = none;
  let best = none;
  for (let at: usize = first << 4; at < usize(end << 4); at += 16, state += STATE) {
    const above = v128.load(state);
    const down1 = minus<T>(v128.max<T>(v128.load(state, 16), minus<T>(above, table.open1)), table.extend1);
    v128.store(state, down1, 16);
    let score = v128.max<T>(plus<T>(shiftIn<T>(before, above), v128.load(profile + at)), v128.max<T>(down1, floor));
    before = above;
    if (hasEntries) score = v128.max<T>(score, v128.load(out + at));
    if (twoPieces) {
      const down2 = minus<T>(v128.max<T>(v128.load(state, 32), minus<T>(above, table.open2)), table.extend2);
      v128.store(state, down2, 32);
      score = v128.max<T>(score, down2);
    }
    best = v128.max<T>(best, score);
    const across1 = v128.max<T>(prefixMax<T>(plus<T>(score, table.ramp1), none), carry1);
    carry1 = minus<T>(splatLast<T>(across1), table.step1);
    if (twoPieces) {
      const across2 = v128.max<T>(prefixMax<T>(plus<T>(score, table.ramp2), none), carry2);
      carry2 = minus<T>(splatLast<T>(across2), table.step2);
      score = v128.max<T>(score, minus<T>(minus<T>(across2, table.ramp2), table.open2));
    }
    score = v128.max<T>(score, minus<T>(minus<T>(across1, table.ramp1), table.open1));
    v128.store(state, score);
    if (out) v128.store(out + at, score);
  }
  return largestLane<T>(best);
}

/** Sets row 0 up to vector `end`: one gap from the corner, but no less than `least`. */
export function startTable<T>(table: Table, end: i32, least: i32, out: usize): void {
  for (let column = 0; column < end * lanes<T>(); column++) {
    const score = <T>(column == 0 ? 0 : max(least, -table.costs.gap(column)));
    store<T>(stateAddress<T>(table, column), score);
    if (out) store<T>(out + column * sizeof<T>(), score);
  }
}
