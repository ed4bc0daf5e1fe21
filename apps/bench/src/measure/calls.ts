/** Timing of calls inside this process. */
import { median } from './statistics';

/** Runs the tasks in turn, `rounds` times over, so that a drift in the machine's speed falls on all alike. */
export function alternate<Result>(tasks: readonly (() => Result)[], rounds: number): Result[][] {
  const results = tasks.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) tasks.forEach((task, index) => results[index].push(task()));
  return results;
}

/** One call: its value and its wall time. */
export function timed<Value>(call: () => Value): { value: Value; seconds: number } {
  const start = performance.now();
  const value = call();
  return { value, seconds: (performance.now() - start) / 1000 };
}

const SHORTEST_SAMPLE_SECONDS = 0.02;

function secondsPerCall(call: () => unknown): number {
  let [seconds, calls] = [0, 0];
  for (; seconds < SHORTEST_SAMPLE_SECONDS; calls++) seconds += timed(call).seconds;
  return seconds / calls;
}

/** The median seconds of each call, over alternating rounds. The median discards the round that warms the compiler. */
export function timeCalls(calls: readonly (() => unknown)[], rounds = 3): number[] {
  const samples = calls.map((call) => () => secondsPerCall(call));
  return alternate(samples, rounds).map(median);
}
