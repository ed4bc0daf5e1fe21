import { lengthOf, Op, opOf, pushRun, type Cigar, type Codes } from '@inv/core-types';
import { queryLettersIn, refLettersIn } from './letters-in-run';

/** Moves each gap left through the matches before it as far as the letters allow, as SAM and VCF users expect. */
export function leftAlignGaps(cigar: Readonly<Cigar>, ref: Codes, query: Codes): Cigar {
  const aligned: Cigar = [];
  let row = 0;
  let column = 0;
  for (let index = 0; index < cigar.length; index++) {
    const run = cigar[index];
    const op = opOf(run);
    const length = lengthOf(run);
    const last = aligned.length - 1;
    let shift = 0;
    if (op >= Op.Insertion && last >= 0 && opOf(aligned[last]) === Op.Match) {
      const letters = op === Op.Insertion ? query : ref;
      const start = op === Op.Insertion ? column : row;
      // One match stays, so that a block never comes to start with a gap.
      const room = lengthOf(aligned[last]) - 1;
      while (shift < room && letters[start - 1 - shift] === letters[start + length - 1 - shift]) shift++;
      aligned[last] -= 4 * shift;
    }
    pushRun(aligned, op, length);
    pushRun(aligned, Op.Match, shift);
    row += refLettersIn(run);
    column += queryLettersIn(run);
  }
  return aligned;
}
