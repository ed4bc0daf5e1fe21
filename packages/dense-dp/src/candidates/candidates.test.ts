import {
  alignedPairs,
  dataPath,
  hasData,
  mutate,
  Random,
  readPlainRecords,
  restrictedScore,
  reverse,
  reverseComplement,
} from '@inv/conformance';
import {
  AbortedError,
  compileModel,
  encode,
  InputError,
  LimitError,
  OptionError,
  PAIR_MODES,
  rescore,
  resolveScoring,
} from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { alignCandidates, tableOver } from './best-inversions';
import { Islands } from './islands';
import { forEachPair } from './pairs';
import { toProblem } from './problem';
import { Table } from './table';
import { topAlignments } from './top-alignments';
import { candidateInversions, localAlignments } from './waterman-eggert';

function randomBlockScoring(random, alphabet) {
  const piece = () => ({ open: random.pick([0, 1, 3, 6, 40]), extend: random.int(0, 4) });
  const scores = Array.from(alphabet, (_, row) =>
    Array.from(alphabet, (_, column) => (row === column ? random.int(1, 6) : random.int(-6, 1))),
  );
  return {
    match: random.int(1, 5),
    mismatch: random.int(0, 6),
    gaps: random.chance(0.5) ? [piece()] : [piece(), piece()],
    ...((alphabet !== 'ACGT' || random.chance(0.2)) && { matrix: { alphabet, scores } }),
  };
}

/** A related pair with an inversion or two, under a random model. */
function randomCase(seed, longest) {
  const random = new Random(seed);
  const alphabet = random.chance(0.15) ? 'EFILPQ' : 'ACGT';
  const inversion = alphabet !== 'ACGT' || random.chance(0.2) ? 'reverse' : 'revcomp';
  const scoring = resolveScoring({
    ...randomBlockScoring(random, alphabet),
    inversionPenalty: random.int(0, 6),
    minInversionScore: random.pick([null, -3, 4, 9, 14]),
    ...(random.chance(0.3) && { inverted: randomBlockScoring(random, alphabet) }),
  });
  const ref = random.sequence(random.int(0, longest), alphabet);
  let query = alphabet === 'ACGT' ? mutate(ref, 0.2, random, 0.5) : ref.slice(1) + random.sequence(2, alphabet);
  for (let count = random.int(0, 2); count > 0; count--) {
    const start = random.int(0, query.length);
    const end = random.int(start, query.length);
    const piece = (inversion === 'reverse' ? reverse : reverseComplement)(query.slice(start, end));
    query = query.slice(0, start) + piece + query.slice(end);
  }
  return { ref, query, options: { scoring, inversion }, label: JSON.stringify({ seed, ref, query, scoring }) };
}

function expectDisjoint(blocks, label) {
  const pairs = blocks.flatMap(alignedPairs);
  expect(new Set(pairs).size, label).toBe(pairs.length);
}

const inverted = ({ blocks }) => blocks.filter((block) => block.inverted);

describe("Schöniger and Waterman's small example", () => {
  const [ref, query] = ['CCAATCTACTACTGCTTGCA', 'GCCACTCTCGCTGTACTGTG'];
  const scoring = {
    match: 10,
    mismatch: 11,
    gaps: [{ open: 15, extend: 5 }],
    inversionPenalty: 2,
    minInversionScore: null,
  };

  it('has the two candidates of figure 1', () => {
    expect(candidateInversions(ref, query, { scoring, candidates: 2 })).toEqual([
      { refStart: 9, refEnd: 15, queryStart: 9, queryEnd: 15, inverted: true, cigar: '3=1X2=', score: 39 },
      { refStart: 6, refEnd: 9, queryStart: 12, queryEnd: 15, inverted: true, cigar: '3=', score: 30 },
    ]);
  });

  it('scores 85 over them, ending at (18, 18)', () => {
    const { score, blocks } = alignCandidates(ref, query, { scoring, candidates: 2, mode: 'local' });
    expect(score).toBe(85);
    expect(blocks.map(({ cigar }) => cigar)).toEqual(['3=1X3=1D1=', '3=1X2=', '1X2=']);
    expect(blocks.at(-1)).toMatchObject({ refEnd: 18, queryEnd: 18 });
  });

  it('scores 54 in local and 4 in global mode with no candidates', () => {
    expect(alignCandidates(ref, query, { scoring, candidates: 0, mode: 'local' }).score).toBe(54);
    expect(alignCandidates(ref, query, { scoring, candidates: 0, mode: 'global' }).score).toBe(4);
  });

  it('scores 103 over all inversions, and 85 with a floor of 30', () => {
    expect(topAlignments(ref, query, { scoring, top: 2 })[0].score).toBe(103);
    expect(topAlignments(ref, query, { scoring: { ...scoring, minInversionScore: 30 }, top: 2 })[0].score).toBe(85);
  });
});

