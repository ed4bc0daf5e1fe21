import { AbortedError } from './errors';

/** How far one stage of a long call has come: `done` out of `total`, in the stage's own units. */
export interface Progress {
  stage: string;
  done: number;
  total: number;
}

/** Accepted by every long call. Calls are synchronous, so abort before the call or from `onProgress`. */
export interface RunControl {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

/** Reports progress, and throws `AbortedError` if the caller has asked to stop. */
export function checkpoint(control: RunControl, stage: string, done: number, total: number): void {
  control.onProgress?.({ stage, done, total });
  if (control.signal?.aborted) throw new AbortedError();
}
