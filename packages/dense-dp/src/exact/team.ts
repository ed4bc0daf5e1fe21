/**
 * Lets several threads share one run of the exact method. Each holds all the tables and scans its own
 * share of each row's corners; before a row of W is completed, they pool the inversions that end in it.
 */
import { AbortedError } from '@inv/core-types';

/** One thread's place in a team. All members make the same call, each with its own `rank`, and get the same result. */
export interface TeamMember {
  rank: number;
  size: number;
  buffer: SharedArrayBuffer;
}

const ARRIVALS = 0;
const GIVEN_UP = 1;
const HEADER_BYTES = 16;
const SPINS = 20_000;

/** The members of a team for queries of up to `queryLength` letters. */
export function createTeam(size: number, queryLength: number): TeamMember[] {
  const slotBytes = 8 * Math.ceil(queryLength / 2 + 2);
  const buffer = new SharedArrayBuffer(HEADER_BYTES + 2 * size * slotBytes);
  return Array.from({ length: size }, (_, rank) => ({ rank, size, buffer }));
}

export class Exchange {
  private readonly member: TeamMember;
  private readonly flags: Int32Array;
  private round = 0;

  constructor(member: TeamMember) {
    this.member = member;
    this.flags = new Int32Array(member.buffer, 0, 2);
  }

  /** Raises `row` to the largest of all members' rows, and returns the sum of their `cells`. */
  pool(row: Int16Array | Int32Array, cells: number): number {
    const { rank, size, buffer } = this.member;
    const slotBytes = (buffer.byteLength - HEADER_BYTES) / (2 * size);
    // Rounds alternate between two sets of slots, so a fast member cannot overwrite what a slow one still reads.
    const slot = (owner: number): number => HEADER_BYTES + ((this.round % 2) * size + owner) * slotBytes;
    new Float64Array(buffer, slot(rank), 1)[0] = cells;
    new Int32Array(buffer, slot(rank) + 8, row.length).set(row);
    this.waitForAll();

    let total = 0;
    for (let owner = 0; owner < size; owner++) {
      total += new Float64Array(buffer, slot(owner), 1)[0];
      const theirs = new Int32Array(buffer, slot(owner) + 8, row.length);
      for (let column = 0; column < row.length; column++) row[column] = Math.max(row[column], theirs[column]);
    }
    this.round++;
    return total;
  }

  /** Frees the others when this member fails. */
  giveUp(): void {
    Atomics.store(this.flags, GIVEN_UP, 1);
    Atomics.notify(this.flags, ARRIVALS);
  }

  private waitForAll(): void {
    const everyone = (this.round + 1) * this.member.size;
    if (Atomics.add(this.flags, ARRIVALS, 1) + 1 === everyone) Atomics.notify(this.flags, ARRIVALS);
    for (let spins = 0, arrivals; (arrivals = Atomics.load(this.flags, ARRIVALS)) < everyone; spins++) {
      if (Atomics.load(this.flags, GIVEN_UP)) throw new AbortedError();
      if (spins > SPINS) Atomics.wait(this.flags, ARRIVALS, arrivals, 100);
    }
  }
}
