/** The square of a dot plot, with the reference across and the query up. */
import { drawTicks, linearScale, type Scale } from '../svg/axes';
import { element, label, labelWidth, pixels } from '../svg/elements';
import { INK, MUTED, RULE } from '../svg/palette';
import { markAxis, type Range } from './axis';
import type { Scene } from './scene';

export interface View {
  ref: Range;
  query: Range;
}

/** In pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Frame {
  view: View;
  area: Box;
  x: Scale;
  y: Scale;
}

export const MARGIN = { left: 92, top: 34, right: 28, bottom: 62 } as const;

export function wholeView({ ref, query }: Pick<Scene, 'ref' | 'query'>): View {
  return { ref: [0, ref.length], query: [0, query.length] };
}

/** `width` includes the margins. */
export function frameOf(view: View, width: number, left = 0): Frame {
  const side = width - MARGIN.left - MARGIN.right;
  const area = { x: left + MARGIN.left, y: MARGIN.top, width: side, height: side };
  const x = linearScale(view.ref, [area.x, area.x + side]);
  return { view, area, x, y: linearScale(view.query, [area.y + side, area.y]) };
}

function upright(x: number, y: number, text: string, fill?: string): string {
  return label(-y, x, text, { transform: 'rotate(-90)', fill });
}

export function drawFrame({ ref, query }: Scene, { view, area, x, y }: Frame): string {
  const [side, right, bottom] = [area.width, area.x + area.width, area.y + area.height];
  const across = markAxis(ref, 'Reference', view.ref, x, 100);
  const up = markAxis(query, 'Query', view.query, y, 100);
  const borders = [
    ...across.borders.map((at) => `M${pixels(at)} ${area.y}v${side}`),
    ...up.borders.map((at) => `M${area.x} ${pixels(at)}h${side}`),
  ];
  const tickWidth = Math.max(0, ...up.ticks.map(({ text }) => labelWidth(text)));
  return element('g', {}, [
    borders.length > 0 ? element('path', { d: borders.join(''), stroke: RULE }) : '',
    element('rect', { ...area, fill: 'none', stroke: INK }),
    drawTicks('bottom', bottom, across.ticks),
    drawTicks('left', area.x, up.ticks),
    element('g', { 'text-anchor': 'middle' }, [
      ...across.names.map(({ at, text }) => label(at, bottom + 33, text, { fill: MUTED })),
      ...up.names.map(({ at, text }) => upright(right + 15, at, text, MUTED)),
      label(area.x + side / 2, bottom + (across.names.length > 0 ? 52 : 40), across.title),
      upright(area.x - Math.min(MARGIN.left - 12, tickWidth + 20), area.y + side / 2, up.title),
    ]),
  ]);
}
