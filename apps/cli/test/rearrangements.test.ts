/** `inv genome` from letters to events, through the real aligner. */
import {
  applyInversions,
  coreOf,
  dataPath,
  hasData,
  mutate,
  plantReversals,
  Random,
  readPlainRecords,
  reverseComplement,
  reverseSigned,
} from '@inv/conformance';
import { describe, expect, it } from 'vitest';
import { fasta } from './genomes';
import { runJson, scratchFolder } from './run';

const { write } = scratchFolder();
const random = new Random(11);
const REF = random.sequence(60_000);
const UNCHANGED = { events: [], reversalDistance: 0, dcjDistance: 0, breakable: true };

function compare(ref, query, ...flags: string[]) {
  const file = (name, records) =>
    write(`${name}.fa`, fasta(typeof records === 'string' ? { [name]: records } : records));
  return runJson(['genome', file('r', ref), file('q', query), ...flags]);
}

const invert = (sequence, start, end) => applyInversions(sequence, [{ start, end }]);
const rotate = (sequence, origin) => sequence.slice(origin) + sequence.slice(0, origin);
/** To the nearest 100: chance matches move a breakpoint by a few bases. */
const near = (position) => Math.round(position / 100) * 100;
const brief = ({ events }) =>
  events.map((e) => `${e.kind} ${near(e.refStart)}-${near(e.refEnd)} ${near(e.queryStart)}-${near(e.queryEnd)}`);

describe('strands', () => {
  const { start, end } = coreOf(REF, { start: 7000, end: 9000 });
  const query = invert(REF, start, end);

  it('the other strand is no event', () => {
    expect(compare(REF, reverseComplement(REF))).toMatchObject({ ...UNCHANGED, order: [1], flipped: ['q'] });
  });

  it('an inversion is the same with either or both genomes flipped, or the two swapped', () => {
    const [plain, mirrored] = [
      [start, end],
      [REF.length - end, REF.length - start],
    ];
    for (const [first, second, [refStart, refEnd], [queryStart, queryEnd]] of [
      [REF, reverseComplement(query), plain, mirrored],
      [reverseComplement(REF), reverseComplement(query), mirrored, mirrored],
      [reverseComplement(query), REF, mirrored, plain],
    ]) {
      expect(compare(first, second)).toMatchObject({
        order: [1, -2, 3],
        events: [{ kind: 'inversion', refStart, refEnd, queryStart, queryEnd }],
      });
    }
  });
});

describe('circles', () => {
  it('another origin is no event, on either strand', () => {
    for (const query of [rotate(REF, 17_000), reverseComplement(rotate(REF, 41_000))]) {
      expect(compare(REF, query, '--circular')).toMatchObject({ ...UNCHANGED, order: [1], graph: { score: 0 } });
    }
  });

  it('a header that says circular implies the flag', () => {
    const ref = write('r.gb', `LOCUS       r  60000 bp    DNA     circular BCT 01-JAN-2000\nORIGIN\n 1 ${REF}\n//\n`);
    expect(runJson(['genome', ref, write('q.fa', fasta({ q: rotate(REF, 17_000) }))])).toMatchObject(UNCHANGED);
  });

  it.each([
    ['the reference', invert(rotate(REF, 50_000), 8000, 13_000), 'inversion 58000-63000 8000-13000'],
    ['the query', rotate(invert(REF, 8000, 13_000), 10_000), 'inversion 8000-13000 58000-63000'],
    ['both', rotate(invert(rotate(REF, 50_000), 8000, 13_000), 10_000), 'inversion 58000-63000 58000-63000'],
    ['the reference, of 200 bp', invert(rotate(REF, 50_000), 9900, 10_100), 'inversion 59900-60100 9900-10100'],
  ])('an inversion across the origin of %s is one event', (_, query, event) => {
    expect(brief(compare(REF, query, '--circular'))).toEqual([event]);
  });

  it("a plastid's flipped small region is the smaller arc, with the repeat as its homology", () => {
    const [large, repeat, small] = [
      `A${random.sequence(39_998)}A`,
      random.sequence(12_000),
      `C${random.sequence(7998)}C`,
    ];
    const plastid = (middle) => large + repeat + middle + reverseComplement(repeat);
    for (const origin of [0, 20_000]) {
      expect(compare(plastid(small), rotate(plastid(reverseComplement(small)), origin), '--circular')).toMatchObject({
        reversalDistance: 1,
        events: [{ kind: 'inversion', refStart: 52_000, refEnd: 60_000, homology: 12_000 }],
      });
    }
  });
});

it('shuffled and flipped contigs are no rearrangement, and an unrelated plasmid is listed', () => {
  const cuts = [0, 9000, 9001, 9011, 21_000, 21_300, 38_000, 52_000, 60_000];
  const contigs = cuts.slice(1).map((end, index) => {
    const letters = REF.slice(cuts[index], end);
    return [`contig_${index}`, index % 2 === 0 ? letters : reverseComplement(letters)];
  });
  const draft = Object.fromEntries(random.shuffled([...contigs, ['plasmid', random.sequence(4000)]]));
  for (const flags of [[], ['--circular']]) {
    const result = compare(REF, draft, ...flags);
    expect(result).toMatchObject(UNCHANGED);
    expect(result.unaligned.queries.toSorted()).toEqual(['contig_1', 'contig_2', 'plasmid']);
  }
  expect(compare(draft, REF)).toMatchObject({ ...UNCHANGED, unaligned: { refs: expect.arrayContaining(['plasmid']) } });
});

