import type { Span } from '@inv/core-types';

const BIN = 128;
/** A shorter stretch that is used already is an ordinary overlap, unless it is the whole span. */
const LEAST_END_BINS = 8;
/** Diverged repeats align in pieces, so this many free bins do not end a used stretch. */
const LONGEST_HOLE = 2;

/** Roughly which parts of the reference one query's pieces have used. */
export class UsedRef {
  private readonly bins = new Map<number, Set<number>>();

  add(record: number, { refStart, refEnd }: Span): void {
    const bins = this.bins.get(record) ?? new Set();
    for (let bin = Math.ceil(refStart / BIN); (bin + 1) * BIN <= refEnd; bin++) bins.add(bin);
    this.bins.set(record, bins);
  }

  /** The span's reference less the used stretches at its two ends. It is empty if all is used. */
  unusedMiddle(record: number, { refStart, refEnd }: Span): [start: number, end: number] {
    const bins = this.bins.get(record);
    const [first, end] = [Math.ceil(refStart / BIN), Math.floor(refEnd / BIN)];
    if (!bins || end <= first) return [refStart, refEnd];
    const usedFrom = (edge: number, step: 1 | -1): number => {
      let used = 0;
      for (let count = 0; count < end - first && count - used <= LONGEST_HOLE; count++) {
        if (bins.has(edge + step * count)) used = count + 1;
      }
      return used;
    };
    const head = usedFrom(first, 1);
    if (head === end - first) return [refEnd, refEnd];
    const tail = usedFrom(end - 1, -1);
    const start = head < LEAST_END_BINS ? refStart : (first + head) * BIN;
    return [start, Math.max(start, tail < LEAST_END_BINS ? refEnd : (end - tail) * BIN)];
  }
}