describe.skipIf(!hasData)('the fly and mouse slices', () => {
  const align = (extend) => {
    const [fly, mouse] = ['fly', 'mouse'].map(
      (name) => readPlainRecords(dataPath(`mito/${name}-nd6-cytb.fa`))[0].sequence,
    );
    const scoring = {
      match: 10,
      mismatch: 9,
      gaps: [{ open: 15, extend }],
      inversionPenalty: 20,
      minInversionScore: null,
    };
    const result = alignCandidates(fly, mouse, { scoring, candidates: 400, mode: 'local' });
    expect(rescore(result, fly, mouse, { scoring })).toBe(result.score);
    return result;
  };

  it('use candidate 26 and score 4907', () => {
    const result = align(5);
    const span = { refStart: 6, refEnd: 480, queryStart: 57, queryEnd: 542 };
    expect(result.score).toBe(4907);
    expect(result.candidates).toHaveLength(400);
    expect(result.candidates[25]).toMatchObject({ ...span, score: 477 });
    expect(inverted(result)).toMatchObject([span]);
    expect(result.blocks.at(-1)).toMatchObject({ refEnd: 1664, queryEnd: 1730 });
  });

  it('lose the inversion when gaps cost more', () => {
    const result = align(20);
    expect([result.score, inverted(result)]).toEqual([4248, []]);
  });
});

describe('islands of recalculation', () => {
  it('leave the table that filling it from nothing gives, for less work', () => {
    let [incremental, anew, jumpsTaken] = [0, 0, 0];
    for (let seed = 0; seed < 150; seed++) {
      const { ref, query, options, label } = randomCase(seed, 90);
      const problem = toProblem(ref, query, options);
      let candidates = candidateInversions(ref, query, { ...options, candidates: seed % 3 === 0 ? 0 : 12 });
      const islands = new Islands(tableOver(candidates, problem, 'local'), '', {});
      const excluded = [];
      for (let round = 0; round < 6; round++) {
        const { blocks } = islands.best();
        const fresh = tableOver(candidates, problem, 'local');
        for (const cell of excluded) fresh.excludePair(cell);
        fresh.fill('', {});
        for (const name of ['ranks', 'entryCosts']) {
          expect(Buffer.from(islands.table[name].buffer).equals(Buffer.from(fresh[name].buffer)), label).toBe(true);
        }
        anew += fresh.cells;
        for (const block of blocks) {
          forEachPair(block, (i, j) => {
            islands.excludePair(i, j);
            excluded.push((i + 1) * fresh.width + j + 1);
          });
          if (!block.inverted) continue;
          const isUsed = (span) => span.refStart === block.refStart && span.queryEnd === block.queryEnd;
          islands.removeJumps(isUsed);
          candidates = candidates.filter((candidate) => !isUsed(candidate));
          jumpsTaken++;
        }
      }
      incremental += islands.table.cells;
    }
    expect(jumpsTaken).toBeGreaterThan(100);
    expect(incremental).toBeLessThan(0.7 * anew);
  });

  it('touch a small part of the table when the alignment is short', () => {
    const [random, model] = [new Random(1), compileModel()];
    const [ref, query] = [0, 1].map(() => encode(random.sequence(500), model));
    const islands = new Islands(new Table(ref, query, model.direct, 'local'), '', {});
    forEachPair(islands.best().blocks[0], (i, j) => islands.excludePair(i, j));
    islands.recalculate();
    expect(islands.table.cells - 500 * 500).toBeLessThan(1000);
  });
});

