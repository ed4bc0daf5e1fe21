import { oracleGraphScore, Random } from '@inv/conformance';
import { InputError, OptionError } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { graphEdges, scoreGraph } from '../index';
import { compactRuns } from './runs';

const run = (refStart, queryStart, length, color = 'black') => ({ refStart, queryStart, length, color });

describe('scoreGraph', () => {
  it('gives 11 for three breaks, a mutation and a free node, as in figure 3', () => {
    const runs = [run(0, 0, 1), run(1, 2, 2), run(3, 1, 1), run(4, 4, 1), run(5, 6, 2)];
    expect(scoreGraph({ runs }, 'ACGTACG', 'ATCGATTG')).toEqual({
      score: 11,
      breaks: 3,
      mutations: 1,
      free: 1,
      duplications: 0,
    });
  });

  it('counts the duplication, reversal, transposition and free node of figure 1', () => {
    const runs = [run(0, 0, 2), run(0, 2, 4), run(4, 6, 3, 'red'), run(8, 11, 2), run(10, 9, 2)];
    const score = scoreGraph({ runs }, 'ACGTAACGCCTT', 'ACACTTGATTTCC', { weights: { duplication: 0.5 } });
    expect(score).toEqual({ score: 17, breaks: 4, mutations: 2, free: 1, duplications: 2 });
  });

  it('gives 7m − 3 for a 3-partition of m sets, as in the hardness proof', () => {
    const [ref, query] = ['AATAATAATAATAAATAAAG', 'AAAAAAAGAAAAAAATTTTT'];
    const sets = [run(0, 0, 2), run(3, 2, 2), run(12, 4, 3), run(6, 8, 2), run(9, 10, 2), run(16, 12, 3)];
    const separators = [...[2, 5, 8, 11, 15].map((at, index) => run(at, 19 - index, 1)), run(19, 7, 1)];
    expect(scoreGraph({ runs: [...sets, ...separators] }, ref, query)).toMatchObject({ score: 11, breaks: 11 });
  });

  it('equals the definition, edge by edge, on random graphs', () => {
    const random = new Random(2);
    for (let round = 0; round < 500; round++) {
      const [ref, query] = [random.sequence(random.int(0, 9), 'ACGTN'), random.sequence(9, 'ACGTN')];
      const targets = random.pick([
        [0, 1, 2, 3, 4, 5, 6, 7, 8],
        [0, 1, 6, 5, 4, 3, 2, 7, 8],
        random.shuffled(Array(9).keys()),
      ]);
      const edges = [...ref]
        .map((_, i) => [i, targets[i], random.chance(targets[i] === i ? 0.9 : 0.2) ? 'black' : 'red'])
        .filter(() => random.chance(0.8));
      const graph = { runs: compactRuns(edges.map(([i, j, color]) => run(i, j, 1, color))) };
      const options = { weights: { break: 1, mutation: 20, free: 400, duplication: 1 }, sentinels: random.chance(0.5) };
      expect(graphEdges(graph)).toEqual(edges);
      expect(scoreGraph(graph, ref, query, options).score).toBe(oracleGraphScore(edges, ref, query, options));
    }
  });

  it('refuses edges outside the sequences, an edge given twice, and negative weights', () => {
    expect(() => scoreGraph({ runs: [run(1, 0, 2)] }, 'AC', 'AC')).toThrow(InputError);
    expect(() => scoreGraph({ runs: [run(0, 0, 2), run(1, 1, 1)] }, 'AC', 'AC')).toThrow(/same edge/);
    expect(() => scoreGraph({ runs: [] }, 'AC', 'AC', { weights: { free: -1 } })).toThrow(OptionError);
  });
});
