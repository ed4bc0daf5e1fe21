import { applyInversions, mutate, Random, readPlainRecords, reverseComplement } from '@inv/conformance';
import { alignCandidates, candidateInversions, topAlignments } from '@inv/dense-dp';
import { atMost } from '../checks';
import { findData } from '../files';
import { formatSeconds } from '../format';
import { timeCalls } from '../measure';
import type { Check, Part, Suite, Table } from '../suite';

const SLICES = ['mito/fly-nd6-cytb.fa', 'mito/mouse-nd6-cytb.fa'];
const [MATCH, MISMATCH, OPEN, EXTEND] = [10, 9, 15, 5];
const PAPER_SCORING = {
  match: MATCH,
  mismatch: MISMATCH,
  gaps: [{ open: OPEN, extend: EXTEND }],
  inversionPenalty: 20,
  minInversionScore: null,
};

/** Gotoh's local recurrence as a textbook gives it: one row of memory, the score alone. */
function plainPass(ref: Uint8Array, query: Uint8Array): number {
  const scores = new Int32Array(query.length);
  const downs = new Int32Array(query.length);
  let best = 0;
  for (const letter of ref) {
    let diagonal = 0;
    let left = 0;
    let across = 0;
    for (let j = 0; j < query.length; j++) {
      downs[j] = Math.max(downs[j], scores[j] - OPEN) - EXTEND;
      across = Math.max(across, left - OPEN) - EXTEND;
      left = Math.max(0, diagonal + (letter === query[j] ? MATCH : -MISMATCH), downs[j], across);
      diagonal = scores[j];
      scores[j] = left;
      best = Math.max(best, left);
    }
  }
  return best;
}

function paperExample(rounds: number): Part {
  const check = (passes: number): Check[] => [
    atMost('Best inversions with K = 400 on the fly and mouse slices, in plain passes', passes, 15, '×'),
  ];
  const paths = SLICES.flatMap((name) => findData(name) ?? []);
  if (paths.length < SLICES.length) return { tables: [], checks: check(NaN), missing: SLICES };

  const [fly, mouse] = paths.map((path) => readPlainRecords(path)[0].sequence);
  const [rows, columns] = [Buffer.from(fly), Buffer.from(reverseComplement(mouse))];
  const scoring = PAPER_SCORING;
  if (plainPass(rows, columns) !== candidateInversions(fly, mouse, { scoring, candidates: 1 })[0].score) {
    throw new Error('The plain pass and the first candidate disagree.');
  }
  const calls: [string, () => unknown][] = [
    ['One plain pass', () => plainPass(rows, columns)],
    ...[1, 25, 100, 400].map((candidates): [string, () => unknown] => [
      `List ${candidates} candidates`,
      () => candidateInversions(fly, mouse, { scoring, candidates }),
    ]),
    ['List 400 and align over them', () => alignCandidates(fly, mouse, { scoring, candidates: 400, mode: 'local' })],
  ];
  const seconds = timeCalls(
    calls.map(([, call]) => call),
    rounds,
  );
  const table = {
    title: 'The fly and mouse slices, with the scoring of the paper',
    columns: ['Work', 'Time', 'In plain passes'],
    rows: calls.map(([name], index) => [name, formatSeconds(seconds[index]), seconds[index] / seconds[0]]),
  };
  return { tables: [table], checks: check(seconds[calls.length - 1] / seconds[0]) };
}

/** A reference against three diverged copies of itself, each with a tenth inverted at another place. */
function growth(lengths: readonly number[], rounds: number): Table {
  const rows = lengths.map((length) => {
    const random = new Random(length);
    const ref = random.sequence(length);
    const query = [0.6, 0.1, 0.3]
      .map((share) => [{ start: share * length, end: share * length + length / 10 }])
      .map((inversions) => mutate(applyInversions(ref, inversions), 0.03, random))
      .join('');
    const calls = [
      () => alignCandidates(ref, query, { mode: 'local' }),
      () => topAlignments(ref, query, { method: 'candidates', top: 5 }),
      () => topAlignments(ref, query, { method: 'exact', top: 5 }),
    ];
    return [ref.length, query.length, ...timeCalls(calls, rounds).map(formatSeconds)];
  });
  return {
    title: 'Three copies with an inversion each, 3% diverged, default scoring',
    columns: ['Reference', 'Query', 'Best inversions', '5 best, candidates', '5 best, exact'],
    rows,
  };
}

export const suite: Suite = {
  title: 'Candidate inversions and the J best alignments',
  run({ quick }) {
    const example = paperExample(quick ? 1 : 5);
    return {
      ...example,
      notes: [
        'A plain pass is the textbook loop for the best local score, in JavaScript, with one row of memory and no traceback. Filling the table anew for each of 400 candidates would cost over 400 of them.',
      ],
      tables: [...example.tables, growth(quick ? [250] : [250, 500, 1000], quick ? 1 : 3)],
    };
  },
};
