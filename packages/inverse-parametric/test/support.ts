import { countRows, enumerateCounts, leastSumOfMaxima } from '@inv/conformance';
import Fraction from 'fraction.js';

export const NAMES = ['mismatch', 'gapExtend', 'gapOpen', 'inversionPenalty'];

export const exact = (value) => new Fraction(value ?? 0);
export const countsOf = (item) => [item.matches, item.mismatches, item.indels, item.gaps, item.inversions ?? 0];

export function scoreAt(counts, point) {
  return NAMES.reduce((score, name, axis) => score.sub(exact(point[name]).mul(counts[axis + 1])), exact(counts[0]));
}

export function bestAt(all, point) {
  return all.map((counts) => scoreAt(counts, point)).reduce((best, score) => (score.gt(best) ? score : best));
}

/** A random alignment of related letters, with flanks if it is local, and the counts of every alignment of its pair. */
export function randomCase(random, mode, columns) {
  const alphabet = random.pick(['AC', 'ACGT']);
  const rows = ['', ''];
  let cigar = '';
  for (let column = random.int(1, columns); column > 0; column--) {
    const op = random.pick('====XXID');
    const letter = random.pick(alphabet);
    rows[0] += op === 'I' ? '-' : letter;
    rows[1] += op === 'D' ? '-' : op === 'X' ? random.pick(alphabet.replace(letter, '')) : letter;
    cigar += `1${op}`;
  }
  const flank = () => (mode === 'local' ? random.sequence(random.int(0, 2), alphabet) : '');
  const [left, inner] = [[flank(), flank()], rows.map((row) => row.replaceAll('-', ''))];
  const [ref, query] = inner.map((letters, side) => left[side] + letters + flank());
  const [refStart, queryStart] = left.map(({ length }) => length);
  const [refEnd, queryEnd] = [refStart + inner[0].length, queryStart + inner[1].length];
  const blocks = [{ refStart, refEnd, queryStart, queryEnd, inverted: false, cigar }];
  return {
    reference: { ref, query, blocks },
    counts: countRows(rows[0], rows[1]),
    all: enumerateCounts(ref, query, { mode }),
  };
}

/** The least mean shortfall by the oracle. Fixed parameters are whole numbers or halves. */
export function oracleShortfall(cases, free, fixed = {}) {
  const groups = cases.map(({ counts, all }) =>
    all.map((other) => {
      const more = other.map((count, slot) => count - counts[slot]);
      return [scoreAt(more, fixed).mul(2).valueOf(), ...free.map((name) => -2 * more[NAMES.indexOf(name) + 1])];
    }),
  );
  const [numerator, denominator] = leastSumOfMaxima(groups);
  return new Fraction(numerator, 2 * denominator * cases.length).toFraction();
}

export function shortfallAt(cases, point) {
  const total = cases.reduce(
    (sum, { counts, all }) => sum.add(bestAt(all, point)).sub(scoreAt(counts, point)),
    exact(0),
  );
  return total.div(cases.length).toFraction();
}
