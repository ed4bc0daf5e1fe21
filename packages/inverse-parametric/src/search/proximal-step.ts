/**
 * One step of the proximal bundle method, in doubles:
 *
 *   minimise Σᵢ max over the planes of group i + Σⱼ (θⱼ − centreⱼ)² / 2·strideⱼ,  with no rule above 0.
 *
 * The solution is θ = centre − stride·Σ weight·rates, where a group's weights add up to 1 and a rule's is not negative.
 * The weights are improved one or two at a time, and are kept from one step to the next.
 */

/** The function `constant + rates·θ`. `axes` lists the rates that are not 0. */
export interface Plane {
  constant: number;
  rates: Float64Array;
  axes: number[];
  weight: number;
}

interface Bundle {
  groups: Plane[][];
  rules: Plane[];
}

const MOST_SWEEPS = 200;

export function heightAt({ constant, rates, axes }: Plane, point: Float64Array): number {
  let height = constant;
  for (const axis of axes) height += rates[axis] * point[axis];
  return height;
}

function addWeight(plane: Plane, weight: number, point: Float64Array, strides: Float64Array): void {
  plane.weight += weight;
  for (const axis of plane.axes) point[axis] -= weight * strides[axis] * plane.rates[axis];
}

/** Moves weight from the group's lowest weighted plane to its highest. Returns how far apart they were. */
function balance(group: readonly Plane[], point: Float64Array, strides: Float64Array): number {
  let [highest, lowest, most, least] = [group[0], group[0], -Infinity, Infinity];
  for (const plane of group) {
    const height = heightAt(plane, point);
    if (height > most) [highest, most] = [plane, height];
    if (height < least && plane.weight > 0) [lowest, least] = [plane, height];
  }
  if (most <= least) return 0;
  let curvature = 0;
  for (let axis = 0; axis < point.length; axis++) {
    const difference = highest.rates[axis] - lowest.rates[axis];
    curvature += strides[axis] * difference * difference;
  }
  const moved = Math.min(lowest.weight, (most - least) / curvature);
  addWeight(highest, moved, point, strides);
  addWeight(lowest, -moved, point, strides);
  return most - least;
}

/** Returns the largest violation that it met. */
function enforce(rules: readonly Plane[], point: Float64Array, strides: Float64Array): number {
  let worst = 0;
  for (const rule of rules) {
    const height = heightAt(rule, point);
    if (height <= 0 && rule.weight === 0) continue;
    let curvature = 0;
    for (const axis of rule.axes) curvature += strides[axis] * rule.rates[axis] * rule.rates[axis];
    addWeight(rule, Math.max(-rule.weight, height / curvature), point, strides);
    worst = Math.max(worst, height);
  }
  return worst;
}

/** `tolerance` is the error allowed in the mean of the groups' maxima. */
export function proximalStep(
  { groups, rules }: Bundle,
  { centre, strides, tolerance }: { centre: Float64Array; strides: Float64Array; tolerance: number },
): Float64Array {
  const point = centre.slice();
  for (const { axes, rates, weight } of [...groups.flat(), ...rules]) {
    for (const axis of axes) point[axis] -= weight * strides[axis] * rates[axis];
  }
  for (let sweep = 0, error = Infinity; sweep < MOST_SWEEPS && error > tolerance; sweep++) {
    error = groups.reduce((sum, group) => sum + balance(group, point, strides), 0) / groups.length;
    error += enforce(rules, point, strides);
  }
  // A point that breaks a rule is of no use, however good.
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) if (enforce(rules, point, strides) < 1e-9) break;
  return point;
}
