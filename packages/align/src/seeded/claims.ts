/** Which bases of the query are aligned already, as disjoint intervals in ascending order. */
export class Claims {
  /** start, end, start, end, … */
  private readonly bounds: number[] = [];

  /** The number of bounds at or before `position`. It is odd inside a claim. */
  private rank(position: number): number {
    let low = 0;
    for (let high = this.bounds.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.bounds[middle] <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The interval must be free. */
  claim(start: number, end: number): void {
    this.bounds.splice(this.rank(start), 0, start, end);
  }

  /** The free intervals between `start` and `end` that have at least `leastLength` bases. */
  free(start: number, end: number, leastLength: number): [start: number, end: number][] {
    const intervals: [number, number][] = [];
    let index = this.rank(start);
    for (let from = index % 2 === 0 ? start : this.bounds[index++]; from < end; index += 2) {
      const to = index < this.bounds.length ? Math.min(end, this.bounds[index]) : end;
      if (to - from >= leastLength) intervals.push([from, to]);
      from = index < this.bounds.length ? this.bounds[index + 1] : end;
    }
    return intervals;
  }
}
