// Vector arithmetic on T = i16 (eight lanes, saturating) or T = i32 (four lanes).

export function lanes<T>(): i32 {
  return 16 / sizeof<T>();
}

/** Stands for −∞. In 32 bits, three of them can be added without wrapping. */
export function lowest<T>(): i32 {
  return sizeof<T>() == 2 ? -32768 : -(1 << 29);
}

/** Clamps to the lanes' range, so that thresholds of any size compare correctly. */
export function splat<T>(value: i32): v128 {
  if (sizeof<T>() == 2) return i16x8.splat(i16(max(-32768, min(32767, value))));
  return i32x4.splat(value);
}

export function plus<T>(a: v128, b: v128): v128 {
  return sizeof<T>() == 2 ? i16x8.add_sat_s(a, b) : i32x4.add(a, b);
}

export function minus<T>(a: v128, b: v128): v128 {
  return sizeof<T>() == 2 ? i16x8.sub_sat_s(a, b) : i32x4.sub(a, b);
}

// V8 turns each of these shuffles into one instruction; a general shuffle would rebuild its mask on every use.

/** Moves `a` up one lane, and takes the last lane of `before` into the first. */
export function shiftIn<T>(before: v128, a: v128): v128 {
  if (sizeof<T>() == 2) return v128.shuffle<i16>(before, a, 7, 8, 9, 10, 11, 12, 13, 14);
  return v128.shuffle<i32>(before, a, 3, 4, 5, 6);
}

export function splatLast<T>(a: v128): v128 {
  if (sizeof<T>() == 2) return v128.shuffle<i16>(a, a, 7, 7, 7, 7, 7, 7, 7, 7);
  return v128.shuffle<i32>(a, a, 3, 3, 3, 3);
}

/** Each lane becomes the largest of the lanes up to it. `none` holds `lowest` in every lane. */
export function prefixMax<T>(a: v128, none: v128): v128 {
  if (sizeof<T>() == 2) a = v128.max<T>(a, v128.shuffle<i16>(none, a, 7, 8, 9, 10, 11, 12, 13, 14));
  a = v128.max<T>(a, v128.shuffle<i32>(none, a, 3, 4, 5, 6));
  return v128.max<T>(a, v128.shuffle<i32>(none, a, 2, 3, 4, 5));
}

export function largestLane<T>(a: v128): i32 {
  a = v128.max<T>(a, v128.shuffle<i32>(a, a, 2, 3, 0, 1));
  a = v128.max<T>(a, v128.shuffle<i32>(a, a, 1, 0, 3, 2));
  if (sizeof<T>() == 4) return i32x4.extract_lane(a, 0);
  return max(i32(i16x8.extract_lane_s(a, 0)), i32(i16x8.extract_lane_s(a, 1)));
}

export function anyAtLeast<T>(a: v128, least: v128): bool {
  return v128.any_true(v128.ge<T>(a, least));
}

export function fillVectors(start: usize, bytes: usize, value: v128): void {
  for (let at = start; at < start + bytes; at += 16) v128.store(at, value);
}
