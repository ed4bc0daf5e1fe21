/** The dot plot, drawn again from its scene whenever the view changes. */
import { fromAxis, type Axis, type Range } from '../../comparison/axis';
import { drawDotPlot } from '../../comparison/dot-plot';
import { MARGIN, wholeView } from '../../comparison/frame';
import type { Mark, Scene } from '../../comparison/scene';
import { formatCount } from '../../numbers';
import { find } from './dom';

const WIDTH = 640;
const SIDE = WIDTH - MARGIN.left - MARGIN.right;
const FEWEST_BASES = 20;
/** A press that moves fewer pixels than this is a click. */
const CLICK_SLOP = 4;

function inside(start: number, span: number, { length }: Axis): Range {
  const from = Math.max(0, Math.min(start, length - span));
  return [from, Math.min(length, from + span)];
}

function spanOf([from, to]: Range): number {
  return to - from;
}

function describe({ records }: Axis, place: number): string {
  const record = records.findLast(({ offset }) => offset <= place);
  return record ? `${record.name} ${formatCount(Math.floor(fromAxis(record, place)) + 1)}` : '';
}

export class Plot {
  private readonly holder = find('#plot');
  private readonly scene: Scene;
  private view;
  private chosen = -1;
  private drawing = false;

  constructor(scene: Scene, onChoose: (event: number) => void) {
    this.scene = scene;
    this.view = wholeView(scene);
    this.listenToButtons();
    this.listenToPointer(onChoose);
    this.draw();
  }

  /** Shows an event, with as much again on each side. */
  focus(index: number, { ref, query }: Mark): void {
    const span = Math.max(3 * spanOf(ref), 3 * spanOf(query), 5 * FEWEST_BASES);
    const around = ([from, to]: Range, axis: Axis): Range => inside((from + to - span) / 2, span, axis);
    this.chosen = index;
    this.show(around(ref, this.scene.ref), around(query, this.scene.query));
  }

  private show(ref: Range, query: Range): void {
    this.view = { ref, query };
    if (this.drawing) return;
    this.drawing = true;
    requestAnimationFrame(() => {
      this.draw();
    });
  }

  private draw(): void {
    this.drawing = false;
    this.holder.innerHTML = drawDotPlot(this.scene, WIDTH, this.view);
    this.holder.querySelector(`[data-event="${this.chosen}"]`)?.classList.add('chosen');
  }

  /** The point at the shares `across` and `up` of the view stays where it is. */
  private zoom(factor: number, across = 0.5, up = 0.5): void {
    const scaled = (range: Range, share: number, axis: Axis): Range => {
      const span = Math.max(FEWEST_BASES, spanOf(range) * factor);
      return inside(range[0] + share * (spanOf(range) - span), span, axis);
    };
    this.show(scaled(this.view.ref, across, this.scene.ref), scaled(this.view.query, up, this.scene.query));
  }

  private sharesAt({ clientX, clientY }: MouseEvent): [across: number, up: number] {
    const { left, top, width } = this.holder.getBoundingClientRect();
    const scale = WIDTH / width;
    return [((clientX - left) * scale - MARGIN.left) / SIDE, 1 - ((clientY - top) * scale - MARGIN.top) / SIDE];
  }

  private listenToButtons(): void {
    find('#zoom-in').onclick = () => {
      this.zoom(1 / 2);
    };
    find('#zoom-out').onclick = () => {
      this.zoom(2);
    };
    find('#reset').onclick = () => {
      const { ref, query } = wholeView(this.scene);
      this.show(ref, query);
    };
    find('#save').onclick = () => {
      const href = `data:image/svg+xml,${encodeURIComponent(drawDotPlot(this.scene, WIDTH, this.view))}`;
      Object.assign(document.createElement('a'), { href, download: 'dot-plot.svg' }).click();
    };
  }

  private listenToPointer(onChoose: (event: number) => void): void {
    const inPlot = (shares: number[]): boolean => shares.every((share) => share >= 0 && share < 1);
    let press: { event: PointerEvent; view: Plot['view']; dragged: boolean } | undefined;

    this.holder.onwheel = (event) => {
      const shares = this.sharesAt(event);
      if (!inPlot(shares)) return;
      event.preventDefault();
      this.zoom(2 ** ((event.deltaY * (event.deltaMode === 0 ? 1 : 30)) / 250), ...shares);
    };
    this.holder.onpointerdown = (event) => {
      if (event.button !== 0) return;
      press = { event, view: this.view, dragged: false };
      this.holder.setPointerCapture(event.pointerId);
    };
    this.holder.onpointermove = (event) => {
      const [across, up] = this.sharesAt(event);
      const { ref, query } = press?.view ?? this.view;
      if (!press) {
        const refPlace = describe(this.scene.ref, ref[0] + across * spanOf(ref));
        const queryPlace = describe(this.scene.query, query[0] + up * spanOf(query));
        find('#pointer').textContent = inPlot([across, up]) ? `At ${refPlace} and ${queryPlace}.` : '';
        return;
      }
      const [fromAcross, fromUp] = this.sharesAt(press.event);
      press.dragged ||= Math.hypot(across - fromAcross, up - fromUp) * SIDE > CLICK_SLOP;
      if (!press.dragged) return;
      this.show(
        inside(ref[0] + (fromAcross - across) * spanOf(ref), spanOf(ref), this.scene.ref),
        inside(query[0] + (fromUp - up) * spanOf(query), spanOf(query), this.scene.query),
      );
    };
    this.holder.onpointerup = () => {
      const index = press?.dragged === false ? (press.event.target as SVGElement).dataset.event : undefined;
      press = undefined;
      if (index !== undefined) onChoose(Number(index));
    };
    this.holder.onpointercancel = () => (press = undefined);
  }
}
