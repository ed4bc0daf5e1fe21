/** Distances, scenarios and break trees as text, for `inv order` and `inv genome`. */
import type { Breakability, BreakTree, OrderDistances } from '@inv/core-types';
import { formatCount, formatInterval } from './words';

/** Longer lists are left to the JSON. */
const MOST_ELEMENTS = 200;
const MOST_STEPS = 50;

function brackets(tree: BreakTree, arrangement: readonly number[], node = 0): string {
  const { start, end, children } = tree[node];
  if (children) return `(${children.map((child) => brackets(tree, arrangement, child)).join(' ')})`;
  return end - start > 1 ? `${arrangement[start]}..${arrangement[end - 1]}` : String(arrangement[start]);
}

function describeBreakability(result: Breakability, arrangement: readonly number[]): string {
  if (!result.breakable) return `no, because of ${result.witness.map((position) => arrangement[position]).join(' ')}`;
  const shown = result.breakTree.length > 1 && result.breakTree.length <= MOST_ELEMENTS;
  return shown ? `yes: ${brackets(result.breakTree, arrangement)}` : 'yes';
}

function describeScenario({ reversalDistance, scenario }: OrderDistances): string[][] {
  if (!reversalDistance) return [];
  if (!scenario) return [['Scenario', 'not computed']];
  if (scenario.length > MOST_STEPS) return [['Scenario', 'in the JSON output']];
  const steps = scenario.map(([start, end]) => (end - start > 1 ? formatInterval(start, end) : formatCount(end)));
  return [['Scenario', `reverse positions ${steps.join(', then ')}`]];
}

/** Rows of a label and its value. */
export function orderRows(result: OrderDistances & Breakability, arrangement: readonly number[]): string[][] {
  const { breakpointDistance, reversalDistance, dcjDistance } = result;
  return [
    ['Breakpoint distance', formatCount(breakpointDistance)],
    ['Reversal distance', reversalDistance === null ? 'none: the chromosomes differ' : formatCount(reversalDistance)],
    ['DCJ distance', formatCount(dcjDistance)],
    ...describeScenario(result),
    ['Breakable', describeBreakability(result, arrangement)],
  ];
}

export function formatRows(rows: readonly string[][]): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `${label.padEnd(width)}  ${value}\n`).join('');
}
