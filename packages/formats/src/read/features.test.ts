import { expect, it } from 'vitest';
import { parseLocation } from './features';

it.each([
  ['7', '+', '6-7'],
  ['<1..>20', '+', '0-20'],
  ['complement(5..9)', '-', '4-9'],
  ['join(1..3, 7..9,20..30)', '+', '0-3 6-9 19-30'],
  ['complement(join(1..3,7..9))', '-', '0-3 6-9'],
  ['order(complement(7..9),1..3)', '-', '6-9 0-3'],
  ['join(U18267.1:1..270,4..8)', '+', '3-8'],
  ['one-of(18,19)..22', '+', '17-22'],
  ['(3.5)..22', '+', '2-22'],
  ['12^13', '+', ''],
])('reads the location %s', (location, strand, parts) => {
  const parsed = parseLocation(location);
  expect([parsed.strand, parsed.parts.map((part) => part.join('-')).join(' ')]).toEqual([strand, parts]);
});