describe('the K best local alignments', () => {
  it('are each the best that avoids the ones before', () => {
    for (let seed = 0; seed < 200; seed++) {
      const { ref, query, options, label } = randomCase(seed, 24);
      const found = localAlignments(ref, query, { ...options, count: 6 });
      for (let rank = 0; rank < Math.min(6, found.length + 1); rank++) {
        const used = found.slice(0, rank).flatMap(({ blocks }) => blocks);
        const best = restrictedScore(ref, query, { ...options, mode: 'local', used, listed: [] });
        expect(found[rank]?.score ?? 0, label).toBe(best);
        if (best > 0) expect(rescore(found[rank], ref, query, options), label).toBe(best);
      }
      expectDisjoint(
        found.flatMap(({ blocks }) => blocks),
        label,
      );
    }
  });

  it('stop at a threshold, and candidates at the floor too', () => {
    const random = new Random(2);
    const [ref, query] = [random.sequence(400), random.sequence(400)];
    const scoring = { minInversionScore: null };
    const many = candidateInversions(ref, query, { scoring, candidates: 600 });
    const passing = many.filter(({ score }) => score >= 10);
    expect(passing.length).toBeGreaterThan(100);
    expect(passing.length).toBeLessThan(600);
    expect(candidateInversions(ref, query, { scoring, minCandidateScore: 10 })).toEqual(passing);
    expect(candidateInversions(ref, query, { scoring: { minInversionScore: 10 }, candidates: 600 })).toEqual(passing);
    expect(localAlignments(ref, reverseComplement(query), { minScore: 10 })).toHaveLength(passing.length);
  });
});

describe('best inversions', () => {
  it.each(PAIR_MODES)('finds the best %s alignment over its candidates, with no inversion on a tie', (mode) => {
    let withInversion = 0;
    for (let seed = 0; seed < 300; seed++) {
      const { ref, query, options, label } = randomCase(seed, 30);
      const result = alignCandidates(ref, query, { ...options, mode, candidates: 10 });
      const best = (listed) => restrictedScore(ref, query, { ...options, mode, listed });
      expect(result.score, label).toBe(best(result.candidates));
      expect(rescore(result, ref, query, options), label).toBe(result.score);
      expect(inverted(result).length > 0, label).toBe(result.score > best([]));
      const covered = (start, end) => result.blocks.reduce((sum, block) => sum + block[end] - block[start], 0);
      if (mode !== 'local') expect(covered('queryStart', 'queryEnd'), label).toBe(query.length);
      if (mode === 'global') expect(covered('refStart', 'refEnd'), label).toBe(ref.length);
      if (inverted(result).length > 0) withInversion++;
    }
    expect(withInversion).toBeGreaterThan(50);
  });

  it('takes no palindrome for an event, and no N for a match', () => {
    const palindrome = 'ACGGATTACAGCTGTAATCCGT';
    expect(alignCandidates(palindrome, palindrome, { scoring: { inversionPenalty: 0 } }).blocks).toMatchObject([
      { inverted: false, cigar: '22=' },
    ]);
    expect(alignCandidates('N'.repeat(30), 'N'.repeat(30), { mode: 'local' })).toEqual({
      score: 0,
      blocks: [],
      candidates: [],
    });
  });

  it('holds scores beyond 16 bits', () => {
    const ref = new Random(3).sequence(200);
    const query = ref.slice(0, 30) + reverseComplement(ref.slice(30, 90)) + ref.slice(90);
    const scoring = { match: 1000, mismatch: 2000, gaps: [{ open: 2000, extend: 1000 }] };
    expect(alignCandidates(ref, query, { scoring }).score).toBe(200_000 - 16);
  });
});

