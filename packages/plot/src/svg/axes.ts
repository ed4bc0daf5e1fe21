import { ticks } from 'd3-array';
import { element, label, labelWidth, pixels } from './elements';
import { INK } from './palette';

export interface Tick {
  /** In pixels. */
  at: number;
  text: string;
}

export type Scale = (value: number) => number;

export function linearScale([from, to]: readonly number[], [start, end]: readonly number[]): Scale {
  const factor = (end - start) / (to - from || 1);
  return (value) => start + (value - from) * factor;
}

/** About `count` round values from `from` to `to`. */
export function roundValues(from: number, to: number, count: number): number[] {
  return ticks(from, to, count);
}

/** `1,207,029`. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Tick marks and labels beside the line at `position`, on the given side of it. */
export function drawTicks(side: 'top' | 'bottom' | 'left', position: number, marks: readonly Tick[]): string {
  if (marks.length === 0) return '';
  const strokes = marks.map(({ at }) =>
    side === 'left'
      ? `M${pixels(position)} ${pixels(at)}h-4`
      : `M${pixels(at)} ${pixels(position)}v${side === 'top' ? -4 : 4}`,
  );
  const labels = marks.map(({ at, text }) =>
    side === 'left' ? label(position - 7, at + 4, text) : label(at, position + (side === 'top' ? -8 : 17), text),
  );
  return element('g', { 'text-anchor': side === 'left' ? 'end' : 'middle' }, [
    element('path', { d: strokes.join(''), stroke: INK }),
    ...labels,
  ]);
}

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
