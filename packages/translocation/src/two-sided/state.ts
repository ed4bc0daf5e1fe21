import { KEEP } from '../operations';

/** A move is the next piece of the side that is behind: its end and its kind, in one number. */
export function packMove(kind: number, end: number): number {
  return (end << 2) | kind;
}

export function kindOf(move: number): number {
  return move & 3;
}

export function endOf(move: number): number {
  return move >> 2;
}

export function costOf(move: number): number {
  return kindOf(move) === KEEP ? 0 : 1;
}

/**
 * One side is ahead, with the piece [start, end). The other has reached `position`, and must now spell the rest of
 * that piece. Where `position` equals `end` the sides are level, and y moves first.
 */
export class State {
  /** 0 for x, 1 for y. */
  ahead = 0;
  kind = KEEP;
  start = 0;
  end = 0;
  position = 0;

  /** Becomes the state that `move` leads to from `state`. */
  follow(state: State, move: number): this {
    const end = endOf(move);
    if (end > state.end) {
      this.ahead = 1 - state.ahead;
      this.kind = kindOf(move);
      this.start = state.position;
      this.end = end;
      this.position = state.end;
    } else {
      this.ahead = end < state.end ? state.ahead : 0;
      this.kind = state.kind;
      this.start = state.start;
      this.end = state.end;
      this.position = end;
    }
    return this;
  }
}
