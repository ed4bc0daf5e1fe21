import { appendCigar, type Span } from '@inv/core-types';
import type { Path } from '@inv/dense-dp';

export function emptyPathAt(ref: number, query: number): Path {
  return { refStart: ref, refEnd: ref, queryStart: query, queryEnd: query, score: 0, cigar: [] };
}

/** Adds to `path`, in place, a path that starts where it ends. */
export function appendPath(path: Path, tail: Path): void {
  appendCigar(path.cigar, tail.cigar);
  path.refEnd += tail.refEnd - tail.refStart;
  path.queryEnd += tail.queryEnd - tail.queryStart;
  path.score += tail.score;
}

export function shiftPath<Shifted extends Span>(path: Shifted, ref: number, query: number): Shifted {
  const { refStart, refEnd, queryStart, queryEnd } = path;
  return {
    ...path,
    refStart: refStart + ref,
    refEnd: refEnd + ref,
    queryStart: queryStart + query,
    queryEnd: queryEnd + query,
  };
}
