import { Random } from '@inv/conformance';
import { compileModel, gapCost, Op, pushRun } from '@inv/core-types';
import { expect, it } from 'vitest';
import { Walk } from './walk';

const model = compileModel().direct;

/** A path, its operation in each column, and where it is before each. */
function randomPath(random, runs) {
  const [cigar, ops, points] = [[], [], [{ ref: 7, query: 3, score: 0 }]];
  while (cigar.length < runs) {
    const op = random.pick(Object.values(Op).filter((other) => other !== ops.at(-1)));
    const length = random.pick([1, 2, 5, 130]);
    const { ref, query, score } = points.at(-1);
    pushRun(cigar, op, length);
    for (let done = 1; done <= length; done++) {
      ops.push(op);
      points.push({
        ref: ref + (op === Op.Insertion ? 0 : done),
        query: query + (op === Op.Deletion ? 0 : done),
        score: score + ([2 * done, -4 * done][op] ?? -gapCost(model.gaps, done)),
      });
    }
  }
  const { ref, query, score } = points.at(-1);
  return { path: { refStart: 7, refEnd: ref, queryStart: 3, queryEnd: query, score, cigar }, ops, points };
}

it.each([0, 1, 15, 16, 17, 32, 50])('finds the places that a walk by columns does, in %i runs', (runs) => {
  const random = new Random(runs);
  const { path, ops, points } = randomPath(random, runs);
  const walk = new Walk(path, model);
  expect(points.map((_, column) => walk.point(column))).toEqual(points);
  for (let trial = 0; trial < 100; trial++) {
    const from = random.int(0, ops.length);
    const to = random.int(from, ops.length);
    const cigar = [];
    for (const op of ops.slice(from, to)) pushRun(cigar, op, 1);
    expect(walk.slice(from, to).cigar).toEqual(cigar);
    expect(walk.columnAtRef(points[to].ref)).toBe(points.findIndex(({ ref }) => ref === points[to].ref));
    expect(walk.columnAtQuery(points[to].query)).toBe(points.findIndex(({ query }) => query === points[to].query));
  }
  expect(walk.columnAtRef(path.refEnd + 1)).toBe(ops.length);
});
