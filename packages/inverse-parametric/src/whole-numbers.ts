/** Turns a fitted point into whole numbers that an aligner takes. */
import { LimitError, type Scoring } from '@inv/core-types';
import Fraction from 'fraction.js';
import { LARGEST_WEIGHT } from './aligner/realign';
import { coordinatesOf, larger, toPoint, type Point } from './exact/vectors';
import type { Space } from './model/space';
import type { Problem } from './search/problem';

/** A minimiser that reproduces nothing is rounded once it needs a larger match score than this. */
const HANDY_MATCH = 100;
const TOLERANCE = new Fraction(1, 100);

/**
 * In a global alignment 2·matches + 2·mismatches + indels is fixed. So every point on the line from
 * (mismatch, gap extend, the rest) = (−1, −½, 0) through a point ranks the alignments as that point does.
 */
export function hasLine({ space, settings }: Problem): boolean {
  const { free, fixed, floor } = space.parameters;
  const scales = (name: 'gapOpen' | 'inversionPenalty'): boolean => free.includes(name) || fixed[name].equals(0);
  const inversionsScale = !settings.aligner || (scales('inversionPenalty') && !floor);
  const pairsFree = free.includes('mismatch') && free.includes('gapExtend');
  return settings.mode === 'global' && pairsFree && scales('gapOpen') && inversionsScale;
}

/** The point of the line where the mismatch is 1, if it is lower at the given point. */
function alongLine(space: Space, point: Point): Point {
  const stretch = new Fraction(2).div(space.penaltyAt('mismatch', point).add(1));
  if (stretch.lte(1)) return point;
  const origin: Partial<Record<string, number>> = { mismatch: -1, gapExtend: -0.5 };
  const origins = space.axes.map(({ name }) => origin[name] ?? 0);
  return toPoint(coordinatesOf(point).map((value, axis) => value.sub(origins[axis]).mul(stretch).add(origins[axis])));
}

/** The point with the smallest denominator that moves no coordinate by over 1% of itself, or of a match. */
function rounded(space: Space, point: Point): Point {
  const exact = coordinatesOf(point);
  for (let denominator = 1n; ; denominator++) {
    const near = toPoint(exact, denominator);
    const close = (value: Fraction, axis: number): boolean =>
      value
        .sub(exact[axis])
        .abs()
        .lte(larger(exact[axis].abs(), new Fraction(space.unit)).mul(TOLERANCE));
    if (coordinatesOf(near).every(close)) return near;
  }
}

function fits({ match, mismatch, gaps, matrix, inversionPenalty, minInversionScore }: Scoring): boolean {
  const values = [match, mismatch, gaps[0].open, gaps[0].extend, inversionPenalty, minInversionScore ?? 0];
  return [...values, ...(matrix?.scores.flat() ?? [])].every((value) => Math.abs(value) <= LARGEST_WEIGHT);
}

export interface WholeNumbers {
  scoring: Scoring;
  rounded: boolean;
}

export function wholeNumbers(problem: Problem, fitted: Point, { optimal }: { optimal: boolean }): WholeNumbers {
  const { space } = problem;
  const scoringAt = (point: Point): Scoring => space.scoringAt(point, { inversions: !!problem.settings.aligner });
  const exact = hasLine(problem) && !optimal ? alongLine(space, fitted) : fitted;
  const scoring = scoringAt(exact);
  if (fits(scoring) && (optimal || scoring.match <= HANDY_MATCH)) return { scoring, rounded: false };
  const point = rounded(space, exact);
  if (fits(scoringAt(point))) return { scoring: scoringAt(point), rounded: point.join() !== exact.join() };
  throw new LimitError(`In whole numbers the parameters pass ${LARGEST_WEIGHT}. Give the fixed ones simpler values.`);
}
