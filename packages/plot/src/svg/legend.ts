import { element, label, labelWidth, pixels } from './elements';

export interface LegendEntry {
  text: string;
  colour: string;
  symbol: 'line' | 'ring' | 'box' | 'disc';
  /** Of a box's fill. */
  opacity?: number;
}

/** One row, whose baseline starts at `x`, `y`. */
export function drawLegend(x: number, y: number, entries: readonly LegendEntry[]): string {
  let left = x;
  const parts = entries.map(({ text, colour, symbol, opacity }) => {
    const symbols = {
      line: element('path', { d: `M${pixels(left)} ${pixels(y - 4)}h16`, stroke: colour, 'stroke-width': 2.5 }),
      ring: element('circle', { cx: left + 10, cy: y - 4, r: 5, fill: 'none', stroke: colour, 'stroke-width': 1.5 }),
      box: element('rect', { x: left, y: y - 9, width: 16, height: 10, fill: colour, 'fill-opacity': opacity }),
      disc: element('circle', { cx: left + 10, cy: y - 4, r: 6, fill: colour }),
    };
    const entry = symbols[symbol] + label(left + 21, y, text);
    left += 42 + labelWidth(text) * 0.8;
    return entry;
  });
  return element('g', {}, parts);
}
