/** Keeps one record, or one stretch of it, as samtools writes regions: 1-based, both ends included. */
import { OptionError } from '@inv/core-types';
import type { ReadContext, ReadRecord } from './context';

const INTERVAL = /^(?:(.+):)?(\d[\d,]*)(?:-|–|\.\.)(\d[\d,]*)?$/;
const NAMES_LISTED = 5;

export class RegionFilter {
  private readonly interval?: { name?: string; first: number; last?: number };
  private readonly namesSeen: string[] = [];
  private matched?: string;

  constructor(
    private readonly region: string,
    private readonly context: ReadContext,
  ) {
    const parts: (string | undefined)[] | null = INTERVAL.exec(region);
    if (!parts) return;
    const [first, last] = parts.slice(2).map((digits) => (digits ? Number(digits.replaceAll(',', '')) : undefined));
    this.interval = { name: parts[1], first: first ?? 1, last };
  }

  apply(record: ReadRecord): ReadRecord | undefined {
    if (this.namesSeen.length <= NAMES_LISTED) this.namesSeen.push(record.name);
    // A record's own name may look like a region.
    const whole = record.name === this.region;
    const { interval } = this;
    if (!whole && (!interval || (interval.name ?? record.name) !== record.name)) return undefined;
    if (this.matched !== undefined) {
      throw this.context.fileError(
        `The region ${this.region} fits both "${this.matched}" and "${record.name}". Write it as name:start-end.`,
      );
    }
    this.matched = record.name;
    return whole || !interval ? record : this.cut(record, interval.first - 1, interval.last ?? record.sequence.length);
  }

  end(): void {
    if (this.matched !== undefined) return;
    const names = this.namesSeen.map((name, index) => (index < NAMES_LISTED ? `"${name}"` : '...')).join(', ');
    const name = this.interval?.name ?? this.region;
    throw this.context.fileError(`No record is called "${name}". It has ${names}. A region is name or name:start-end.`);
  }

  private cut(record: ReadRecord, start: number, end: number): ReadRecord {
    const recordLength = record.sequence.length;
    if (Math.max(start + 1, end) > recordLength) {
      throw this.context.fileError(
        `The region ${this.region} passes the end of "${record.name}", which has ${recordLength} letters.`,
      );
    }
    if (start < 0 || end <= start)
      throw new OptionError(`The region ${this.region} must start at 1 or later, and not end before it starts.`);
    if (end - start === recordLength) return record;
    return {
      ...record,
      sequence: record.sequence.slice(start, end),
      region: { start, recordLength },
      ...(record.circular && { circular: false }),
      ...(record.quality && { quality: record.quality.slice(start, end) }),
    };
  }
}
