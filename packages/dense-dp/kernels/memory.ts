// A stack allocator. Callers note the top, allocate, and release back to it.

let top: usize = (__heap_base + 63) & ~63;

export function stackTop(): usize {
  return top;
}

export function release(mark: usize): void {
  top = mark;
}

export function allocate(bytes: usize): usize {
  const start = top;
  top += (bytes + 15) & ~15;
  const missing = i32(top >>> 16) + 1 - memory.size();
  // Each growth detaches the host's views, so grow in steps of 4 MB.
  if (missing > 0 && memory.grow(max(missing, 64)) < 0) unreachable();
  return start;
}
