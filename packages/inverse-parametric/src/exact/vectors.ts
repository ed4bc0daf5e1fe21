/**
 * Rational points and linear forms as vectors of BigInt, so that comparing needs no greatest common divisor.
 * The point (x₁/d, x₂/d, …) is [d, x₁, x₂, …] with d > 0, and the form c₀ + c₁x₁ + … is [c₀, c₁, …].
 */
import Fraction from 'fraction.js';

export type Point = readonly bigint[];
export type Form = readonly bigint[];

export const ZERO = new Fraction(0);

/** The form's value at the point, times the point's denominator. */
export function dot(form: Form, point: Point): bigint {
  let sum = 0n;
  for (let slot = 0; slot < form.length; slot++) if (form[slot] !== 0n) sum += form[slot] * point[slot];
  return sum;
}

export function valueAt(form: Form, point: Point): Fraction {
  return new Fraction(dot(form, point), point[0]);
}

export function subtract(left: Form, right: Form): Form {
  return left.map((entry, slot) => entry - right[slot]);
}

export function negate(form: Form): Form {
  return form.map((entry) => -entry);
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function largestMagnitude(values: readonly bigint[]): bigint {
  return values.reduce((largest, value) => (magnitude(value) > largest ? magnitude(value) : largest), 0n);
}

export function commonDivisor(values: readonly bigint[]): bigint {
  let divisor = 0n;
  for (let value of values) while (value !== 0n) [divisor, value] = [value, divisor % value];
  return magnitude(divisor);
}

export function commonDenominator(values: readonly Fraction[]): bigint {
  return values.reduce((multiple, { d }) => (multiple * d) / commonDivisor([multiple, d]), 1n);
}

export function lowestTerms(point: Point): Point {
  const divisor = commonDivisor(point);
  return point.map((entry) => entry / divisor);
}

/** `value × multiplier`, to the nearest whole number. */
export function scaled(value: Fraction, multiplier: bigint): bigint {
  return value.s * ((2n * value.n * multiplier + value.d) / (2n * value.d));
}

/** The nearest point with this denominator. Left out, it is the one that loses nothing. */
export function toPoint(coordinates: readonly Fraction[], denominator = commonDenominator(coordinates)): Point {
  return lowestTerms([denominator, ...coordinates.map((value) => scaled(value, denominator))]);
}

export function coordinatesOf(point: Point): Fraction[] {
  return point.slice(1).map((entry) => new Fraction(entry, point[0]));
}

export function meanOf(points: readonly Point[]): Point {
  const all = points.map(coordinatesOf);
  return toPoint(all[0].map((_, axis) => sumOf(all.map((point) => point[axis])).div(points.length)));
}

export function sumOf(values: readonly Fraction[]): Fraction {
  return values.reduce((sum, value) => sum.add(value), ZERO);
}

export function larger(left: Fraction, right: Fraction): Fraction {
  return left.gte(right) ? left : right;
}

/** The form that is not negative where the coordinate `axis`, counted from 0, is at least `bound`. */
export function atLeast(dimension: number, axis: number, bound: Fraction): Form {
  const form = new Array<bigint>(dimension + 1).fill(0n);
  form[0] = -bound.s * bound.n;
  form[axis + 1] = bound.d;
  return form;
}

export function atMost(dimension: number, axis: number, bound: Fraction): Form {
  return negate(atLeast(dimension, axis, bound));
}
