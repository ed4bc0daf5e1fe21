/** The alignment graph of two genomes, with the records of each end to end as the arrangement reads them. */
import { countCigar, lengthOf, Op, opOf, type EdgeRun, type GenomeComparison } from '@inv/core-types';
import type { GraphWeights } from '../graph/problem';
import { weighGraph } from '../graph/score';
import type { Arrangement } from './arrange';
import type { Piece } from './pieces';
import type { GenomeRecord, Place, Side } from './records';

interface Slot {
  flipped: boolean;
  /** Where the record starts in its chromosome. */
  offset: number;
  /** Where the chromosome starts among the nodes, and how far it is turned if it is a circle. */
  chromosome: { start: number; length: number; turn: number; circular: boolean };
}

function layOut(
  side: Side,
  { blocks, ...genomes }: Arrangement,
  records: Iterable<GenomeRecord>,
): { slots: Map<GenomeRecord, Slot>; length: number } {
  const slots = new Map<GenomeRecord, Slot>();
  let length = 0;
  const add = (members: [GenomeRecord, boolean][], circular: boolean): void => {
    const chromosome = { start: length, length: 0, turn: 0, circular };
    for (const [record, flipped] of members) {
      if (slots.has(record)) continue;
      slots.set(record, { flipped, offset: chromosome.length, chromosome });
      chromosome.length += record.end - record.start;
    }
    length += chromosome.length;
  };
  for (const { order, circular } of genomes[side]) {
    const members = order.map((element) => blocks[Math.abs(element) - 1]);
    add(
      members.map((block) => [block[side].record, block.flipped[side]]),
      circular,
    );
  }
  add(
    Array.from(records, (record) => [record, false]),
    false,
  );
  return { slots, length };
}

function firstNode({ record, start, end }: Place, { flipped, offset, chromosome }: Slot): number {
  const position = offset + (flipped ? record.end - end : start - record.start);
  return chromosome.start + ((position - chromosome.turn + chromosome.length) % chromosome.length);
}

/** The stretches of a piece that have no gap. */
function gaplessParts({ ref, query, minus, cigar }: Piece): [Place, Place][] {
  const parts: [Place, Place][] = [];
  let [refAt, queryAt, length] = [0, 0, 0];
  const close = (): void => {
    const start = minus ? query.end - queryAt : query.start + queryAt - length;
    parts.push([
      { ...ref, start: ref.start + refAt - length, end: ref.start + refAt },
      { ...query, start, end: start + length },
    ]);
    length = 0;
  };
  for (const run of cigar) {
    const op = opOf(run);
    if (op < Op.Insertion) length += lengthOf(run);
    else if (length > 0) close();
    if (op !== Op.Insertion) refAt += lengthOf(run);
    if (op !== Op.Deletion) queryAt += lengthOf(run);
  }
  close();
  return parts;
}

export function scoreGenomeGraph(
  pieces: readonly Piece[],
  arrangement: Arrangement,
  records: Record<Side, Map<string, GenomeRecord>>,
  weights: GraphWeights,
): GenomeComparison['graph'] {
  const [ref, query] = [
    layOut('ref', arrangement, records.ref.values()),
    layOut('query', arrangement, records.query.values()),
  ];
  const placed = pieces.flatMap((piece) => {
    const [refSlot, querySlot] = [ref.slots.get(piece.ref.record), query.slots.get(piece.query.record)];
    return refSlot && querySlot ? [{ piece, refSlot, querySlot, start: firstNode(piece.ref, refSlot) }] : [];
  });
  // A circle of the query is turned to start with the piece that comes first in the reference.
  for (const { piece, querySlot } of placed.sort((a, b) => b.start - a.start)) {
    const { chromosome } = querySlot;
    if (!chromosome.circular) continue;
    chromosome.turn = (chromosome.turn + firstNode(piece.query, querySlot) - chromosome.start) % chromosome.length;
  }
  const runs = placed.flatMap(({ piece, refSlot, querySlot }) =>
    gaplessParts(piece).map(([inRef, inQuery]): EdgeRun => ({
      refStart: firstNode(inRef, refSlot),
      queryStart: firstNode(inQuery, querySlot),
      length: inRef.end - inRef.start,
      color: piece.minus === (refSlot.flipped !== querySlot.flipped) ? 'black' : 'red',
    })),
  );
  const mutations = pieces.reduce((sum, { cigar }) => sum + countCigar(cigar).mismatches, 0);
  const score = weighGraph({ refLength: ref.length, queryLength: query.length, runs }, mutations, { weights });
  return { ...score, edges: runs.reduce((sum, { length }) => sum + length, 0), runs: runs.length };
}
