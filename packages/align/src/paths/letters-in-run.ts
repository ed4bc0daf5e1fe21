/**
 * The letters that a run takes from each sequence: none of the reference in an insertion (2), and none of the query in a
 * deletion (3). They have no branch and no call, which keeps them small enough that the compiler always inlines them.
 */

export function refLettersIn(run: number): number {
  return (run >>> 2) * +((run & 3) !== 2);
}

export function queryLettersIn(run: number): number {
  return (run >>> 2) * +((run & 3) !== 3);
}
