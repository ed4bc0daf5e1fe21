import { plantOverlappingOperations, Random, rearrange } from '@inv/conformance';
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { run, runJson, scratchFolder } from './run';

const { path, write } = scratchFolder();
const literal = (line: string) => ['ancestor', '--literal', ...line.split(' ')];
const inversionOf = (start, end) => ({ kind: 'inversion', start, end });

const random = new Random(40);
const [X, Y] = plantOverlappingOperations(random.sequence(240), 2, random);

describe('two sides', () => {
  it('reads files, and returns operations that give the common sequence', () => {
    const x = write('x.fa.gz', gzipSync(`>x\r\n${X.toLowerCase()}\r\n`));
    const found = runJson(['ancestor', x, '-', '-o', path('out.txt')], { input: `>y\n${Y}\n` });
    expect(found).toMatchObject({ schemaVersion: 1, exists: true });
    expect(found.x.length + found.y.length).toBe(4);
    expect([rearrange(X, found.x), rearrange(Y, found.y)]).toEqual([found.common, found.common]);
    const text = readFileSync(path('out.txt'), 'utf8');
    expect(text).toContain(`common  ${found.common.slice(80, 160)}\n`);
    expect(text).not.toContain('weak evidence');
  });

  it('answers no with exit code 0', () => {
    const expected = { schemaVersion: 1, exists: false, common: null, x: [], y: [] };
    expect(runJson(literal('CCAGGA AGACGC --inversion reverse'))).toEqual(expected);
  });

  it('warns that short operations are weak evidence', () => {
    const { stdout } = run(literal('ACGG CAGG --inversion reverse --operations translocations'));
    expect(stdout).toContain('x       ACGG\n        ><\ncommon  CAGG\ny       CAGG\n');
    expect(stdout).toContain('1 operation is shorter than 8 letters');
  });

  it.each([
    [12, true],
    [11, false],
  ])("lists %i of the 12 sequences of the paper's example", (limit, complete) => {
    const found = runJson(literal(`AGCTCA CAGATC --inversion reverse --list --limit ${limit}`));
    expect(new Set(found.ancestors.map(({ common }) => common)).size).toBe(limit);
    expect(found).toMatchObject({ exists: true, complete, ...found.ancestors[0] });
  });
});

describe('one side', () => {
  it('takes digits as letters', () => {
    const found = runJson(literal('00101 01001 --inversion reverse --one-sided'));
    expect(found).toMatchObject({ exists: true, common: '01001', x: [inversionOf(1, 3)], y: [], cost: 1 });
  });

  it('keeps U in a word that only looks like RNA', () => {
    const found = runJson(literal('cut cue --inversion reverse --substitution-cost 1'));
    expect(found).toMatchObject({ common: 'CUE', substitutions: [{ position: 2, from: 'T', to: 'E' }], cost: 1 });
  });

  it('draws a substitution inside an inversion', () => {
    const { stdout } = run(literal('GGAACAGACCAGG GGTGGTATGTTGG --substitution-cost 0.5'));
    expect(stdout).toContain('x  GGAACAGACCAGG\n     <------->\n         *\ny  GGTGGTATGTTGG\n');
    expect(stdout).toMatch(/inversion +3-11 +9\nx +C to A +7 /);
  });

  it('draws only the ends of an operation in a long sequence', () => {
    const x = `${'A'.repeat(1000)}C${random.sequence(1998)}C${'A'.repeat(1000)}`;
    const { stdout } = run(literal(`${x} ${rearrange(x, [inversionOf(1000, 3000)])} --one-sided`));
    expect(stdout.match(/[\d,]+(?= letters not drawn)/g)).toEqual(['960', '1,920', '960']);
    expect(stdout).toContain('1,001-3,000');
  });

  it('applies operations that are given 1-based', () => {
    const found = runJson(literal('AGCTCA --inversion reverse --apply inversion:1-2,translocation:3-6'));
    expect(found.result).toBe('GACACT');
  });
});

describe('search', () => {
  const pattern = write('pattern.fa', '>p\nAACAGACCAG\n');
  const text = write('text.fa', '>one\nNNAACAGACCAGNN\n>two\nNNNAAGGTCTGAGN\n');
  const search = ['ancestor', '--search', pattern, text, '--min-length', '6'];

  it('goes through every record', () => {
    expect(runJson([...search, '-o', path('hits.txt')])).toMatchObject({
      exists: true,
      complete: true,
      occurrences: [
        { record: 'one', start: 2, end: 12, cost: 0, operations: [] },
        { record: 'two', start: 3, end: 13, cost: 1, operations: [inversionOf(2, 8)] },
      ],
    });
    expect(readFileSync(path('hits.txt'), 'utf8')).toContain('two\t4-13\t1\tinversion 6-11\n');
  });

  it('says when it stopped at the limit', () => {
    expect(runJson([...search, '--limit', '1'])).toMatchObject({ complete: false, occurrences: [{ record: 'one' }] });
  });

  it('writes a whole document when there is no occurrence', () => {
    expect(runJson(literal('AAAA CCCCCC --search'))).toEqual({
      schemaVersion: 1,
      occurrences: [],
      exists: false,
      complete: true,
    });
  });

  // The larger budget finds more than the output's buffer holds.
  it.each([100, 30_000])('closes its list as incomplete when it gives up after %i steps', (steps) => {
    const args = [...literal(`AAAA ${'A'.repeat(20_000)} --search --max-steps ${steps}`), '-o', path('cut.json')];
    const { status, stdout, stderr } = run([...args, '--format', 'json']);
    expect([status, stderr, existsSync(path('cut.json'))]).toEqual([1, expect.stringContaining('Gave up'), false]);
    expect(JSON.parse(stdout)).toMatchObject({ exists: true, complete: false });
    expect(run(args).stdout).toMatch(/The first [\d,]+ occurrences. The search did not finish.\n$/);
  });

  it('writes nothing when it gives up before the first occurrence', () => {
    const { status, stdout } = run(literal(`AAAA ${'C'.repeat(1000)} --search --max-steps 100 --format json`));
    expect([status, stdout]).toEqual([1, '']);
  });
});

describe('failures', () => {
  it('gives up at the budget, with no answer and no file', () => {
    const { status, stdout, stderr } = run([...literal(`${X} ${Y} --max-steps 1000`), '-o', path('none.json')]);
    expect([status, stdout, existsSync(path('none.json'))]).toEqual([1, '', false]);
    expect(stderr).toMatch(/^inv: Gave up.*the answer is unknown/);
  });

  it('refuses a file of several sequences', () => {
    const two = write('two.fa', '>a\nAC\n>b\nCA\n');
    const { status, stderr } = run(['ancestor', two, two]);
    expect([status, stderr]).toEqual([1, `inv: ${two}: x must be one sequence, but there are several.\n`]);
  });

  it.each([
    ['ACGT ACG', 1, 'inv align'],
    ['ACGT --apply inversion:1-3,inversion:3-4', 1, 'overlap'],
    ['ACGT', 2, 'two sequences'],
    ['ACGT ACGT --min-length 3 --max-length 2', 2, 'above the greatest'],
    ['ACGT ACGT --search --substitution-cost 1', 2, '--max-cost'],
  ])('refuses %s', (line, expected, message) => {
    const { status, stdout, stderr } = run(literal(line));
    expect([status, stdout]).toEqual([expected, '']);
    expect(stderr).toContain(message);
  });
});