describe('the J best alignments', () => {
  /** The blocks as the oracle sees them when it is given the other strand of the query. */
  const flipped = (block, length) => ({
    ...block,
    queryStart: length - block.queryEnd,
    queryEnd: length - block.queryStart,
  });

  it.each([
    ['exact', 'forward', 250, 14],
    ['exact', 'both', 100, 12],
    ['candidates', 'forward', 150, 30],
    ['candidates', 'both', 80, 24],
  ])('by the %s method on %s are each the best that avoids the ones before', (method, strand, cases, longest) => {
    let laterInversions = 0;
    for (let seed = 0; seed < cases; seed++) {
      const { ref, query, options, label } = randomCase(seed, longest);
      const found = topAlignments(ref, query, { ...options, method, strand, top: 4, candidates: 10 });
      const strands = strand === 'both' && compileModel(options).nucleotide ? ['+', '-'] : ['+'];
      const blocksOn = (side, alignment) =>
        alignment.blocks.map((block) => {
          const seen = side === '+' ? block : flipped(block, query.length);
          // A block of the other strand runs the other way, and only its pairs are ruled out, not its span.
          return alignment.strand === side ? seen : { ...seen, inverted: !block.inverted, refEnd: NaN };
        });
      for (let rank = 0; rank < Math.min(4, found.length + 1); rank++) {
        const scores = strands.map((side) => {
          const letters = side === '+' ? query : reverseComplement(query);
          const listed =
            method === 'exact' ? undefined : candidateInversions(ref, letters, { ...options, candidates: 10 });
          const used = found.slice(0, rank).flatMap((alignment) => blocksOn(side, alignment));
          return restrictedScore(ref, letters, { ...options, mode: 'local', used, listed });
        });
        expect(found[rank]?.score ?? 0, label).toBe(Math.max(...scores));
        if (found[rank]) expect(rescore(found[rank], ref, query, options), label).toBe(found[rank].score);
      }
      expectDisjoint(
        found.flatMap((alignment) => blocksOn('+', alignment)),
        label,
      );
      laterInversions += found.slice(1).flatMap(inverted).length;
    }
    expect(laterInversions).toBeGreaterThan(cases / 4);
  });

  it.each(['exact', 'candidates'])('by the %s method find each copy of a repeat with its own inversion', (method) => {
    const random = new Random(4);
    const unit = random.sequence(300);
    const copy = (start, end) => unit.slice(0, start) + reverseComplement(unit.slice(start, end)) + unit.slice(end);
    const query = [copy(40, 140), reverseComplement(copy(200, 230).slice(20)), unit.slice(0, 200)].join(
      'N'.repeat(200),
    );
    const found = topAlignments(unit, query, { method, strand: 'both', top: 3 });
    expect(found.map((alignment) => [alignment.score, alignment.strand, inverted(alignment).length])).toEqual([
      [584, '+', 1],
      [544, '-', 1],
      [400, '+', 0],
    ]);
  });
});

describe('bad input and limits', () => {
  const huge = 'A'.repeat(1_000_000);

  it.each([
    [() => alignCandidates('ACGT', 'ACEG'), InputError, '"E" at position 3 of the query'],
    [() => alignCandidates('A', 'A', { candidates: -1 }), OptionError, 'The number of candidates'],
    [() => alignCandidates('A', 'A', { minCandidateScore: NaN }), OptionError, 'The least candidate score'],
    [() => alignCandidates('A', 'A', { mode: 'split' }), OptionError, 'The mode'],
    [() => topAlignments('A', 'A', { top: 0 }), OptionError, 'The number of alignments'],
    [() => alignCandidates(huge, huge), LimitError, 'seeded'],
    [() => localAlignments(huge, huge), LimitError, '300,000,000'],
    [() => topAlignments(huge, huge, { top: 2 }), LimitError, '100,000,000'],
    [() => alignCandidates(huge.slice(0, 99), 'A', { scoring: { match: 1e6 } }), LimitError, 'Scale the scoring down'],
    [() => alignCandidates('ACGT', 'ACGT', { signal: AbortSignal.abort() }), AbortedError, 'aborted'],
  ])('%s', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });

  it('refuses exact J best beyond its budget', () => {
    const random = new Random(5);
    const options = { top: 3, scoring: { minInversionScore: null, inversionPenalty: 0 }, maxCells: 1000 };
    expect(() => topAlignments(random.sequence(80), random.sequence(80), options)).toThrow(LimitError);
  });
});
