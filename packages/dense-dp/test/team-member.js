// One thread of a team. A worker cannot load TypeScript, so it runs the built package.
import { parentPort, workerData } from 'node:worker_threads';
import { solveExact } from '../dist/index.js';

const results = workerData.map(({ problem, options, aborted }) => {
  try {
    return solveExact(problem, { ...options, signal: aborted ? AbortSignal.abort() : undefined });
  } catch (error) {
    return error.name;
  }
});
parentPort.postMessage(results);
