/** From local alignments to synteny blocks, their signed order, events and distances. */
import {
  checkInteger,
  checkpoint,
  countCigar,
  genesAt,
  identityOf,
  type GenomeComparison,
  type GenomeEvent,
  type RecordSummary,
  type RunControl,
  type SequenceInput,
  type SyntenyBlock,
} from '@inv/core-types';
import { findBreakTree } from '../arrangements/break-tree';
import { resolveWeights, type GraphWeights } from '../graph/problem';
import { arrange, arrangementDistances, type PlacedBlock } from './arrange';
import { chainPieces, cutAtOrigins } from './chains';
import { scoreGenomeGraph } from './genome-graph';
import { groupBy, totalSize } from './groups';
import { findIndels } from './indels';
import { choosePieces, cutPieces, type Piece } from './pieces';
import { mergeCores, orderEvents } from './rearrangements';
import { indexRecords, recordSpan, settleShapes, type GenomeAlignments, type GenomeRecord, type Side } from './records';
import { findSmallInversions } from './small-inversions';

export interface GenomeOptions extends RunControl {
  /** The least aligned bases in a block. Default: a two-hundredth of the shorter genome, from 20 to 500. */
  minBlock?: number;
  /** The least length of an insertion, deletion or duplication. Default 50. */
  minIndel?: number;
  /** Take every record that is a whole chromosome as a circle. */
  circular?: boolean;
  weights?: Partial<GraphWeights>;
  /** The records, so that a run of N is not taken for an insertion or a deletion, and inversions list their genes. */
  sequences?: { ref: SequenceInput; query: SequenceInput };
}

type Records = Map<string, GenomeRecord>;

function defaultMinBlock(genomes: Records[]): number {
  const lengths = genomes.map((records) => [...records.values()].reduce((sum, { start, end }) => sum + end - start, 0));
  return Math.min(500, Math.max(20, Math.round(Math.min(...lengths) / 200)));
}

function describeBlock(block: PlacedBlock, moved: boolean): SyntenyBlock {
  const { id, minus, flipped, pieces } = block;
  return {
    id,
    ...recordSpan(block),
    strand: minus ? '-' : '+',
    inverted: minus !== (flipped.ref !== flipped.query),
    moved,
    identity: identityOf(countCigar(pieces.flatMap(({ cigar }) => cigar))),
    parts: cutAtOrigins(block).map(({ ref, query }) => ({
      refStart: ref.start,
      refEnd: ref.end,
      queryStart: query.start,
      queryEnd: query.end,
    })),
  };
}

/** Records with no block. One that is too short for a block, or a repeat, counts as aligned if half of it is. */
function unalignedRecords(
  records: Records,
  side: Side,
  blocks: readonly PlacedBlock[],
  pieces: readonly Piece[],
): string[] {
  const withBlock = new Set(blocks.map((block) => block[side].record));
  const aligned = groupBy(pieces, (piece) => piece[side].record);
  return [...records.values()]
    .filter((record) => !withBlock.has(record) && 2 * totalSize(aligned.get(record) ?? []) <= record.end - record.start)
    .map(({ name }) => name);
}

function withGenes(event: GenomeEvent, refs: Records): GenomeEvent {
  const record = refs.get(event.ref);
  if (event.kind !== 'inversion' || !record?.genes) return event;
  return { ...event, genes: genesAt(event, record.genes, record.length) };
}

function summarise(summaries: readonly RecordSummary[], records: Records): RecordSummary[] {
  return summaries.map((summary) => ({ ...summary, circular: records.get(summary.name)?.circular ?? false }));
}

/** Compares two genomes. Their strands, the origins of their circles and the order of their contigs do not matter. */
export function compareGenomes(input: GenomeAlignments, options: GenomeOptions = {}): GenomeComparison {
  const { circular, sequences } = options;
  const records = {
    ref: indexRecords(input.refs, 'ref', { circular, sequences: sequences?.ref }),
    query: indexRecords(input.queries, 'query', { circular, sequences: sequences?.query }),
  };
  const minBlock = checkInteger(
    'The least size of a block',
    options.minBlock ?? defaultMinBlock([records.ref, records.query]),
    1,
  );
  const minIndel = checkInteger('The least length of an indel', options.minIndel ?? 50, 1);
  const weights = resolveWeights(options.weights);
  checkpoint(options, 'blocks', 0, 1);

  const { unique, copies } = choosePieces(cutPieces(input.alignments, records, input.estimated ? Infinity : minIndel));
  settleShapes(unique);
  const arrangement = arrange(chainPieces(unique, minBlock));
  const { blocks } = arrangement;
  const inBlocks = new Set(blocks.flatMap(({ pieces }) => pieces));
  const small = findSmallInversions(
    [...inBlocks],
    unique.filter((piece) => !inBlocks.has(piece)),
    input.inversions,
  );
  const aligned = [...inBlocks, ...small.pieces];
  const indels = findIndels(aligned, copies, { minBlock, minIndel });
  const rearranged = orderEvents(arrangement, options);

  const flipped = (side: Side): Set<GenomeRecord> =>
    new Set(blocks.filter((block) => block.flipped[side]).map((block) => block[side].record));
  const [flippedRefs, flippedQueries] = [flipped('ref'), flipped('query')];
  const duplications = indels.duplications.map((copy): GenomeEvent => {
    const turned = flippedRefs.has(copy.ref.record) !== flippedQueries.has(copy.query.record);
    return { kind: 'duplication', ...recordSpan(copy), inverted: copy.minus !== turned };
  });
  const refIndex = ({ ref }: GenomeEvent): number => records.ref.get(ref)?.index ?? 0;
  const events = [
    ...mergeCores(rearranged.events, input.inversions, blocks),
    ...small.events,
    ...duplications,
    ...indels.events,
  ];
  events.sort((a, b) => refIndex(a) - refIndex(b) || a.refStart - b.refStart || b.refEnd - a.refEnd);

  const order = arrangement.query.flatMap((chromosome) => chromosome.order);
  const inGraph = [...aligned, ...indels.duplications.flatMap(({ pieces }) => pieces)];
  let end = 0;
  return {
    refs: summarise(input.refs, records.ref),
    queries: summarise(input.queries, records.query),
    minBlock,
    blocks: blocks.map((block) => describeBlock(block, rearranged.moved.has(block))),
    order,
    chromosomes: arrangement.query.map((chromosome) => ({
      start: end,
      end: (end += chromosome.order.length),
      circular: chromosome.circular,
    })),
    flipped: Array.from(flippedQueries, ({ name }) => name),
    events: events.map((event) => withGenes(event, records.ref)),
    unaligned: {
      refs: unalignedRecords(records.ref, 'ref', blocks, unique),
      queries: unalignedRecords(records.query, 'query', blocks, [...unique, ...copies]),
    },
    ...arrangementDistances(arrangement, options),
    ...findBreakTree(order.map(Math.abs)),
    graph: input.estimated ? null : scoreGenomeGraph(inGraph, arrangement, records, weights),
  };
}
