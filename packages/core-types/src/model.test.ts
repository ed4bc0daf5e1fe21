import { expect, it } from 'vitest';
import { compileModel, encode, invertCodes, otherStrand } from './model';

const dna = compileModel();

/** Row r, column q scores 10r + q + 1, so that every entry tells where it came from. */
function numberedMatrix(alphabet) {
  return { alphabet, scores: Array.from(alphabet, (_, r) => Array.from(alphabet, (_, q) => 10 * r + q + 1)) };
}

function scoreOf(model, pair, block = model.direct) {
  const [ref, query] = encode(pair, model);
  return block.scores[ref * block.size + query];
}

it('encodes either case, U as T, and every ambiguity code as one', () => {
  expect([...encode('ACGTacguNRy', dna)]).toEqual([0, 1, 2, 3, 0, 1, 2, 3, 4, 4, 4]);
});

it('names an unknown letter and its place', () => {
  expect(() => encode('ACé', dna, 'the query')).toThrow('"é" at position 3 of the query is not a nucleotide.');
});

it('never scores an ambiguity code as a match', () => {
  expect(['AA', 'AC', 'NN', 'RR', 'AN'].map((pair) => scoreOf(dna, pair))).toEqual([2, -4, -4, -4, -4]);
  expect(scoreOf(compileModel({ scoring: { matrix: numberedMatrix('ACGTN') } }), 'NN')).toBe(0);
});

it('inverts by the kind of inversion, but always complements the other strand', () => {
  const codes = encode('AACN', dna);
  expect(invertCodes(codes, dna)).toEqual(encode('NGTT', dna));
  expect(invertCodes(codes, compileModel({ inversion: 'reverse' }))).toEqual(encode('NCAA', dna));
  expect(otherStrand(codes)).toEqual(encode('NGTT', dna));
});

it("reads a nucleotide matrix in its own order, with the reference's letter as the row", () => {
  const model = compileModel({ scoring: { matrix: numberedMatrix('UGCA'), inverted: { match: 7 } } });
  expect(['TA', 'AT', 'GC'].map((pair) => scoreOf(model, pair))).toEqual([4, 31, 13]);
  expect(scoreOf(model, 'AA', model.inverted)).toBe(7);
});

it('takes another alphabet only with plain reversal', () => {
  const scoring = { matrix: numberedMatrix('NEW') };
  expect(() => compileModel({ scoring })).toThrow('no complement');
  const model = compileModel({ scoring, inversion: 'reverse' });
  expect([model.nucleotide, scoreOf(model, 'nn'), scoreOf(model, 'WE')]).toEqual([false, 1, 22]);
  expect(() => encode('A', model)).toThrow('a letter of the matrix (NEW)');
});

it('refuses matrices with different letters for the two kinds of block', () => {
  const scoring = { matrix: numberedMatrix('NEW'), inverted: { matrix: numberedMatrix('NE') } };
  expect(() => compileModel({ scoring, inversion: 'reverse' })).toThrow('same letters');
});
