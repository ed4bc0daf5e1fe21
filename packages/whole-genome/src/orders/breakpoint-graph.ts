/**
 * The breakpoint graph of a signed permutation of 1…n, and its reversal distance (Hannenhalli and Pevzner 1999):
 *
 *   distance = n + 1 − cycles + hurdles + (1 for a fortress)
 *
 * Point p lies before element p, and point n after the last. Its two sides are the vertices 2p and 2p + 1.
 * Components come from one sweep with a stack (Bader, Moret and Yan 2001), so all of it is O(n).
 */

export interface BreakpointGraph {
  distance: number;
  /** The vertex that each vertex would touch in the sorted permutation. */
  mate: Int32Array;
  /** The points of components that no reversal within them brings closer to sorted, ascending. */
  unorientedPoints: number[];
  /** One point of each hurdle, ascending. */
  hurdles: number[];
}

function matesOf(permutation: ArrayLike<number>): Int32Array {
  const last = 2 * permutation.length + 1;
  const vertexOf = new Int32Array(last + 1);
  vertexOf[last] = last;
  for (let index = 0; index < permutation.length; index++) {
    const element = permutation[index];
    vertexOf[2 * Math.abs(element) - 1] = 2 * index + (element > 0 ? 1 : 2);
    vertexOf[2 * Math.abs(element)] = 2 * index + (element > 0 ? 2 : 1);
  }
  const mate = new Int32Array(last + 1);
  for (let end = 0; end <= last; end++) mate[vertexOf[end]] = vertexOf[end ^ 1];
  return mate;
}

/** Turns the label of each point's cycle into that of its component. A label is the first point. */
function mergeCrossingCycles(label: Int32Array, lastPoint: Int32Array): void {
  const parent = label.slice();
  const open: number[] = [];
  for (let point = 0; point < label.length; point++) {
    if (label[point] === point) open.push(point);
    while (open[open.length - 1] > label[point]) {
      const [inner, outer] = [open[open.length - 1], open[open.length - 2]];
      parent[inner] = outer;
      lastPoint[outer] = Math.max(lastPoint[outer], lastPoint[inner]);
      open.pop();
    }
    if (lastPoint[open[open.length - 1]] === point) open.pop();
  }
  for (let point = 0; point < label.length; point++)
    label[point] = parent[point] === point ? point : label[parent[point]];
}

/** Around the circle of unoriented components, a hurdle appears once. It is super if it alone splits another in two. */
function findHurdles(points: number[], component: Int32Array): { hurdles: number[]; fortress: boolean } {
  const visits = points.filter((point, index) => index === 0 || component[point] !== component[points[index - 1]]);
  if (visits.length > 1 && component[visits[0]] === component[visits[visits.length - 1]]) visits.pop();
  const count = new Map<number, number>();
  for (const point of visits) count.set(component[point], (count.get(component[point]) ?? 0) + 1);
  const at = (index: number): number => component[visits[(index + visits.length) % visits.length]];
  const hurdles = [...visits.keys()].filter((index) => count.get(at(index)) === 1);
  const isSuper = (index: number): boolean => at(index - 1) === at(index + 1) && count.get(at(index + 1)) === 2;
  return {
    hurdles: hurdles.map((index) => visits[index]),
    fortress: hurdles.length % 2 === 1 && hurdles.every(isSuper),
  };
}

export function breakpointGraph(permutation: ArrayLike<number>): BreakpointGraph {
  const mate = matesOf(permutation);
  const points = permutation.length + 1;
  const label = new Int32Array(points).fill(-1);
  const lastPoint = new Int32Array(points);
  let cycles = 0;
  for (let first = 0; first < points; first++) {
    if (label[first] >= 0) continue;
    cycles++;
    for (let vertex = 2 * first; label[vertex >> 1] < 0; vertex = mate[vertex ^ 1]) {
      label[vertex >> 1] = first;
      lastPoint[first] = Math.max(lastPoint[first], vertex >> 1);
    }
  }
  mergeCrossingCycles(label, lastPoint);
  const oriented = new Uint8Array(points);
  for (let vertex = 0; vertex < mate.length; vertex++) {
    if ((vertex & 1) === (mate[vertex] & 1)) oriented[label[vertex >> 1]] = 1;
  }
  const unorientedPoints: number[] = [];
  for (let point = 0; point < points; point++) {
    if (!oriented[label[point]] && mate[2 * point] !== 2 * point + 1) unorientedPoints.push(point);
  }
  const { hurdles, fortress } = findHurdles(unorientedPoints, label);
  return { distance: points - cycles + hurdles.length + Number(fortress), mate, unorientedPoints, hurdles };
}
