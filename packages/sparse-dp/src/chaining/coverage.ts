import type { Segment } from './segments';

/** Answers how much of a stretch of the reference the segments cover, counting each segment. */
export class RefCoverage {
  private readonly byRecord = new Map<number, Segment[]>();
  private readonly longest: number;

  constructor(segments: readonly Segment[]) {
    this.longest = segments.reduce((most, { refStart, refEnd }) => Math.max(most, refEnd - refStart), 0);
    for (const segment of segments.toSorted((a, b) => a.refStart - b.refStart)) {
      const known = this.byRecord.get(segment.record);
      if (known) known.push(segment);
      else this.byRecord.set(segment.record, [segment]);
    }
  }

  covered(record: number, start: number, end: number, except: readonly Segment[] = []): number {
    const segments = this.byRecord.get(record) ?? [];
    let first = 0;
    for (let high = segments.length; first < high;) {
      const middle = (first + high) >> 1;
      if (segments[middle].refStart < start - this.longest) first = middle + 1;
      else high = middle;
    }
    let total = 0;
    for (let index = first; index < segments.length && segments[index].refStart < end; index++) {
      const overlap = Math.min(end, segments[index].refEnd) - Math.max(start, segments[index].refStart);
      if (overlap > 0 && !except.includes(segments[index])) total += overlap;
    }
    return total;
  }
}
