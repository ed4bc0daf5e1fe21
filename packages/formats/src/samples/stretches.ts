/** The stretches of one reference record that a sample follows without a break. */
import { lengthOf, Op, opOf, parseCigar, type Block } from '@inv/core-types';

/** A deletion this long is not aligned sequence. */
const BREAKING_DELETION = 20;

export class Stretches {
  /** Start and end by turns. None holds another, so both ascend. */
  private bounds = new Uint32Array(0);

  add(blocks: readonly Block[]): void {
    const intervals: [number, number][] = [];
    for (let index = 0; index < this.bounds.length; index += 2)
      intervals.push([this.bounds[index], this.bounds[index + 1]]);
    for (const { refStart, cigar } of blocks) {
      let [start, end] = [refStart, refStart];
      for (const run of parseCigar(cigar)) {
        const breaks = opOf(run) === Op.Deletion && lengthOf(run) >= BREAKING_DELETION;
        if (breaks) intervals.push([start, end]);
        if (opOf(run) !== Op.Insertion) end += lengthOf(run);
        if (breaks) start = end;
      }
      intervals.push([start, end]);
    }
    const bounds: number[] = [];
    for (const [start, end] of intervals.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
      if (end > (bounds.at(-1) ?? 0)) bounds.push(start, end);
    }
    this.bounds = Uint32Array.from(bounds);
  }

  /** Whether one stretch holds the whole interval. */
  holds(start: number, end: number): boolean {
    let [low, high] = [0, this.bounds.length / 2];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.bounds[2 * middle] <= start) low = middle + 1;
      else high = middle;
    }
    return low > 0 && this.bounds[2 * low - 1] >= end;
  }
}
