/**
 * Paths through the state graph: one for each distinct common sequence, those with fewer operations first.
 *
 * Each round walks, depth first, the paths within a bound on their operations. The fewest operations to the end are
 * known exactly, so no branch is a dead end. Paths that reach one state with one spelling are merged, so the work
 * grows with the number of sequences listed, and not with the number of ways to spell them.
 */
import type { Budget } from '../budget';
import { KEEP, toOperation, type Operation } from '../operations';
import { FewestOperations, UNREACHABLE } from './fewest';
import { costOf, endOf, kindOf, packMove, State } from './state';
import type { StateGraph } from './state-graph';
import { ABSENT, KEY_SIZE, StateTable } from './state-table';

export type OperationSets = [x: Operation[], y: Operation[]];

/** Looking a letter up in the table of spellings costs about as much as this many steps elsewhere. */
const STEPS_PER_LETTER = 16;

interface Step {
  state: State;
  /** Names the common sequence up to the end of the piece ahead. */
  spelling: number;
  cost: number;
  /** The move that is being followed, and those still to try, last first. */
  move: number;
  untried: number[];
  listedOperations: boolean;
}

export class PathLister {
  private readonly graph: StateGraph;
  private readonly budget: Budget;
  private readonly fewest: FewestOperations;
  /** A trie: from a spelling and a letter to the longer spelling. */
  private readonly spellings = new StateTable();
  private spellingCount = 1;
  private readonly listed = new Set<number>();
  private readonly key = new Int32Array(KEY_SIZE);

  constructor(graph: StateGraph, budget: Budget) {
    this.graph = graph;
    this.budget = budget;
    this.fewest = new FewestOperations(graph, budget);
  }

  *paths(): Generator<OperationSets, void> {
    for (let bound = this.fewest.fromStart(); bound < UNREACHABLE;) bound = yield* this.pathsWithin(bound);
  }

  /** Returns the least cost over the bound that is worth another round. */
  private *pathsWithin(bound: number): Generator<OperationSets, number> {
    const cheapestVisit = new StateTable();
    const path = [this.stepAt(new State(), 0, 0)];
    let nextBound = UNREACHABLE;
    while (path.length > 0) {
      const step = path[path.length - 1];
      const move = step.untried.pop();
      if (step.state.position === this.graph.length) {
        path.pop();
        if (!this.listed.has(step.spelling)) yield operationsOf(path);
        this.listed.add(step.spelling);
      } else if (move !== undefined) {
        const total = step.cost + this.fewest.through(step.state, move);
        if (total > bound) {
          nextBound = Math.min(nextBound, total);
          continue;
        }
        step.move = move;
        const next = this.follow(step);
        if (this.isCheapestVisit(next, cheapestVisit)) path.push(next);
      } else if (step.listedOperations) {
        path.pop();
      } else if (step.cost === bound && nextBound === bound + 1) {
        // No operation fits this round, and none could bring the next one closer.
        path.pop();
      } else {
        step.listedOperations = true;
        this.graph.pushOperations(step.state, step.untried);
        step.untried.reverse();
      }
    }
    return nextBound;
  }

  private stepAt(state: State, spelling: number, cost: number): Step {
    const untried = this.graph.canKeep(state) ? [packMove(KEEP, state.position + 1)] : [];
    return { state, spelling, cost, move: 0, untried, listedOperations: false };
  }

  private follow({ state, move, spelling, cost }: Step): Step {
    const next = new State().follow(state, move);
    const key = this.key.fill(0);
    for (let position = state.end; position < next.end; position++) {
      key[0] = spelling;
      key[1] = this.graph.letterAt(next, position);
      spelling = this.spellings.get(key);
      if (spelling === ABSENT) this.spellings.set(key, (spelling = this.spellingCount++));
    }
    this.budget.spend(STEPS_PER_LETTER * (1 + next.end - state.end));
    return this.stepAt(next, spelling, cost + costOf(move));
  }

  private isCheapestVisit({ state, spelling, cost }: Step, cheapestVisit: StateTable): boolean {
    const key = this.key.fill(0);
    key[0] = spelling;
    key[1] = state.position;
    key[2] = state.ahead;
    const earlier = cheapestVisit.get(key);
    if (earlier !== ABSENT && earlier <= cost) return false;
    cheapestVisit.set(key, cost);
    return true;
  }
}

function operationsOf(path: readonly Step[]): OperationSets {
  const sets: OperationSets = [[], []];
  for (const { state, move } of path) {
    if (kindOf(move) !== KEEP) sets[1 - state.ahead].push(toOperation(kindOf(move), state.position, endOf(move)));
  }
  return sets;
}
