import { expect, it } from 'vitest';
import { atLeast } from '../checks';
import { renderChart } from './chart';
import { renderPage } from './page';

const chart = {
  title: 'Cost',
  x: { label: 'Length', log: true },
  y: { label: 'Seconds' },
  points: [10, 100].map((x) => ({ series: 'inv', x, y: x * x })),
};

it('puts missed targets and the wins of peers before the suites', () => {
  const checks = [atLeast('Recall', 80, 95, '%'), atLeast('Speed', 2, 1, '×')];
  const report = { notes: [], tables: [], charts: [chart], checks, peerWins: ['LAST finds more.'] };
  const page = renderPage([{ name: 'demo', title: 'A demo', hardware: 'Two cores', report }]);
  const [front, section] = page.split('## A demo');
  expect(front).toMatch(/Two cores[^]*1 of 2[^]*Recall \| at least 95% \| 80%[^]*- LAST finds more\./);
  expect(front).not.toContain('Speed');
  expect(section).toContain('![Cost](benchmarks/demo-1.svg)');
});

it('draws a chart as a standalone SVG with its legend', () => {
  expect(renderChart(chart)).toMatch(/^<svg[^>]* xmlns=[^]*● inv/);
});
