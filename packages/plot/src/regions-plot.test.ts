import { expect, test } from 'vitest';
import { regionsPlot } from './regions-plot';

const corners = (text) => text.split(' ').map((corner) => corner.split(','));
const upper = corners('0,1 1/2,4 0,4');
const picture = {
  bounds: ['2', '4'],
  regions: [
    { vertices: corners('0,0 2,0 2,4 1/2,4 0,1'), matches: 4, mismatches: 0, indels: 2, gaps: 2 },
    { vertices: upper, matches: 2, mismatches: 3, indels: 0, gaps: 0 },
  ],
};
const axes = ['mismatch', '<gap>'];

test('draws each region to scale, in a fill of its own, with its counts', () => {
  const svg = regionsPlot(picture, { axes });
  expect(svg).toContain('points="64,404 219,44 64,44"');
  expect(new Set(svg.match(/(?<=<polygon [^>]*fill=")[^"]+/g)).size).toBe(2);
  expect(svg).toContain('>1: 4/0/2/2<');
  expect(svg).not.toMatch(/<gap>|id="reference"/);
});

test("marks the reference's region, or the point where it is nearest to optimal", () => {
  const draw = (reference) => regionsPlot({ ...picture, reference }, { axes });
  expect(draw({ optimal: true, shortfall: '0', vertices: upper })).toMatch(
    /points="64,404 219,44 64,44"[^>]*id="reference"/,
  );
  expect(draw({ optimal: false, shortfall: '5/3', vertices: corners('0,1') })).toMatch(
    /<circle cx="64" cy="404".*5\/3 short/s,
  );
});