describe('events', () => {
  const insert = (sequence, at, letters) => sequence.slice(0, at) + letters + sequence.slice(at);
  const piece = REF.slice(10_000, 13_000);

  it.each([
    ['an inverted copy', insert(REF, 40_000, reverseComplement(piece)), ['duplication 10000-13000 40000-43000']],
    [
      'an inverted copy beside its original',
      insert(REF, 13_000, reverseComplement(piece)),
      ['duplication 10000-13000 13000-16000'],
    ],
    ['a moved piece', insert(REF.replace(piece, ''), 40_000, piece), ['translocation 10000-13000 40000-43000']],
    [
      'an inversion that holds an insertion',
      insert(invert(REF, 10_000, 16_000), 12_000, random.sequence(2000)),
      ['inversion 10000-16000 10000-18000', 'insertion 14000-14000 12000-14000'],
    ],
    [
      'runs of N beside and inside an inversion',
      [9000, 12_000].reduce(
        (letters, at) => letters.slice(0, at) + 'N'.repeat(200) + letters.slice(at + 200),
        invert(REF, 10_000, 16_000),
      ),
      ['inversion 10000-16000 10000-16000'],
    ],
  ])('%s', (_, query, events) => {
    expect(brief(compare(REF, query))).toEqual(events);
  });

  it('a tandem copy is a duplication', () => {
    const { events } = compare(REF, insert(REF, 13_000, piece));
    expect(events.map((event) => [event.kind, near(event.refStart), near(event.refEnd)])).toEqual([
      ['duplication', 10_000, 13_000],
    ]);
  });

  it.each([
    ['nested', [20_000, 26_000], [1, -4, 3, -2, 5]],
    ['overlapping', [20_000, 45_000], [1, -3, -4, 2, 5]],
  ])('two %s reversals give the signed order and distance 2', (_, [start, end], order) => {
    const result = compare(REF, mutate(invert(invert(REF, 10_000, 35_000), start, end), 0.01, random));
    expect(result).toMatchObject({
      order,
      reversalDistance: 2,
      events: [{ kind: 'inversion' }, { kind: 'inversion' }],
    });
    expect(result.scenario.reduce(reverseSigned, order)).toEqual([1, 2, 3, 4, 5]);
  });
});

describe.skipIf(!hasData)('real genomes', () => {
  const real = (ref, query) => runJson(['genome', dataPath(ref), dataPath(query), '--circular']);
  const ofKind = ({ events }, kind, longerThan = 0) =>
    events.filter((event) => event.kind === kind && event.refEnd - event.refStart > longerThan);
  const about = (refStart, refEnd) => ({ refStart: expect.closeTo(refStart, -3), refEnd: expect.closeTo(refEnd, -3) });

  it('MG1655 and DH1 differ by one inversion and no long translocation', () => {
    const result = real('bacteria/ecoli-MG1655.fa.gz', 'bacteria/ecoli-DH1.fa.gz');
    expect(ofKind(result, 'inversion')).toMatchObject([{ refStart: 1_207_028, refEnd: 1_208_825 }]);
    expect(ofKind(result, 'translocation', 5000)).toEqual([]);
  });

  it('MG1655 and its own contigs differ by neither', () => {
    const result = real('bacteria/ecoli-MG1655.fa.gz', 'bacteria/ecoli-MG1655-contigs.fa.gz');
    expect([...ofKind(result, 'inversion'), ...ofKind(result, 'translocation', 5000)]).toEqual([]);
    expect(result.blocks.length).toBeGreaterThan(50);
  });

  it('sunflower has the nested inversion, and its small single-copy region is flipped', () => {
    const result = real('plastid/tobacco.gb.gz', 'plastid/sunflower.gb.gz');
    expect(ofKind(result, 'inversion', 1000)).toMatchObject([
      about(9463, 32_206),
      about(28_327, 32_206),
      about(112_000, 130_500),
    ]);
  });

  it('rice has two overlapping inversions, and none from its two repeats', () => {
    expect(real('plastid/tobacco.gb.gz', 'plastid/rice.gb.gz')).toMatchObject({
      order: [1, 4, -2, -3],
      reversalDistance: 2,
    });
  });

  it('the sea star has 4.4 kb reversed', () => {
    expect(ofKind(real('mito/urchin.fa', 'mito/seastar.fa'), 'inversion', 100)).toMatchObject([about(1353, 5743)]);
  });

  it('twenty overlapping reversals in S. aureus give the true order and its distance', () => {
    const [{ sequence: ref }] = readPlainRecords(dataPath('bacteria/saureus-COL.fa.gz'));
    const { query, order } = plantReversals(ref, { count: 20, leastLength: 10_000, leastBlock: 1000 }, new Random(1));
    const { reversalDistance } = runJson(['order', '--literal', order.join(' ')]).comparisons[0];
    expect(order).toHaveLength(41);
    expect(compare(ref, mutate(query, 0.01, random))).toMatchObject({ order, reversalDistance });
  });
});
