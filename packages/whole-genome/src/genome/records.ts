/** The input of a comparison, and what is known about each record in it. */
import {
  InputError,
  toBytes,
  toRecords,
  type Alignment,
  type Gene,
  type Inversion,
  type RecordSpan,
  type RecordSummary,
  type SequenceInput,
} from '@inv/core-types';
import { groupBy, largestGroup, totalSize } from './groups';

/** Local alignments of two genomes. An `AlignResult` in split mode is one. */
export interface GenomeAlignments {
  refs: readonly RecordSummary[];
  queries: readonly RecordSummary[];
  alignments: readonly Pick<Alignment, 'ref' | 'query' | 'strand' | 'blocks'>[];
  inversions: readonly Inversion[];
  /** True if some CIGARs only stand in for missing ones. There is then no alignment graph. */
  estimated?: boolean;
}

export type Side = 'ref' | 'query';
export const SIDES: readonly Side[] = ['ref', 'query'];

export function otherSide(side: Side): Side {
  return side === 'ref' ? 'query' : 'ref';
}

export interface GenomeRecord {
  name: string;
  /** The place in its file. */
  index: number;
  length: number;
  /** The stretch that took part. */
  start: number;
  end: number;
  circular: boolean;
  /** True if it is only part of a chromosome, so that its ends say nothing. */
  contig: boolean;
  /** From `start` on. */
  letters?: Uint8Array;
  genes?: readonly Gene[];
}

/** A stretch of a record. `end` is past the length if it crosses the origin. */
export interface Place {
  record: GenomeRecord;
  start: number;
  end: number;
}

export type Places = Record<Side, Place>;

export function recordSpan({ ref, query }: Places): RecordSpan {
  return {
    ...{ ref: ref.record.name, refStart: ref.start, refEnd: ref.end },
    ...{ query: query.record.name, queryStart: query.start, queryEnd: query.end },
  };
}

export function byPlace(side: Side): (a: Places, b: Places) => number {
  return (a, b) => a[side].record.index - b[side].record.index || a[side].start - b[side].start;
}

/** For each record of one genome, the items on it in order. */
export function alongRecords<Item extends Places>(items: readonly Item[], side: Side): Map<GenomeRecord, Item[]> {
  return groupBy(items.toSorted(byPlace(side)), (item) => item[side].record);
}

/** From the start of `first` to the end of `last`, through the origin if `last` lies before. */
export function stretch(first: Place, last: Place): Place {
  const turn = last.start < first.start ? first.record.length : 0;
  return { record: first.record, start: first.start, end: last.end + turn };
}

export function indexRecords(
  summaries: readonly RecordSummary[],
  side: Side,
  { sequences, circular = false }: { sequences?: SequenceInput; circular?: boolean },
): Map<string, GenomeRecord> {
  const given = new Map(toRecords(sequences ?? [], side).map((record) => [record.name, record]));
  const records = new Map<string, GenomeRecord>();
  summaries.forEach(({ name, length, region, ...summary }, index) => {
    if (records.has(name)) throw new InputError(`The ${side} has two records named "${name}".`);
    const { start, end } = region ?? { start: 0, end: length };
    const whole = end - start === length;
    const shape = { circular: whole && (circular || summary.circular), contig: false };
    const record = given.get(name);
    const contents = record && { letters: toBytes(record.sequence), genes: record.genes };
    records.set(name, { name, index, length, start, end, ...shape, ...contents });
  });
  return records;
}

/**
 * Tells contigs from chromosomes. A record's partner is the record of the other genome that it shares most with.
 * It is a contig if it is under half as long as its partner, or if another mostly aligned record has the same partner.
 * A contig is never a circle; any other record is one if its partner is.
 */
export function settleShapes(pieces: readonly (Places & { size: number })[]): void {
  const partners = new Map<GenomeRecord, GenomeRecord>();
  for (const side of SIDES) {
    const other = otherSide(side);
    const records = Array.from(
      groupBy(pieces, (piece) => piece[side].record),
      ([record, own]) => ({
        record,
        partner: largestGroup(own, (piece) => piece[other].record)[0][other].record,
        mostlyAligned: 2 * totalSize(own) >= record.end - record.start,
      }),
    );
    for (const [partner, sharing] of groupBy(records, (entry) => entry.partner)) {
      const rivals = sharing.filter(({ mostlyAligned }) => mostlyAligned).length;
      for (const { record, mostlyAligned } of sharing) {
        record.contig = rivals > Number(mostlyAligned) || 2 * record.length < partner.length;
        partners.set(record, partner);
      }
    }
  }
  for (const [record, partner] of partners)
    record.circular ||= partner.circular && record.end - record.start === record.length;
  for (const record of partners.keys()) record.circular &&= !record.contig;
}
