import type { AlignmentGraph, EdgeColor, EdgeRun } from '@inv/core-types';

export type Edge = [refPosition: number, queryPosition: number, color: EdgeColor];

/** The query node of the edge that is `offset` steps into a run. */
export function queryNodeAt({ queryStart, length, color }: EdgeRun, offset: number): number {
  return color === 'black' ? queryStart + offset : queryStart + length - 1 - offset;
}

/** Appends a run, merging it with the last one if it goes on from there. */
function pushEdges(runs: EdgeRun[], run: EdgeRun): void {
  const last = runs.at(-1);
  const goesOn =
    last?.color === run.color &&
    last.refStart + last.length === run.refStart &&
    queryNodeAt(last, last.length) === queryNodeAt(run, 0);
  if (!goesOn) {
    runs.push({ ...run });
    return;
  }
  last.queryStart = Math.min(last.queryStart, run.queryStart);
  last.length += run.length;
}

/** The same edges in reference order, with touching runs merged. */
export function compactRuns(runs: readonly EdgeRun[]): EdgeRun[] {
  const compact: EdgeRun[] = [];
  for (const run of runs.toSorted((a, b) => a.refStart - b.refStart)) pushEdges(compact, run);
  return compact;
}

/** Lists the edges one by one, in reference order. */
export function graphEdges({ runs }: AlignmentGraph): Edge[] {
  return runs
    .flatMap((run) =>
      Array.from({ length: run.length }, (_, offset): Edge => [
        run.refStart + offset,
        queryNodeAt(run, offset),
        run.color,
      ]),
    )
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
