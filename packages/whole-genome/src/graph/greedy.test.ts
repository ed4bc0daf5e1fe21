import { oracleGraphScore, Random, reverseComplement } from '@inv/conformance';
import { LimitError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { alignGreedy, DEFAULT_WEIGHTS, graphEdges } from '../index';
import { PlainAligner } from './plain';
import { graphProblem } from './problem';

const whole = (ref, query) => ({ refStart: 0, refEnd: ref.length, queryStart: 0, queryEnd: query.length });
const plainScore = (ref, query) => new PlainAligner(graphProblem(ref, query, {})).fill(whole(ref, query), 'black');

/** The paper's algorithm with its whole table: every piece against every piece. */
function greedyByWholeTable(ref, query) {
  const pieces = (text) =>
    [...text].flatMap((_, start) => [...text.slice(start)].map((_, more) => [start, start + more + 1]));
  const aligner = new PlainAligner(graphProblem(ref, query, {}));
  const table = pieces(ref).flatMap(([refStart, refEnd]) =>
    pieces(query).flatMap(([queryStart, queryEnd]) =>
      ['black', 'red'].map((color) => {
        const span = { refStart, refEnd, queryStart, queryEnd };
        const rank = [
          aligner.fill(span, color),
          refStart - refEnd + queryStart - queryEnd,
          Math.abs(refStart - queryStart),
          +(color === 'red'),
        ];
        return { span, color, rank };
      }),
    ),
  );
  table.sort((a, b) => a.rank.reduce((order, value, index) => order || value - b.rank[index], 0));
  const taken = [];
  for (const pair of table) {
    const apart = (side) =>
      taken.every(
        ({ span }) =>
          span[`${side}End`] <= pair.span[`${side}Start`] || span[`${side}Start`] >= pair.span[`${side}End`],
      );
    if (apart('ref') && apart('query')) taken.push(pair);
  }
  return graphEdges({ runs: taken.flatMap(({ span, color }) => aligner.edges(span, color)) });
}

describe('alignGreedy', () => {
  it('preprocesses as in tables 3 and 4', () => {
    const row = (ref) => ['', 'C', 'A', 'CA', 'G', 'T', 'GT'].map((query) => plainScore(ref, query));
    expect(['A', 'C', 'AC', ''].map(row)).toEqual([
      [4, 4, 0, 4, 4, 4, 8],
      [4, 0, 4, 4, 4, 4, 8],
      [8, 4, 4, 8, 8, 8, 8],
      [0, 4, 4, 8, 4, 4, 8],
    ]);
  });

  it("aligns the paper's examples", () => {
    expect(graphEdges(alignGreedy('AC', 'CA'))).toEqual([
      [0, 1, 'black'],
      [1, 0, 'black'],
    ]);
    expect(graphEdges(alignGreedy('AC', 'GT'))).toEqual([
      [0, 1, 'red'],
      [1, 0, 'red'],
    ]);
    expect(alignGreedy('AC', 'GT', { sentinels: true }).score).toBe(2);
    expect(alignGreedy('ACCGTAGTG', 'TGCGACGAC', { reversals: false })).toMatchObject({ mutations: 1, breaks: 5 });
  });

  it('finds an arrangement that is not breakable', () => {
    expect(alignGreedy('ACCCGT', 'GCCATC', { reversals: false })).toMatchObject({ score: 4, breaks: 4 });
  });

  it('takes the same pairs as with the whole table, and its graph rescores', () => {
    const random = new Random(4);
    for (let round = 0; round < 100; round++) {
      const [ref, query] = [0, 1].map(() => random.sequence(random.int(1, 9), random.pick(['ACGT', 'AACN'])));
      const graph = alignGreedy(ref, query);
      expect(graphEdges(graph), `${ref} ${query}`).toEqual(greedyByWholeTable(ref, query));
      expect(graph.score).toBe(oracleGraphScore(graphEdges(graph), ref, query, { weights: DEFAULT_WEIGHTS }));
    }
  });

  it('gains from each improvement of section 14', () => {
    const random = new Random(5);
    const [a, b] = [random.sequence(20), random.sequence(20)];
    expect(alignGreedy(a + b, b + a).score).toBe(1);
    expect(alignGreedy(a + b, b + a, { preferLonger: false }).score).toBeGreaterThan(10);
    const pair = ['TTTTACG', 'ACGCACG'];
    expect(graphEdges(alignGreedy(...pair, { reversals: false }))).toContainEqual([4, 4, 'black']);
    expect(graphEdges(alignGreedy(...pair, { reversals: false, preferNearby: false }))).toContainEqual([4, 0, 'black']);
  });

  it.each([undefined, 20])('finds reversals, moves and copies with piece length %s', (pieceLength) => {
    const random = new Random(6);
    const [a, b, c] = [0, 1, 2].map(() => `A${random.sequence(38)}A`);
    expect(alignGreedy(a + b + c, a + reverseComplement(b) + c, { pieceLength })).toMatchObject({
      score: 2,
      breaks: 2,
    });
    const copied = [a + b, a + b + reverseComplement(a)];
    expect(alignGreedy(...copied, { pieceLength })).toMatchObject({ free: 40, duplications: 0 });
    for (const pair of [copied, copied.toReversed()]) {
      const graph = alignGreedy(...pair, { pieceLength, duplications: true, weights: { duplication: 1 } });
      expect(graph).toMatchObject({ score: 41, free: 0, duplications: 40, breaks: 1 });
    }
  });

  it('refuses what is over its limits', () => {
    expect(() => alignGreedy('A'.repeat(2000), 'C'.repeat(2000))).toThrow(/piece length/);
    expect(() => alignGreedy('A'.repeat(1000), 'A'.repeat(1000))).toThrow(LimitError);
    expect(() => alignGreedy('A'.repeat(40_000), 'A'.repeat(40_000), { pieceLength: 100 })).toThrow(LimitError);
  });
});
