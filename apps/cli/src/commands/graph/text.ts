import { toText, type SequenceRecord } from '@inv/core-types';
import type { ScoredGraph } from '@inv/whole-genome';
import { describeScore } from '../../io/graph-score';
import { formatTable } from '../../io/table';
import { formatInterval } from '../../io/words';

const MOST_LETTERS = 24;

function cells({ sequence }: SequenceRecord<Uint8Array>, start: number, length: number): string[] {
  const letters = toText(sequence.subarray(start, start + Math.min(length, MOST_LETTERS)));
  return [formatInterval(start, start + length), length > MOST_LETTERS ? `${letters}...` : letters];
}

export function graphText(
  graph: ScoredGraph,
  ref: SequenceRecord<Uint8Array>,
  query: SequenceRecord<Uint8Array>,
  method: 'breakable' | 'greedy',
): string {
  const claim =
    method === 'breakable' ? 'The least among breakable graphs.' : 'Found greedily, so a lower one may exist.';
  const rows = graph.runs.map(({ refStart, queryStart, length, color }) => [
    color,
    ...cells(ref, refStart, length),
    ...cells(query, queryStart, length),
  ]);
  const table = formatTable(['Edges', ref.name, 'Letters', query.name, 'Letters'], rows);
  return `Score ${describeScore(graph)}\n${claim} Positions are 1-based.\n\n${table}`;
}
