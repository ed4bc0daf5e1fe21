import { align } from '@inv/align';
import { dataPath, hasData, plantInversions, Random } from '@inv/conformance';
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT, run, scratchFolder } from './run';
import { findTool } from './tools';

const executablePath = findTool('chromium') ?? findTool('chromium-browser');
const { path, write } = scratchFolder();
const PATIENCE = { timeout: 30_000 };

/** Engines may differ in the last bit of Math.exp and Math.pow. */
function withRoundedEvalues(result) {
  const inversions = result.inversions.map((event) => ({ ...event, evalue: event.evalue.toPrecision(10) }));
  return { ...result, inversions };
}

describe.skipIf(!executablePath)('in Chromium', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser.close());

  /** `trouble` gathers every error, dialog, and request for anything but the file itself. */
  async function open(file: string) {
    const url = pathToFileURL(file).href;
    const page = await browser.newPage({ offline: true, viewport: { width: 1400, height: 900 } });
    const trouble: string[] = [];
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('dialog', (dialog) => trouble.push(dialog.message()));
    page.on('request', (request) => request.url() === url || trouble.push(request.url()));
    await page.goto(url);
    return { page, trouble };
  }

  function output(name: string, args: string[]) {
    const { status, stderr } = run([...args, '-o', path(name)]);
    expect(status, stderr).toBe(0);
    return path(name);
  }

  const random = new Random(1);
  const pair = plantInversions(random.sequence(60_000), { perClass: 1, divergence: 0 }, random);
  const name = '</script><img/src=x/onerror=alert(1)>&"';
  const files = [write('ref.fa', `>${name}\n${pair.ref}\n`), write('query.fa', `>q\n${pair.query}\n`)];

  it('the report sorts, shows the bases of a clicked event, and zooms', async () => {
    const { page, trouble } = await open(output('report.html', ['align', ...files]));
    expect(await page.textContent('h1')).toBe(`q against ${name}`);

    const cores = pair.inversions.map(({ core }) => core).sort((a, b) => a.end - a.start - (b.end - b.start));
    await page.click('th:has-text("Length")');
    const starts = await page.locator('tbody td:first-child').allTextContents();
    expect(starts).toEqual(cores.map(({ start }) => (start + 1).toLocaleString('en')));

    const plot = () => page.innerHTML('#plot');
    const whole = await plot();
    await page.click('tbody tr:nth-child(2)');
    const inverted = await page.locator('#detail pre').first().locator('mark').allTextContents();
    const rows = [0, 2].map((row) => inverted.filter((_, index) => index % 3 === row).join(''));
    expect(rows).toEqual(Array(2).fill(pair.ref.slice(cores[1].start, cores[1].end)));
    expect(await page.textContent('#detail')).toMatch(/With the inversion.* 0 mismatches, 0 gaps.*Without it/s);

    const width = async () => Number(await page.getAttribute('#plot rect.chosen', 'width'));
    const before = await width();
    await page.hover('#plot rect.chosen');
    await page.mouse.wheel(0, -250);
    await expect.poll(width, PATIENCE).toBeCloseTo(2 * before, 0);
    await page.click('#zoom-out');
    await expect.poll(width, PATIENCE).toBeCloseTo(before, 0);

    await page.click('#reset');
    await expect.poll(async () => (await plot()).replace(' class="chosen"', ''), PATIENCE).toBe(whole);
    await page.click('#plot [data-event="0"]');
    expect(await page.getAttribute('tr.chosen', 'data-event')).toBe('0');

    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^<svg .*Inversion of/s);
    expect(trouble).toEqual([]);
  });

  it.skipIf(!hasData).each(['align', 'genome'])('the report of inv %s opens for two genomes', async (command) => {
    const genomes = ['G27', 'SJM180'].map((strain) => dataPath(`bacteria/hpylori-${strain}.fa.gz`));
    const { page, trouble } = await open(output(`${command}.html`, [command, ...genomes]));
    await page.click('tbody tr');
    await page.waitForSelector('#plot .chosen');
    expect(await page.textContent('#detail h2')).toMatch(/^Inversion at /);
    expect(trouble).toEqual([]);
  });

  it.each([
    ['dot plot', ['align', ...files], 'short inversion'],
    ['ribbon plot', ['align', ...files, '--picture', 'ribbon'], name],
    ['genome', ['genome', ...files, '--picture', 'ribbon'], name],
    ['block order', ['genome', ...files, '--picture', 'tree'], 'breakable'],
    [
      'candidates',
      ['align', 'examples/saureus-COL.fa', 'examples/saureus-N315.fa', '--picture', 'candidates'],
      'Candidate 1',
    ],
    ['graph', ['graph', '--literal', 'ACCGTAGTG', 'ACCACTACG'], 'red edge'],
    ['break tree', ['order', '--literal', '1 -3 -2 4'], '3 … 2'],
  ])('the picture of the %s is valid SVG', async (kind, args, text) => {
    const { page, trouble } = await open(output(`${kind}.svg`, args));
    expect(await page.locator('parsererror').count()).toBe(0);
    expect(await page.textContent(':root')).toContain(text);
    expect(trouble).toEqual([]);
  });

  it('a bundle of @inv/align gives the same results as Node', async () => {
    await build({
      stdin: { contents: "export { align } from '@inv/align';", resolveDir: join(ROOT, 'apps/cli') },
      bundle: true,
      platform: 'browser',
      globalName: 'inv',
      outfile: path('bundle.js'),
    });
    const { page, trouble } = await open(
      write('bundle.html', '<!doctype html><meta charset="utf-8"><script src="bundle.js"></script>'),
    );
    const short = plantInversions(
      random.sequence(400),
      { perClass: 2, divergence: 0.02, sizeClasses: [[30, 60]] },
      random,
    );
    for (const [{ ref, query, inversions }, method] of [
      [pair, 'seeded'],
      [short, 'exact'],
    ]) {
      const expected = align(ref, query, { method });
      expect(expected.inversions).toHaveLength(inversions.length);
      const actual = await page.evaluate((args) => globalThis.inv.align(...args), [ref, query, { method }]);
      expect(withRoundedEvalues(actual)).toEqual(withRoundedEvalues(expected));
    }
    expect(trouble).toEqual([pathToFileURL(path('bundle.js')).href]);
  });
});
