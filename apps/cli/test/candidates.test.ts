import { applyInversions, dataPath, hasData, Random, reverse } from '@inv/conformance';
import { describe, expect, it } from 'vitest';
import { runJson, scratchFolder } from './run';

const { write } = scratchFolder();
const align = (inputs, flags) => runJson(['align', ...inputs, ...flags.split(' ')]);
const scoresOf = ({ alignments }) => alignments.map(({ score }) => score);

describe("Schöniger and Waterman's examples", () => {
  const PAPER = '--match 10 --gap-open 15 --gap-extend 5 --min-inversion-score none --mode local --strand forward';

  it.each([
    ['--method candidates --candidates 2', [85]],
    ['--method candidates --min-candidate-score 40', [54]],
    ['--method candidates --candidates 2 --top 2', [85, 50]],
    ['--method exact', [103]],
  ])('the 20 bases, with %s, score %j', (flags, scores) => {
    const pair = ['--literal', 'CCAATCTACTACTGCTTGCA', 'GCCACTCTCGCTGTACTGTG'];
    expect(scoresOf(align(pair, `${PAPER} --mismatch 11 --inversion-penalty 2 ${flags}`))).toEqual(scores);
  });

  it.skipIf(!hasData)('fly and mouse score 4907, with a reason in place of an E-value', () => {
    const files = ['fly', 'mouse'].map((name) => dataPath(`mito/${name}-nd6-cytb.fa`));
    const result = align(files, `${PAPER} --mismatch 9 --inversion-penalty 20 --method candidates --candidates 400`);
    expect(scoresOf(result)).toEqual([4907]);
    expect(result.inversions).toMatchObject([
      {
        refStart: 6,
        refEnd: 480,
        queryStart: 57,
        queryEnd: 542,
        evalue: null,
        evalueNote: expect.stringContaining('lenient'),
      },
    ]);
  });
});

describe.each(['exact', 'candidates'])('the %s method', (method) => {
  const random = new Random(1);

  it('scores inverted blocks apart', () => {
    const ref = `${random.sequence(39)}AA${random.sequence(38)}AA${random.sequence(119)}`;
    const pair = ['--literal', ref, applyInversions(ref, [{ start: 40, end: 80 }])];
    const flags = `--method ${method} --mode global --inverted-match 1 --inverted-mismatch 3`;
    expect(scoresOf(align(pair, flags))).toEqual([2 * 160 + 40 - 16]);
  });

  it('finds each of two copies of a protein, with its reversal, under two matrices', () => {
    const letters = Array.from('DEFHIKLPQW');
    const matrix = (match) => {
      const rows = letters.map((row) => `${row} ${letters.map((column) => (row === column ? match : -7)).join(' ')}`);
      return write(`${match}.txt`, `# a comment\n${[letters.join(' '), ...rows].join('\n')}\n`);
    };
    const middle = `DD${random.sequence(16, 'FHIKLPQ')}EE`;
    const [before, after] = [15, 25].map((length) => random.sequence(length, 'FHIKLPQ'));
    const protein = before + middle + after;
    const query = `${before}${reverse(middle)}${after}${'W'.repeat(40)}${protein}`;
    const inputs = [write('ref.faa', `>p\n${protein}\n`), write('query.faa', `>q\n${query}\n`)];
    const matrices = ['--matrix', matrix(5), '--inverted-matrix', matrix(4)];
    const result = align([...inputs, ...matrices], `--method ${method} --inversion reverse --mode local --top 2`);
    expect(scoresOf(result)).toEqual([5 * 60, 5 * 40 + 4 * 20 - 16]);
    expect(result.inversions).toMatchObject([{ refStart: 15, refEnd: 35 }]);
    expect(result.inversions[0].evalue).toBeLessThan(1e-6);
  });
});
