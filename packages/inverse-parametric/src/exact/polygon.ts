/** Convex polygons with rational vertices, anticlockwise. */
import Fraction from 'fraction.js';
import { coordinatesOf, dot, lowestTerms, sumOf, toPoint, ZERO, type Form, type Point } from './vectors';

export type Polygon = readonly Point[];

export function rectangle(width: Fraction, height: Fraction): Polygon {
  return [toPoint([ZERO, ZERO]), toPoint([width, ZERO]), toPoint([width, height]), toPoint([ZERO, height])];
}

/** The part where `form` is not negative. It has fewer than three vertices if it has no area. */
export function clip(polygon: Polygon, form: Form): Polygon {
  const values = polygon.map((vertex) => dot(form, vertex));
  return polygon.flatMap((vertex, index) => {
    const next = (index + 1) % polygon.length;
    const kept = values[index] >= 0n ? [vertex] : [];
    if (values[index] * values[next] >= 0n) return kept;
    const sign = values[index] > 0n ? 1n : -1n;
    const crossing = vertex.map((entry, slot) => sign * (values[index] * polygon[next][slot] - values[next] * entry));
    return [...kept, lowestTerms(crossing)];
  });
}

/** The shoelace formulas. The polygon must have an area. */
export function measure(polygon: Polygon): { area: Fraction; centroid: Fraction[] } {
  const vertices = polygon.map(coordinatesOf);
  const edges = vertices.map((from, index) => {
    const to = vertices[(index + 1) % vertices.length];
    return { from, to, cross: from[0].mul(to[1]).sub(to[0].mul(from[1])) };
  });
  const area = sumOf(edges.map(({ cross }) => cross)).div(2);
  const moment = (axis: number): Fraction =>
    sumOf(edges.map(({ from, to, cross }) => from[axis].add(to[axis]).mul(cross)));
  return { area, centroid: [0, 1].map((axis) => moment(axis).div(area.mul(6))) };
}

/** For each edge, the form that is positive inside. */
function edgeForms(polygon: Polygon): Form[] {
  return polygon.map(([d, x, y], index) => {
    const [nextD, nextX, nextY] = polygon[(index + 1) % polygon.length];
    return [x * nextY - y * nextX, y * nextD - d * nextY, d * nextX - x * nextD];
  });
}

/**
 * A point with a small power of two as denominator, within an eighth of the way from `centre` to the border.
 * Cutting through exact centroids would multiply their digits at every cut.
 */
export function simplePointNear(polygon: Polygon, centre: readonly Fraction[]): Point {
  const exact = toPoint(centre);
  const edges = edgeForms(polygon).map((form) => ({ form, depth: dot(form, exact) }));
  for (let denominator = 1n; ; denominator *= 2n) {
    const point = toPoint(centre, denominator);
    if (edges.every(({ form, depth }) => 8n * dot(form, point) * exact[0] >= 7n * depth * point[0])) return point;
  }
}
