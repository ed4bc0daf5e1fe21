/** The boxes, rings and labels that mark inversions in a dot plot. */
import { element, label, labelWidth, tooltip } from '../svg/elements';
import { INVERTED } from '../svg/palette';
import type { Box, Frame } from './frame';
import type { Mark } from './scene';
import { MOST_LABELS } from './style';

/** An inversion that is drawn smaller than a ring gets one, so that 10 bp show on an axis of 5 Mb. */
const RING_RADIUS = 6;

function boxOf({ ref, query }: Mark, { view, x, y }: Frame): Box | undefined {
  const [left, right] = [Math.max(ref[0], view.ref[0]), Math.min(ref[1], view.ref[1])];
  const [low, high] = [Math.max(query[0], view.query[0]), Math.min(query[1], view.query[1])];
  if (left > right || low > high) return undefined;
  return { x: x(left), y: y(high), width: x(right) - x(left), height: y(low) - y(high) };
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function drawMarks(marks: readonly Mark[], frame: Frame): string[] {
  const boxes = marks.map((mark) => boxOf(mark, frame));
  const labelled = boxes.filter(Boolean).length <= MOST_LABELS;
  const [shapes, labels, taken] = [[] as string[], [] as string[], [] as Box[]];
  const ringed = new Set<string>();
  boxes.forEach((box, index) => {
    if (!box) return;
    const { size, place } = marks[index];
    const [cx, cy] = [box.x + box.width / 2, box.y + box.height / 2];
    const small = Math.max(box.width, box.height) < 2 * RING_RADIUS;
    const spot = `${Math.round(cx)} ${Math.round(cy)}`;
    if (small && ringed.has(spot)) return;
    if (small) ringed.add(spot);
    const shape = small ? { cx, cy, r: RING_RADIUS, 'stroke-width': 1.5 } : { ...box, 'stroke-width': 0.5 };
    const title = tooltip(`Inversion of ${size}: ${place}`);
    shapes.push(element(small ? 'circle' : 'rect', { ...shape, 'data-event': index }, [title]));
    if (!labelled) return;

    // Off the diagonal: below and to the right, or else above and to the left.
    const [reachX, reachY] = small ? [RING_RADIUS, RING_RADIUS - 2] : [box.width / 2 + 2, box.height / 2];
    const extent = { width: labelWidth(size), height: 12 };
    const free = [
      { x: cx + reachX, y: cy + reachY, ...extent },
      { x: cx - reachX - extent.width, y: cy - reachY - extent.height, ...extent },
    ].find((spot) => fits(spot, frame.area) && !taken.some((other) => overlap(spot, other)));
    if (!free) return;
    taken.push(free);
    labels.push(label(free.x + free.width / 2, free.y + 10, size));
  });
  return [
    element('g', { stroke: INVERTED, fill: INVERTED, 'fill-opacity': '0.08' }, shapes),
    element('g', { 'font-size': 11, 'text-anchor': 'middle' }, labels),
  ];
}

function fits(box: Box, area: Box): boolean {
  const across = box.x >= area.x && box.x + box.width <= area.x + area.width;
  return across && box.y >= area.y && box.y + box.height <= area.y + area.height;
}
