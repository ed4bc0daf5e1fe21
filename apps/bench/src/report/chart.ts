import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Axis, Chart } from '../suite';

const COLOURS = ['#d55e00', '#0072b2', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555'];
const LEGEND = { width: 220, lineHeight: 18 };

function scale({ label, log }: Axis): Plot.ScaleOptions {
  return { label, grid: true, ...(log ? { type: 'log' } : { zero: true, nice: true }) };
}

/** A standalone SVG. Plot's own legend is HTML, so the series are named by text marks. */
export function renderChart({ title, x, y, points }: Chart): string {
  const series = [...new Set(points.map((point) => point.series))];
  const categories = [...new Set(points.map((point) => point.x).filter((value) => typeof value === 'string'))];
  const legend = series.map((name, index) =>
    Plot.text([`● ${name}`], {
      frameAnchor: 'right',
      textAnchor: 'start',
      dx: 16,
      dy: (index - series.length / 2) * LEGEND.lineHeight,
      fill: COLOURS[index % COLOURS.length],
    }),
  );
  const svg = Plot.plot({
    document: (parseHTML('<html></html>') as { document: Document }).document,
    width: 760,
    height: 320,
    marginTop: 52,
    marginLeft: 60,
    marginBottom: 44,
    marginRight: LEGEND.width,
    ariaLabel: title,
    x: categories.length > 0 ? { label: x.label, type: 'point', domain: categories } : scale(x),
    y: scale(y),
    color: { domain: series, range: COLOURS },
    marks: [
      Plot.text([title], { frameAnchor: 'top', dy: -44, fontWeight: 'bold' }),
      Plot.line(points, { x: 'x', y: 'y', stroke: 'series' }),
      Plot.dot(points, { x: 'x', y: 'y', fill: 'series' }),
      ...legend,
    ],
  });
  svg.setAttribute('style', 'background: white; color: black; font-size: 12px');
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${svg.outerHTML}\n`;
}
