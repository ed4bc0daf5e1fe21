/**
 * Gapless matches, four numbers each: refStart, queryStart, length, and score (matches − mismatches).
 * On the reverse strand, `queryStart` counts along the query's reverse complement.
 */
export type Anchors = Int32Array;

export const ANCHOR = { refStart: 0, queryStart: 1, length: 2, score: 3, size: 4 } as const;

export class AnchorList {
  private values = new Int32Array(16);
  private used = 0;

  push(refStart: number, queryStart: number, length: number, score: number): void {
    if (this.used === this.values.length) {
      const larger = new Int32Array(4 * this.used);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.used++] = refStart;
    this.values[this.used++] = queryStart;
    this.values[this.used++] = length;
    this.values[this.used++] = score;
  }

  finish(): Anchors {
    return this.values.slice(0, this.used);
  }
}
