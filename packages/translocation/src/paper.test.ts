/** The example of Cho, Han and Kim (2015), and the pairs on which their algorithm is wrong. */
import { allRearrangements, commonRearrangements, reverse } from '@inv/conformance';
import { expect, it } from 'vitest';
import { applyOperations, findAncestor, listAncestors } from './index';

const rules = { inversion: 'reverse' };

/** What each operation that starts at `start` spells. A reversal of one letter keeps it. */
function piecesFrom(text, start) {
  const pieces = [];
  for (let end = start + 1; end <= text.length; end++) {
    const piece = text.slice(start, end);
    pieces.push(reverse(piece));
    if (piece.length % 2 === 0) pieces.push(piece.slice(piece.length / 2) + piece.slice(0, piece.length / 2));
  }
  return pieces;
}

/** The published rule: an operation survives while some operation on the other string yields its last two letters. */
function publishedAnswer(x, y) {
  let sides = [['^'], ['^']];
  for (let position = 0; position < x.length; position++) {
    // A survivor is its previous letter, followed by the letters that it has yet to yield.
    const next = [x, y].map((text, side) =>
      sides[side].flatMap((rest) => (rest.length > 1 ? rest : piecesFrom(text, position).map((piece) => rest + piece))),
    );
    const pairs = next.map((survivors) => new Set(survivors.map((rest) => rest.slice(0, 2))));
    sides = next.map((survivors, side) => [
      ...new Set(survivors.filter((rest) => pairs[1 - side].has(rest.slice(0, 2))).map((rest) => rest.slice(1))),
    ]);
  }
  return sides[0].length > 0;
}

const exists = (x, y) => commonRearrangements(allRearrangements(x, rules), allRearrangements(y, rules)).size > 0;

it("finds the 12 common sequences of the paper's example", () => {
  const listed = [...listAncestors('AGCTCA', 'CAGATC', rules)].map(({ common }) => common);
  expect(new Set(listed).size).toBe(12);
  expect(listed).toHaveLength(12);
  expect(listed).toContain('GACACT');
});

it("applies the paper's operations", () => {
  const onX = [
    { kind: 'inversion', start: 0, end: 2 },
    { kind: 'translocation', start: 2, end: 6 },
  ];
  const onY = [
    { kind: 'translocation', start: 0, end: 4 },
    { kind: 'inversion', start: 4, end: 6 },
  ];
  expect([applyOperations('AGCTCA', onX, rules), applyOperations('CAGATC', onY, rules)]).toEqual(['GACACT', 'GACACT']);
});

it.each([
  ['TCTC', 'CTTT'],
  ['CCAGGA', 'AGACGC'],
  ['GAACGCG', 'GGGACCA'],
])('answers no for %s and %s, where the published rule answers yes', (x, y) => {
  expect(publishedAnswer(x, y)).toBe(true);
  expect(exists(x, y)).toBe(false);
  expect(findAncestor(x, y, rules)).toBeUndefined();
});

it('has no counterexample to the published rule below length 4', () => {
  let texts = [''];
  for (let length = 1; length < 4; length++) {
    texts = texts.flatMap((text) => Array.from('ACGT', (letter) => text + letter));
    const wrong = texts.flatMap((x) => texts.filter((y) => publishedAnswer(x, y) !== exists(x, y)).map((y) => [x, y]));
    expect(wrong).toEqual([]);
  }
});
