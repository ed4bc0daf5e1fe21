import { describe, expect, it } from 'vitest';
import { oracleScore } from './alignment';

const SCORING = { match: 2, mismatch: 4, gaps: [{ open: 4, extend: 2 }], inversionPenalty: 3, minInversionScore: null };
const PLAIN = { inversionPenalty: Infinity };

function score(ref, query, mode, changes = {}, inversion = undefined) {
  return oracleScore(ref, query, { mode, scoring: { ...SCORING, ...changes }, inversion });
}

describe('without inversions', () => {
  it.each([
    ['', '', 'global', 0],
    ['ACG', '', 'global', -10],
    ['', 'AC', 'semiglobal', -8],
    ['ACGT', 'AGGT', 'global', 6 - 4],
    ['ACGGT', 'ACT', 'global', 6 - 8],
    ['ANA', 'ANA', 'global', 4 - 4],
    ['TTACGTT', 'ACGC', 'semiglobal', 6 - 4],
    ['TTACGTT', 'ACGC', 'local', 6],
    ['AAA', 'CCC', 'local', 0],
  ])('scores "%s" against "%s", %s', (ref, query, mode, expected) => {
    expect(score(ref, query, mode, PLAIN)).toBe(expected);
  });

  it("takes the reference's letter as the row of a matrix", () => {
    const scores = [
      [1, 5],
      [-7, 1],
    ];
    expect(score('A', 'C', 'global', { ...PLAIN, matrix: { alphabet: 'AC', scores } })).toBe(5);
  });
});

describe('with inversions', () => {
  it('takes an inversion that reaches the floor, and no other', () => {
    expect(score('GAAAAC', 'GTTTTC', 'global', { minInversionScore: 8 })).toBe(12 - 3);
    expect(score('CAAAAC', 'CTTTTC', 'global', { minInversionScore: 9 })).toBe(4 - 16);
  });

  it('pays for each of two inversions that touch', () => {
    expect(score('AAACCC', 'TTTGGG', 'global')).toBe(12 - 6);
  });

  it('reverses without complementing, when asked to', () => {
    expect(score('AACG', 'GCAA', 'global', {}, 'reverse')).toBe(8 - 3);
  });

  it('scores inverted blocks by their own scoring', () => {
    expect(score('CAAAA', 'CTTTT', 'global', { inverted: { ...SCORING, match: 5 } })).toBe(2 + 20 - 3);
  });

  it('charges the cheaper gap piece inside an inversion, on either side', () => {
    const changes = { match: 10, inversionPenalty: 15, gaps: [...SCORING.gaps, { open: 5, extend: 1 }] };
    expect(score('AAANNNNCCC', 'GGGTTT', 'global', changes)).toBe(60 - 9 - 15);
    expect(score('AAACCC', 'GGGNNNNTTT', 'global', changes)).toBe(60 - 9 - 15);
  });

  it.each([
    ['local', { minInversionScore: 30 }, 85],
    ['local', {}, 103],
    ['global', {}, 85],
    ['local', PLAIN, 54],
    ['global', PLAIN, 4],
  ])("scores Schöniger and Waterman's example, %s with %o", (mode, changes, expected) => {
    const paper = { match: 10, mismatch: 11, gaps: [{ open: 15, extend: 5 }], inversionPenalty: 2, ...changes };
    expect(score('CCAATCTACTACTGCTTGCA', 'GCCACTCTCGCTGTACTGTG', mode, paper)).toBe(expected);
  });
});
