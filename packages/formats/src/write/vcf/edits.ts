/** The differences inside one segment, as replacements of reference letters. */
import { Op, type Cigar } from '@inv/core-types';
import { forEachRun } from '../pieces';

/** Replaces the reference letters from `start` to `end` by `letters`, which begin at `queryOffset`. */
export interface Edit {
  start: number;
  end: number;
  letters: string;
  queryOffset: number;
}

const AMBIGUOUS = /[^ACGT]/;
const ASSEMBLY_GAP = /[^ACGT]{10}/;

/** Chance matches can part a gap from the run of N that caused it, so the run is looked for this far around. */
const ASSEMBLY_GAP_REACH = 24;

function isSubstitution({ start, end, letters }: Edit): boolean {
  return end - start === letters.length;
}

function nearAssemblyGap(letters: string, start: number, end: number): boolean {
  return ASSEMBLY_GAP.test(letters.slice(Math.max(0, start - ASSEMBLY_GAP_REACH), end + ASSEMBLY_GAP_REACH));
}

/** True if the gap is mostly unknown letters, or may only make up for a run of them. */
function comesFromAmbiguity({ start, end, letters, queryOffset }: Edit, ref: string, query: string): boolean {
  const gap = letters || ref.slice(start, end);
  if (2 * gap.replace(/[^ACGT]/g, '').length <= gap.length) return true;
  return nearAssemblyGap(ref, start, end) || nearAssemblyGap(query, queryOffset, queryOffset + letters.length);
}

/** Moves a gap to the leftmost place that gives the same sequence, but not before `limit`. */
function shiftLeft(edit: Edit, ref: string, limit: number): Edit {
  const gap = edit.letters || ref.slice(edit.start, edit.end);
  let shift = 0;
  while (edit.start - shift > limit && ref[edit.start - shift - 1] === gap.at(-1 - (shift % gap.length))) shift++;
  const start = edit.start - shift;
  const letters = (ref.slice(start, edit.start) + edit.letters).slice(0, edit.letters.length);
  return { start, end: edit.end - shift, letters, queryOffset: edit.queryOffset - shift };
}

/** Offsets count from the start of `ref` and `query`, which the CIGAR spans. Ambiguity codes make no edit. */
export function editsOf(cigar: Cigar, ref: string, query: string): Edit[] {
  const edits: Edit[] = [];
  let matchStart = 0;
  forEachRun(cigar, (op, length, start, queryOffset) => {
    if (op === Op.Match) return;
    if (op === Op.Mismatch) {
      for (let step = 0; step < length; step++) {
        const letters = query[queryOffset + step];
        if (AMBIGUOUS.test(ref[start + step] + letters)) continue;
        edits.push({ start: start + step, end: start + step + 1, letters, queryOffset: queryOffset + step });
      }
    } else {
      const [end, letters] =
        op === Op.Deletion ? [start + length, ''] : [start, query.slice(queryOffset, queryOffset + length)];
      const edit = { start, end, letters, queryOffset };
      if (!comesFromAmbiguity(edit, ref, query)) edits.push(shiftLeft(edit, ref, matchStart + 1));
    }
    matchStart = op === Op.Insertion ? start : start + length;
  });
  return edits;
}

/**
 * VCF has no empty allele, so a gap takes in the base before it, or the base after it at the start of the segment.
 * That keeps each record wholly inside or outside a core. Edits that then overlap become one.
 */
export function padEdits(edits: readonly Edit[], ref: string): Edit[] {
  const padded: Edit[] = [];
  for (const edit of edits) {
    const last = padded.at(-1);
    if (last?.end === edit.start && (!isSubstitution(edit) || last.letters === '' || last.start === last.end)) {
      last.end = edit.end;
      last.letters += edit.letters;
    } else if (isSubstitution(edit) || edit.start === 0) {
      padded.push({ ...edit });
    } else {
      const start = edit.start - 1;
      padded.push({ start, end: edit.end, letters: ref[start] + edit.letters, queryOffset: edit.queryOffset - 1 });
    }
  }
  const [first, second] = [padded.at(0), padded.at(1)];
  if (first && (first.letters === '' || first.end === 0) && first.end < ref.length) {
    const joined = second?.start === first.end ? padded.splice(1, 1)[0] : undefined;
    first.letters += joined?.letters ?? ref[first.end];
    first.end = joined?.end ?? first.end + 1;
  }
  return padded.filter(({ start, end, letters }) => letters !== ref.slice(start, end));
}
