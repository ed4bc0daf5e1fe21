import { expect, it } from 'vitest';
import { alignedBases, parseCoords, parseMaf, parsePaf } from './segments';

const SEGMENT = {
  ref: 'r',
  query: 'q',
  strand: '-',
  refStart: 10,
  refEnd: 15,
  queryStart: 20,
  queryEnd: 25,
  matches: 4,
};

it('reads the same off-centre segment from each format', () => {
  const paf = 'q\t100\t20\t25\t-\tr\t90\t10\t15\t4\t5\t60\ttp:A:';
  expect(parsePaf(`${paf}P\n${paf}S\n`)).toEqual([SEGMENT]);
  expect(parseMaf('# LAST\na score=3\ns r 10 5 +  90 ACgTA\ns q 75 5 - 100 ACGTC\n\n')).toEqual([SEGMENT]);
  expect(parseCoords('11\t15\t25\t21\t5\t5\t80.00\tr\tq\n')).toEqual([SEGMENT]);
});

it('counts a query base once, record by record', () => {
  const spans = [
    ['a', 0, 10],
    ['a', 2, 4],
    ['a', 8, 12],
    ['b', 1, 4],
  ];
  expect(alignedBases(spans.map(([query, queryStart, queryEnd]) => ({ query, queryStart, queryEnd })))).toBe(15);
});
