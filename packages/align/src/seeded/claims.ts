import type { Span } from '@inv/core-types';

/** Claims on disjoint stretches of the query, in ascending order. */
export class Claims<Claim extends Span> {
  readonly all: Claim[] = [];

  /** The number of claims that end by `position`. */
  private endingBy(position: number): number {
    let low = 0;
    for (let high = this.all.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.all[middle].queryEnd <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Its stretch must be free. */
  add(claim: Claim): void {
    this.all.splice(this.endingBy(claim.queryStart), 0, claim);
  }

  /** The claims on either side of a free position. */
  around(position: number): [before: Claim | undefined, after: Claim | undefined] {
    const index = this.endingBy(position);
    return [index > 0 ? this.all[index - 1] : undefined, this.all.at(index)];
  }

  /** The free intervals between `start` and `end` that have at least `leastLength` bases. */
  free(start: number, end: number, leastLength: number): [start: number, end: number][] {
    const intervals: [number, number][] = [];
    for (let from = start, index = this.endingBy(start); from < end; index++) {
      const next = this.all.at(index);
      const to = Math.min(end, next?.queryStart ?? end);
      if (to - from >= leastLength) intervals.push([from, to]);
      from = next?.queryEnd ?? end;
    }
    return intervals;
  }
}
