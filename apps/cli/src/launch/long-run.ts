import type { SequenceRecord } from '@inv/core-types';
import { setFlagsFromString } from 'node:v8';

const LONG_RUN_LETTERS = 500_000;

/**
 * On a bacterial genome Node 20 spends as much processor time optimising our code as running it. With less inlining
 * that falls by a third, and the run by about a tenth. Later versions have another compiler, and are left alone.
 */
export function tuneCompilerFor(refs: readonly SequenceRecord[]): void {
  const letters = refs.reduce((sum, { sequence }) => sum + sequence.length, 0);
  if (letters < LONG_RUN_LETTERS || !process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--no-turbo-loop-peeling');
  // Little survives a collection here, so waking helper threads for one costs more than they save.
  setFlagsFromString('--no-parallel-scavenge');
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
}
