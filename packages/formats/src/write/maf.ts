import { Op, type Cigar } from '@inv/core-types';
import type { Format } from './format';
import { fieldName } from './names';
import { forEachRun, lettersOf, piecesByQuery, type PieceLetters } from './pieces';

function gappedRows(cigar: Cigar, { ref, query }: PieceLetters): PieceLetters {
  const rows = { ref: '', query: '' };
  forEachRun(cigar, (op, length, refOffset, queryOffset) => {
    rows.ref += op === Op.Insertion ? '-'.repeat(length) : ref.slice(refOffset, refOffset + length);
    rows.query += op === Op.Deletion ? '-'.repeat(length) : query.slice(queryOffset, queryOffset + length);
  });
  return rows;
}

/** One paragraph a block, with the score of its whole alignment. */
export const maf: Format = ({ refs, write }) => {
  write('##maf version=1 program=inv\n\n');
  return {
    add(batch, queries) {
      for (const [query, pieces] of piecesByQuery(batch)) {
        const queryLength = queries.length(query);
        for (const piece of pieces) {
          const { alignment, block, counts, strand } = piece;
          const rows = gappedRows(piece.cigar, lettersOf(piece, refs, queries));
          const queryStart = strand === '+' ? block.queryStart : queryLength - block.queryEnd;
          const heads = [
            `s ${fieldName(alignment.ref)} ${block.refStart} ${counts.refLength} + ${refs.length(alignment.ref)}`,
            `s ${fieldName(query)} ${queryStart} ${counts.queryLength} ${strand} ${queryLength}`,
          ];
          const width = Math.max(heads[0].length, heads[1].length);
          write(`a score=${alignment.score}\n${heads[0].padEnd(width)} ${rows.ref}\n`);
          write(`${heads[1].padEnd(width)} ${rows.query}\n\n`);
        }
      }
    },
  };
};
