/**
 * The fewest operations that take a state to the end of both strings.
 *
 *   fewest(both sides at n) = 0
 *   fewest(state) = min over its moves of  cost(move) + fewest(the state that follows)
 *
 * A depth-first search with memory, so only reachable states are seen. There are O(n³) states with O(n) moves each.
 * On random DNA, O(n²) are reachable and nearly all are dead ends. Those are not worth remembering.
 */
import type { Budget } from '../budget';
import { KEEP } from '../operations';
import { costOf, packMove, State } from './state';
import type { StateGraph } from './state-graph';
import { ABSENT, KEY_SIZE, StateTable } from './state-table';

export const UNREACHABLE = 2 ** 29;
const STEPS_WORTH_REMEMBERING = 512;
const STEPS_PER_STATE = 16;

/** A state on the stack. Paths are up to 2n moves long, which is too deep for recursion. */
class Frame {
  readonly state = new State();
  /** The cost of the move that led here. */
  entryCost = 0;
  spentAtEntry = 0;
  /** Where this frame's untried moves start on the shared stack of moves. */
  firstMove = 0;
  listedOperations = false;
  best = UNREACHABLE;
}

export class FewestOperations {
  private readonly graph: StateGraph;
  private readonly budget: Budget;
  private readonly known = new StateTable();
  private readonly key = new Int32Array(KEY_SIZE);
  private readonly frames = [new Frame()];
  private readonly moves: number[] = [];

  constructor(graph: StateGraph, budget: Budget) {
    this.graph = graph;
    this.budget = budget;
  }

  fromStart(): number {
    // An empty piece leads from the first state to itself.
    return this.through(new State(), packMove(KEEP, 0));
  }

  /** The fewest operations to the end for a path that takes `move` from `state`, or at least `UNREACHABLE`. */
  through(state: State, move: number): number {
    const { frames, moves } = this;
    const known = this.enter(frames[0], state, move);
    if (known !== ABSENT) return known + costOf(move);
    for (let depth = 0; ;) {
      const frame = frames[depth];
      if (moves.length > frame.firstMove) {
        const next = moves.pop() ?? 0;
        if (depth + 1 === frames.length) frames.push(new Frame());
        const rest = this.enter(frames[depth + 1], frame.state, next);
        if (rest === ABSENT) depth++;
        else frame.best = Math.min(frame.best, rest + costOf(next));
      } else if (!frame.listedOperations && frame.best > 1) {
        // Listed only after keeping a letter has been followed to its end: that keeps the stack short.
        frame.listedOperations = true;
        this.graph.pushOperations(frame.state, moves);
      } else {
        const total = this.leave(frame);
        if (--depth < 0) return total;
        frames[depth].best = Math.min(frames[depth].best, total);
      }
    }
  }

  /** Returns the value of the state after `move` if it is known. If not, sets `frame` up to find it. */
  private enter(frame: Frame, previous: State, move: number): number {
    const { graph, budget } = this;
    const state = frame.state.follow(previous, move);
    budget.spend(STEPS_PER_STATE);
    if (state.position === graph.length) return 0;
    graph.writeKey(state, this.key);
    const known = this.known.get(this.key);
    if (known !== ABSENT) return known;

    frame.entryCost = costOf(move);
    frame.spentAtEntry = budget.spent;
    frame.firstMove = this.moves.length;
    frame.listedOperations = false;
    frame.best = UNREACHABLE;
    if (graph.canKeep(state)) this.moves.push(packMove(KEEP, state.position + 1));
    return ABSENT;
  }

  private leave(frame: Frame): number {
    if (this.budget.spent - frame.spentAtEntry >= STEPS_WORTH_REMEMBERING) {
      this.graph.writeKey(frame.state, this.key);
      this.known.set(this.key, frame.best);
    }
    return frame.best + frame.entryCost;
  }
}
