/** The plane of two scoring parameters, cut into the regions where one alignment stays optimal. */
import { drawTicks, linearScale, roundValues } from './svg/axes';
import { element, label, labelWidth, pixels, svgDocument, tooltip } from './svg/elements';
import { drawLegend } from './svg/legend';
import { COLOURS, INK, MUTED } from './svg/palette';

/** The part of a result of `decomposePlane` that is drawn. A vertex is two exact numbers, such as `5/3`. */
export interface RegionsInput {
  bounds: readonly string[];
  regions: readonly {
    vertices: readonly (readonly string[])[];
    matches: number;
    mismatches: number;
    indels: number;
    gaps: number;
  }[];
  reference?: { optimal: boolean; shortfall: string; vertices: readonly (readonly string[])[] };
}

export interface RegionsPlotOptions {
  /** The titles of the x axis and the y axis. */
  axes: readonly string[];
}

const [LEFT, TOP, WIDTH, HEIGHT] = [64, 44, 620, 480];
const FILLS = ['#DCECF7', '#D9F0E9', '#FBF0D6', '#F4E4EE', '#EEEEEE', '#C4E0F3'];

function toNumber(exact: string): number {
  const [numerator, denominator = '1'] = exact.split('/');
  return Number(numerator) / Number(denominator);
}

/** Regions that share a corner get different fills, as far as the fills go. */
function chooseFills(regions: RegionsInput['regions']): string[] {
  const usedAt = new Map<string, string[]>();
  return regions.map(({ vertices }, index) => {
    const corners = vertices.map(String);
    const taken = new Set(corners.flatMap((corner) => usedAt.get(corner) ?? []));
    const fill = FILLS.find((candidate) => !taken.has(candidate)) ?? FILLS[index % FILLS.length];
    for (const corner of corners) usedAt.set(corner, [...(usedAt.get(corner) ?? []), fill]);
    return fill;
  });
}

/** The first of the texts that fits in the middle of the convex polygon, if any does. */
function labelWithin(points: readonly number[][], texts: readonly string[]): string {
  const [x, y] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const fits = (text: string): boolean =>
    points.every(([fromX, fromY], index) => {
      const [toX, toY] = points[(index + 1) % points.length];
      const [alongX, alongY] = [toX - fromX, toY - fromY];
      const room = Math.abs(alongX * (y - fromY) - alongY * (x - fromX));
      return room >= (Math.abs(alongY) * labelWidth(text)) / 2 + Math.abs(alongX) * 6;
    });
  const text = texts.find(fits);
  return text === undefined ? '' : label(x, y + 4, text, { 'text-anchor': 'middle' });
}

function pointList(points: readonly number[][]): string {
  return points.map((point) => point.map(pixels).join()).join(' ');
}

function drawReference({ optimal, shortfall }: NonNullable<RegionsInput['reference']>, points: number[][]): string[] {
  const colour = optimal ? COLOURS.vermilion : COLOURS.blue;
  const outline = { id: 'reference', stroke: colour, 'stroke-width': 3, fill: colour, 'fill-opacity': '0.2' };
  const mark =
    points.length === 1
      ? element('circle', { cx: points[0][0], cy: points[0][1], r: 6, ...outline })
      : element('polygon', {
          points: pointList(points),
          'stroke-linejoin': 'round',
          'pointer-events': 'none',
          ...outline,
        });
  const text = optimal ? 'the reference is optimal' : `the reference is nearest to optimal, ${shortfall} short`;
  return [mark, drawLegend(LEFT, TOP + HEIGHT + 62, [{ text, colour, symbol: points.length === 1 ? 'ring' : 'line' }])];
}

/** Returns an SVG file. Regions are numbered from 1, and show their counts where there is room, or under the pointer. */
export function regionsPlot(input: RegionsInput, options: RegionsPlotOptions): string {
  const { bounds, regions, reference } = input;
  const { axes } = options;
  const [right, top] = bounds.map(toNumber);
  const toX = linearScale([0, right], [LEFT, LEFT + WIDTH]);
  const toY = linearScale([0, top], [TOP + HEIGHT, TOP]);
  const place = (vertices: readonly (readonly string[])[]): number[][] =>
    vertices.map(([x, y]) => [toX(toNumber(x)), toY(toNumber(y))]);
  const fills = chooseFills(regions);
  const drawn = regions.map(({ vertices, matches, mismatches, indels, gaps }, index) => {
    const points = place(vertices);
    const hint = tooltip(
      `Region ${index + 1}: matches ${matches}, mismatches ${mismatches}, indels ${indels}, gaps ${gaps}`,
    );
    return {
      shape: element('polygon', { points: pointList(points), fill: fills[index], stroke: MUTED, 'stroke-width': 0.5 }, [
        hint,
      ]),
      name: labelWithin(points, [`${index + 1}: ${matches}/${mismatches}/${indels}/${gaps}`, `${index + 1}`]),
    };
  });
  const marks = (end: number, scale: (value: number) => number): { at: number; text: string }[] =>
    roundValues(0, end, 8).map((value) => ({ at: scale(value), text: String(value) }));
  const title = 'Regions where one alignment stays optimal';
  const middle = { 'text-anchor': 'middle' };
  return svgDocument({ width: LEFT + WIDTH + 24, height: TOP + HEIGHT + (reference ? 76 : 52), title }, [
    label(LEFT, 18, title, { 'font-weight': 'bold' }),
    label(LEFT, 34, 'region: matches/mismatches/indels/gaps', { fill: MUTED }),
    ...drawn.map(({ shape }) => shape),
    element('rect', { x: LEFT, y: TOP, width: WIDTH, height: HEIGHT, fill: 'none', stroke: INK }),
    ...(reference ? drawReference(reference, place(reference.vertices)) : []),
    ...drawn.map(({ name }) => name),
    drawTicks('bottom', TOP + HEIGHT, marks(right, toX)),
    drawTicks('left', LEFT, marks(top, toY)),
    label(LEFT + WIDTH / 2, TOP + HEIGHT + 38, axes[0], middle),
    label(0, 0, axes[1], { ...middle, transform: `translate(18 ${TOP + HEIGHT / 2}) rotate(-90)` }),
  ]);
}
