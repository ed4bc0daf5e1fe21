import { applyInversions, Random } from '@inv/conformance';
import { compileModel, encode, invertCodes, scoreCigar } from '@inv/core-types';
import { describe, expect, it } from 'vitest';
import { LANE_EDGES, MOST_IN_16_BITS, randomCases } from '../../test/cases';
import { plainPlacement } from '../../test/twins';
import { placeBreakpoints } from './place';

function rescorePlacement({ start, end, flankBefore, head, tail, flankAfter }, first, second, model) {
  const flank = (open, cigar, ref, query) => (open ? 0 : scoreCigar(cigar, ref, query, model.direct));
  const inside = (cigar, ref, query) => scoreCigar(cigar, ref, invertCodes(query, model), model.inverted);
  return (
    flank(first.open, flankBefore, first.ref.subarray(0, start.ref), first.query.subarray(0, start.query)) +
    inside(head, first.ref.subarray(start.ref), second.query.subarray(0, end.query)) +
    inside(tail, second.ref.subarray(0, end.ref), first.query.subarray(start.query)) +
    flank(second.open, flankAfter, second.ref.subarray(end.ref), second.query.subarray(end.query))
  );
}

describe('placeBreakpoints', () => {
  it('agrees with trying all four coordinates, and takes the narrowest of equals', () => {
    let wide = 0;
    for (const { ref, query, model, random, replay } of randomCases(1, 700, LANE_EDGES)) {
      const [row, column] = [random.int(0, ref.length), random.int(0, query.length)];
      const first = { ref: ref.subarray(0, row), query: query.subarray(0, column), open: random.chance(0.2) };
      const second = { ref: ref.subarray(row), query: query.subarray(column), open: random.chance(0.2) };
      const label = `cut at ${row}, ${column}, open ${first.open}, ${second.open}: ${replay}`;
      const placement = placeBreakpoints(first, second, model);
      const { score, start, end } = placement;
      expect({ score, width: end.query - start.query }, label).toEqual(plainPlacement(first, second, model));
      expect(rescorePlacement(placement, first, second, model) + 0, label).toBe(score);
      if (Math.abs(score) > MOST_IN_16_BITS) wide++;
    }
    expect(wide).toBeGreaterThan(20);
  });

  it('finds both ends of a planted inversion that lies off centre in its windows', () => {
    const model = compileModel();
    const random = new Random(2);
    // The letters at the two ends do not pair, so there is no stem to shift along.
    const letters = `${random.sequence(29)}AA${random.sequence(298)}AA${random.sequence(69)}`;
    const [ref, query] = [letters, applyInversions(letters, [{ start: 30, end: 330 }])].map((one) =>
      encode(one, model),
    );
    // The middle is 50–280 of the reference, and so 80–310 of the query.
    const first = { ref: ref.subarray(0, 50), query: query.subarray(0, 80) };
    const second = { ref: ref.subarray(280), query: query.subarray(310) };
    expect(placeBreakpoints(first, second, model)).toMatchObject({
      score: 2 * 170,
      start: { ref: 30, query: 30 },
      end: { ref: 50, query: 20 },
    });
  });
});
