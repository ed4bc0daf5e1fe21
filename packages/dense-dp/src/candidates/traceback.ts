import { formatCigar, Op, pushRun, type Block, type Cigar, type ScoredBlocks } from '@inv/core-types';
import { rankAfterJump } from './jumps';
import { START, UNIT } from './ranks';
import type { Table } from './table';

/**
 * The alignment that ends in cell `end`. Of equal steps it takes a pair, then a gap, then an inversion.
 * A local alignment begins as late as it can.
 */
export function traceBack(table: Table, end: number): ScoredBlocks {
  const { ranks, width, mode } = table;
  const blocks: Block[] = [];
  let [i, j] = [Math.floor(end / width), end % width];
  let [refEnd, queryEnd] = [i, j];
  let runs: Cigar = [];
  const closeDirectBlock = (): void => {
    if (runs.length === 0) return;
    blocks.push({ refStart: i, refEnd, queryStart: j, queryEnd, inverted: false, cigar: formatCigar(runs.reverse()) });
    runs = [];
  };

  while (i > 0 && j > 0 && !(mode === 'local' && ranks[i * width + j] === START)) {
    const run = pairInto(table, i, j) ?? gapInto(table, i, j, Op.Deletion) ?? gapInto(table, i, j, Op.Insertion);
    if (run) {
      pushRun(runs, run.op, run.length);
      if (run.op !== Op.Insertion) i -= run.length;
      if (run.op !== Op.Deletion) j -= run.length;
      continue;
    }
    closeDirectBlock();
    const block = inversionInto(table, i, j);
    blocks.push(block);
    refEnd = i = block.refStart;
    queryEnd = j = block.queryStart;
  }
  if (mode !== 'local') {
    pushRun(runs, Op.Insertion, j);
    j = 0;
  }
  if (mode === 'global') {
    pushRun(runs, Op.Deletion, i);
    i = 0;
  }
  closeDirectBlock();
  return { score: table.score(end), blocks: blocks.reverse() };
}

interface Run {
  op: Op;
  length: number;
}

const MATCH: Run = { op: Op.Match, length: 1 };
const MISMATCH: Run = { op: Op.Mismatch, length: 1 };

function pairInto(table: Table, i: number, j: number): Run | undefined {
  const { ranks, width, ref, query, model } = table;
  const cell = i * width + j;
  const rank = ranks[cell - width - 1] + model.scores[ref[i - 1] * model.size + query[j - 1]] * UNIT;
  if (rank !== ranks[cell] || table.isExcluded(cell)) return undefined;
  return ref[i - 1] === query[j - 1] && ref[i - 1] < model.matchable ? MATCH : MISMATCH;
}

function gapInto(table: Table, i: number, j: number, op: Op): Run | undefined {
  const { ranks, width, entryCosts, costsPerCell, model } = table;
  const cell = i * width + j;
  const step = op === Op.Deletion ? width : 1;
  for (let state = op === Op.Deletion ? 0 : 1; state < costsPerCell; state += 2) {
    const { open, extend } = model.gaps[state >> 1];
    if (ranks[cell - step] - entryCosts[(cell - step) * costsPerCell + state] - extend * UNIT !== ranks[cell]) continue;
    let length = 1;
    while (entryCosts[(cell - length * step) * costsPerCell + state] !== open * UNIT) length++;
    return { op, length };
  }
  return undefined;
}

function inversionInto({ jumps, ranks, width }: Table, i: number, j: number): Block {
  const [{ refStart, queryStart, cigar }] = jumps
    .endingIn(i)
    .filter((jump) => jump.queryEnd === j && rankAfterJump(jump, ranks, width) === ranks[i * width + j]);
  return { refStart, refEnd: i, queryStart, queryEnd: j, inverted: true, cigar };
}
