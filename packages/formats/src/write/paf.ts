import { Op, type Cigar } from '@inv/core-types';
import type { Format } from './format';
import { fieldName } from './names';
import { forEachRun, lettersOf, NO_MAPPING_QUALITY, piecesByQuery, pieceTags, type PieceLetters } from './pieces';

/** The short form of minimap2's `cs` tag. */
function differenceString(cigar: Cigar, { ref, query }: PieceLetters): string {
  let text = '';
  forEachRun(cigar, (op, length, refOffset, queryOffset) => {
    if (op === Op.Match) text += `:${length}`;
    else if (op === Op.Insertion) text += `+${query.slice(queryOffset, queryOffset + length)}`;
    else if (op === Op.Deletion) text += `-${ref.slice(refOffset, refOffset + length)}`;
    else for (let step = 0; step < length; step++) text += `*${ref[refOffset + step]}${query[queryOffset + step]}`;
  });
  return text.toLowerCase().replace(/[^acgt\d:*+-]/g, 'n');
}

/** One line a block. `cs` is written when the letters are given and inversions complement them. */
export const paf: Format = ({ header, refs, write }) => ({
  add(batch, queries) {
    const complemented = header.inversion === 'revcomp';
    for (const [query, pieces] of piecesByQuery(batch)) {
      for (const piece of pieces) {
        const { alignment, block, counts } = piece;
        const differences = counts.mismatches + counts.inserted + counts.deleted;
        const fields = [
          ...[fieldName(query), queries.length(query), block.queryStart, block.queryEnd, piece.strand],
          ...[fieldName(alignment.ref), refs.length(alignment.ref), block.refStart, block.refEnd],
          ...[counts.matches, counts.matches + differences, NO_MAPPING_QUALITY],
          ...[`NM:i:${differences}`, pieceTags(piece), `cg:Z:${block.cigar}`],
        ];
        if (block.inverted && !complemented) fields.push('ik:Z:reverse');
        if (complemented && refs.hasLetters && queries.hasLetters) {
          fields.push(`cs:Z:${differenceString(piece.cigar, lettersOf(piece, refs, queries))}`);
        }
        write(`${fields.join('\t')}\n`);
      }
    }
  },
});
