/** Aligns one query record: picks the method, runs it, and finishes its drafts. */
import { encode, LimitError, type Codes, type Letters } from '@inv/core-types';
import { unlikelyScore } from './chance';
import { alignDense } from './dense';
import type { Draft } from './draft';
import { finish, type QueryResult } from './finish';
import type { Runtime, Settings } from './options';
import { recordCount, type Reference } from './reference';
import { alignSeeded } from './seeded/align-seeded';
import { orientQuery } from './seeded/query';
import type { Task } from './tasks';

export interface Query {
  name: string;
  sequence: Letters;
  circular: boolean;
}

/** `auto` tries the exact method up to this many pairs of letters, and lets it visit this many cells. */
const AUTO_EXACT_AREA = 2600 ** 2;
const AUTO_EXACT_CELLS = 3e8;
/** Its bounds prune well only if the lengths are alike. A read in a longer reference goes to seeds, if it can hold one. */
const AUTO_EXACT_RATIO = 4;
const ALWAYS_EXACT_LENGTH = 500;
const SHORTEST_SEEDED = 40;

/** Whether the seeded method is sure to be used, so that the index is worth building ahead. */
export function needsIndex(
  { codes, circular }: Reference,
  queryLength: number,
  { method, mode, model, top }: Settings,
): boolean {
  if (method !== 'auto' || !model.nucleotide) return method === 'seeded';
  const wraps = mode === 'split' && circular.includes(true);
  const shorter = Math.min(codes.length, queryLength);
  const longer = Math.max(codes.length, queryLength);
  const isRead =
    top === 1 && shorter >= SHORTEST_SEEDED && longer > Math.max(ALWAYS_EXACT_LENGTH, AUTO_EXACT_RATIO * shorter);
  return wraps || isRead || shorter * longer > AUTO_EXACT_AREA * (top > 1 ? 4 : 1);
}

function leastScore(reference: Reference, queryLength: number, { minScore, model, strands }: Settings): number {
  const refLength = reference.codes.length - recordCount(reference);
  const unlikely = unlikelyScore(strands.length * refLength * queryLength, reference.chanceScale);
  // Sequences of a few letters can never beat chance, and should align all the same.
  return (
    minScore ??
    Math.max(1, Math.min(unlikely, Math.ceil((model.direct.highestScore * Math.max(refLength, queryLength)) / 2)))
  );
}

function draftsFor(
  reference: Reference,
  query: Codes,
  circular: boolean,
  settings: Settings,
  runtime: Runtime,
): Draft[] {
  const job = { reference, settings, runtime, minScore: leastScore(reference, query.length, settings) };
  if (!needsIndex(reference, query.length, settings)) {
    const canFallBack = settings.method === 'auto' && settings.model.nucleotide;
    const maxCells = settings.maxCells ?? (canFallBack ? AUTO_EXACT_CELLS : undefined);
    try {
      return alignDense({ ...job, query, settings: { ...settings, maxCells } });
    } catch (error) {
      if (!canFallBack || !(error instanceof LimitError)) throw error;
    }
  }
  return alignSeeded({ ...job, queries: orientQuery(query, settings.model, runtime.tasks) }, circular);
}

export function alignQuery(
  reference: Reference,
  { name, sequence, circular }: Query,
  settings: Settings,
  runtime: Runtime,
): QueryResult {
  const query = encode(sequence, settings.model, `"${name}"`);
  return finish(draftsFor(reference, query, circular, settings, runtime), reference, settings);
}

export const queriesTask: Task<{ reference: Reference; settings: Settings }, Query[], QueryResult[]> = {
  kind: 'queries',
  run: ({ reference, settings }, queries) => queries.map((query) => alignQuery(reference, query, settings, {})),
};
