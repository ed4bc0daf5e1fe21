import { dataPath, hasData, plantInversions, Random, readPlainRecords, SIZE_CLASSES } from '@inv/conformance';
import { describe, expect, it } from 'vitest';
import { alignChecked, alignedShare, coresOf } from '../test/check';

const read = (name) => readPlainRecords(dataPath(`${name}.fa.gz`));
const alignPair = (ref, query) => alignChecked(read(ref), read(query));

describe.skipIf(!hasData)('real genomes, with no options', () => {
  it('finds the inversion between E. coli MG1655 and DH1', () => {
    const result = alignPair('bacteria/ecoli-MG1655', 'bacteria/ecoli-DH1');
    expect(result.alignments.reduce((a, b) => (a.score > b.score ? a : b)).strand).toBe('-');
    expect(alignedShare(result)).toBeGreaterThan(0.999);
    expect(coresOf(result)).toEqual([{ start: 1_207_028, end: 1_208_825 }]);
  });

  it('aligns the contigs of MG1655', () => {
    expect(alignedShare(alignPair('bacteria/ecoli-MG1655', 'bacteria/ecoli-MG1655-contigs'))).toBeGreaterThan(0.998);
  });

  it('finds both hairpin loops of S. aureus', () => {
    expect(alignPair('bacteria/saureus-COL', 'bacteria/saureus-N315').inversions).toMatchObject([
      { refStart: 1_072_242, refEnd: 1_072_248, homology: 16 },
      { refStart: 1_228_592, refEnd: 1_228_616, homology: 15 },
    ]);
  });

  it('aligns most of H. pylori', () => {
    expect(alignedShare(alignPair('bacteria/hpylori-G27', 'bacteria/hpylori-SJM180'))).toBeGreaterThan(0.93);
  });

  it('finds the hairpin loops of Magnolia', () => {
    const cores = coresOf(alignPair('plastid/magnolia-officinalis', 'plastid/magnolia-grandiflora'));
    expect(cores).toEqual(
      expect.arrayContaining([
        { start: 29_662, end: 29_671 },
        { start: 67_917, end: 67_929 },
        { start: 118_583, end: 118_591 },
        { start: 120_825, end: 120_834 },
      ]),
    );
  });

  it('finds inversions of every size planted in S. aureus', () => {
    const pair = plantInversions(
      read('bacteria/saureus-COL')[0].sequence,
      { perClass: 60, divergence: 0.01 },
      new Random(1),
    );
    const calls = coresOf(alignChecked(pair.ref, pair.query));
    const agree = (a, b) =>
      2 * (Math.min(a.end, b.end) - Math.max(a.start, b.start)) >= Math.max(a.end - a.start, b.end - b.start);
    for (const [least, most] of SIZE_CLASSES) {
      const planted = pair.inversions.filter(({ start, end }) => end - start >= least && end - start <= most);
      expect(planted.filter(({ core }) => calls.some((call) => agree(call, core))).length).toBeGreaterThanOrEqual(54);
    }
    expect(calls.filter((call) => !pair.inversions.some(({ core }) => agree(call, core))).length).toBeLessThanOrEqual(
      3,
    );
  });
});
