import type { Format } from './format';
import { fieldName } from './names';

/** One line a core, named for its place in the query. BED cannot cross the origin of a circle, so that takes two. */
export const bed: Format = ({ refs, write }) => ({
  add({ inversions }) {
    for (const { ref, refStart, refEnd, query, queryStart, queryEnd } of inversions) {
      const length = refs.length(ref);
      const name = `${fieldName(query)}:${queryStart + 1}-${queryEnd}`;
      write(`${fieldName(ref)}\t${refStart}\t${Math.min(refEnd, length)}\t${name}\n`);
      if (refEnd > length) write(`${fieldName(ref)}\t0\t${refEnd - length}\t${name}\n`);
    }
  },
});
