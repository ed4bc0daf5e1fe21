import { allRearrangements, Random, rearrange } from '@inv/conformance';
import { INVERSION_KINDS } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { checkAllPairs, checkPair } from '../test/exhaustive';
import { ALLOWED_OPERATIONS, applyOperations, findAncestor, findTransformation, searchPattern } from './index';

function randomRules(random, inversion) {
  const minLength = random.int(1, 4);
  const maxLength = random.chance(0.5) ? undefined : minLength + random.int(0, 6);
  return { inversion, operations: random.pick(ALLOWED_OPERATIONS), minLength, maxLength };
}

function cheapestCost(ofX, y, substitutionCost) {
  let best = Infinity;
  for (const [text, count] of ofX) {
    let cost = count;
    for (let index = 0; index < y.length; index++) if (text[index] !== y[index]) cost += substitutionCost;
    best = Math.min(best, cost);
  }
  return best;
}

/** Operations of every size up to `longest`, packed closely. Those that would change nothing are left out. */
function randomOperations(text, longest, random, rules) {
  const operations = [];
  for (let start = random.int(0, 3), end; start < text.length; start = end + random.int(0, 3)) {
    end = Math.min(text.length, start + random.int(1, longest));
    const operation = { kind: (end - start) % 2 || random.chance(0.5) ? 'inversion' : 'translocation', start, end };
    if (applyOperations(text, [operation], rules) !== text) operations.push(operation);
  }
  return operations;
}

function replay(x, { operations, substitutions }, rules) {
  const letters = Array.from(rearrange(x, operations, rules));
  for (const { position, from, to } of substitutions) letters[position] = letters[position] === from ? to : '?';
  return letters.join('');
}

describe.each(INVERSION_KINDS)('against exhaustive search, with %s', (inversion) => {
  // oracle.slow.test.ts goes on to length 8.
  it.each([0, 1, 2, 3, 4, 5])('agrees on all binary pairs of length %i', (length) => {
    expect(checkAllPairs('AC', length, { inversion })).toBe(4 ** length);
    if (length < 5) expect(checkAllPairs('AT', length, { inversion })).toBe(4 ** length);
  });

  it('agrees on random DNA up to length 10, half of it anagrams', () => {
    const random = new Random(1);
    const answers = Array.from({ length: 100 }, (_, trial) => {
      const x = random.sequence(random.int(1, 10));
      const y = trial % 2 ? random.shuffled(x).join('') : random.sequence(x.length);
      return checkPair(x, y, { inversion });
    });
    expect(new Set(answers).size).toBe(2);
  });

  it('agrees under every restriction of the operations', () => {
    const random = new Random(2);
    for (let trial = 0; trial < 200; trial++) {
      const rules = randomRules(random, inversion);
      const source = random.sequence(random.int(1, 10), random.pick(['AC', 'AT', 'ACGT']));
      const relatives = [...allRearrangements(source, rules).keys()];
      checkPair(random.pick(relatives), trial % 4 ? random.pick(relatives) : random.shuffled(source).join(''), rules);
    }
  });

  it('agrees where operations are long enough to be found by seeds', () => {
    const random = new Random(3);
    for (let trial = 0; trial < 30; trial++) {
      const rules = { inversion, minLength: random.int(7, 12) };
      const source = random.sequence(random.int(18, 26), random.pick(['AC', 'AAAT', 'ACGT']));
      const relatives = [...allRearrangements(source, rules).keys()];
      expect(checkPair(random.pick(relatives), trial % 2 ? source : random.pick(relatives), rules)).toBe(true);
    }
  });

  it('never loses a long operation that the other side spells in many pieces', () => {
    const random = new Random(6);
    for (let trial = 0; trial < 150; trial++) {
      const rules = { inversion };
      const source = random.sequence(random.int(40, 70));
      const sets = random
        .shuffled([70, random.pick([4, 16, 40])])
        .map((most) => randomOperations(source, most, random, rules));
      const [x, y] = sets.map((operations) => rearrange(source, operations, rules));
      const found = findAncestor(x, y, rules);
      expect(found.x.length + found.y.length).toBeLessThanOrEqual(sets.flat().length);
      expect(rearrange(y, found.y, rules)).toBe(found.common);
    }
  });

  it('finds the cheapest way with substitutions', () => {
    const random = new Random(4);
    for (let trial = 0; trial < 200; trial++) {
      const rules = trial % 2 ? { inversion } : randomRules(random, inversion);
      const x = random.sequence(random.int(1, 9));
      const y = random.sequence(x.length);
      const substitutionCost = random.pick([0.1, 0.4, 1, 1.5, 20]);
      const found = findTransformation(x, y, { ...rules, substitutionCost });
      expect(found.cost).toBeCloseTo(cheapestCost(allRearrangements(x, rules), y, substitutionCost), 9);
      expect(replay(x, found, rules)).toBe(y);
    }
  });

  it('finds every occurrence of a pattern', () => {
    const random = new Random(5);
    let occurrences = 0;
    for (let trial = 0; trial < 150; trial++) {
      const rules = trial % 2 ? { inversion } : randomRules(random, inversion);
      const alphabet = random.pick(['AC', 'ACGT']);
      const pattern = random.sequence(random.int(1, 7), alphabet);
      const text = random.sequence(random.int(0, 80), alphabet);
      const costs = random.pick([{}, { maxCost: 1 }, { maxCost: 2, substitutionCost: 0.75 }]);
      const reached = allRearrangements(pattern, rules);
      const expected = [];
      for (let start = 0; start + pattern.length <= text.length; start++) {
        const window = text.slice(start, start + pattern.length);
        const cost = cheapestCost(reached, window, costs.substitutionCost ?? Infinity);
        if (cost <= (costs.maxCost ?? pattern.length)) expected.push([start, cost, window]);
      }
      const found = [...searchPattern(pattern, text, { ...rules, ...costs })];
      expect(found.map((hit) => [hit.start, hit.cost, replay(pattern, hit, rules)])).toEqual(expected);
      occurrences += found.length;
    }
    expect(occurrences).toBeGreaterThan(500);
  });
});
