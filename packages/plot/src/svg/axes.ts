import { ticks } from 'd3-array';
import { element, label, pixels } from './elements';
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
