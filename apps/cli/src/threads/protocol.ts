/** What the main thread and a worker say to each other. */
import type { Job } from '@inv/align';

/** A worker's share of one job. */
export interface Assignment {
  serial: number;
  /** Absent if it is the one before. */
  job?: Job;
  inputs: [index: number, input: unknown][];
  /** In shared memory: a `TaskState` for each input of the job. */
  states: Int32Array;
}

export interface Reply {
  serial: number;
  index: number;
  output: unknown;
}

export const TaskState = { Free: 0, Taken: 1, Ended: 2 } as const;

/** Only one thread succeeds for each input. */
export function take(states: Int32Array, index: number): boolean {
  return Atomics.compareExchange(states, index, TaskState.Free, TaskState.Taken) === TaskState.Free;
}
