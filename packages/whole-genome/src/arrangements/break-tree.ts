/**
 * Recognises breakable arrangements (separable permutations) in O(n) time with one stack.
 *
 * Each run of ascending neighbours is pushed, and the top two entries merge while their values are consecutive.
 * An entry that stays unmerged has an unseen value between it and the next, so all later entries must lie on that
 * side of it. The first that does not completes the pattern 2 4 1 3 or 3 1 4 2.
 * Reading from the right makes every node break at its leftmost place, as in Belal and Heath (2011).
 */
import { InputError, type Breakability, type BreakNode } from '@inv/core-types';

interface Entry {
  node: number;
  low: number;
  high: number;
  /** Values of earlier entries that this one and all later ones must stay between. */
  above: number;
  below: number;
}

/** Checks that the elements are consecutive integers in some order, and returns the position of each. */
function locate(arrangement: ArrayLike<number>): (value: number) => number {
  let least = Infinity;
  for (let index = 0; index < arrangement.length; index++) least = Math.min(least, arrangement[index]);
  const positions = new Int32Array(arrangement.length).fill(-1);
  for (let index = 0; index < arrangement.length; index++) {
    const value = arrangement[index];
    if (!Number.isSafeInteger(value) || positions[value - least] !== -1) {
      const cause = positions[value - least] >= 0 ? 'is repeated' : 'does not fit';
      throw new InputError(`An arrangement holds consecutive whole numbers, each once; ${value} ${cause}.`);
    }
    positions[value - least] = index;
  }
  return (value) => positions[value - least];
}

/** The break tree of an arrangement of consecutive integers, or four elements which prove that it has none. */
export function findBreakTree(arrangement: ArrayLike<number>): Breakability {
  const positionOf = locate(arrangement);
  let leaves = 0;
  for (let index = 0; index < arrangement.length; index++) {
    if (index === 0 || arrangement[index - 1] + 1 !== arrangement[index]) leaves++;
  }
  // Filled from the back, so that the root comes first.
  let node = Math.max(0, 2 * leaves - 1);
  const nodes = new Array<BreakNode>(node);
  const stack: Entry[] = [];
  for (let end = arrangement.length, start = end - 1; end > 0; end = start--) {
    while (start > 0 && arrangement[start - 1] + 1 === arrangement[start]) start--;
    let [low, high] = [arrangement[start], arrangement[end - 1]];
    let top = stack.at(-1);
    if (top && (low < top.above || low > top.below)) {
      const other = stack[stack.length - 2];
      const [lower, upper] = top.low < other.low ? [top, other] : [other, top];
      const values = low < top.above ? [top.above, upper.low] : [top.below, lower.low];
      const [a, b, c, d] = [...values, low, lower.high + 1].map(positionOf).sort((x, y) => x - y);
      return { breakable: false, breakTree: null, witness: [a, b, c, d] };
    }
    nodes[--node] = { start, end, children: null };
    for (; top && (top.low === high + 1 || top.high === low - 1); top = stack.at(-1)) {
      nodes[node - 1] = { start, end: nodes[top.node].end, children: [node, top.node] };
      node--;
      low = Math.min(low, top.low);
      high = Math.max(high, top.high);
      stack.pop();
    }
    const above = top && low > top.high ? top.high : (top?.above ?? -Infinity);
    const below = top && high < top.low ? top.low : (top?.below ?? Infinity);
    stack.push({ node, low, high, above, below });
  }
  return { breakable: true, breakTree: nodes, witness: null };
}
