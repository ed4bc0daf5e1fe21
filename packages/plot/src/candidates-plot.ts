import type { RecordSummary, Span, Strand } from '@inv/core-types';
import { toAxis } from './comparison/axis';
import type { DrawnBlock, PictureOptions } from './comparison/comparison';
import { drawFrame, frameOf, MARGIN, wholeView } from './comparison/frame';
import { formatInterval, sceneOf } from './comparison/scene';
import { widthOf } from './comparison/style';
import { drawTracks } from './comparison/tracks';
import { formatCount } from './svg/axes';
import { element, label, svgDocument, tooltip } from './svg/elements';
import { INVERTED, MUTED } from './svg/palette';

export interface CandidatesInput {
  ref: RecordSummary;
  query: RecordSummary;
  /** Best first. */
  candidates: readonly (Span & { score: number })[];
  /** The chosen path. */
  blocks: readonly DrawnBlock[];
  /** The strand of the chosen path. Default `+`. */
  strand?: Strand;
}

const SIDES = ['refStart', 'refEnd', 'queryStart', 'queryEnd'] as const;
const HALO = { stroke: 'white', 'stroke-width': 3, 'paint-order': 'stroke' };

/** The candidate inversions beside the alignment that chose among them (Schöniger and Waterman 1992, figure 4), as SVG. */
export function candidatesPlot(input: CandidatesInput, options: PictureOptions = {}): string {
  const { ref, query, candidates, blocks, strand = '+' } = input;
  const width = widthOf(options, 1040);
  const alignments = [{ ref: ref.name, query: query.name, strand, blocks }];
  const scene = sceneOf({ refs: [ref], queries: [query], alignments, inversions: [] }, 2 * width);
  const [left, right] = [0, width / 2].map((offset) => frameOf(wholeView(scene), width / 2, offset));
  const x = (position: number): number => left.x(toAxis(scene.ref.records[0], position));
  const y = (position: number): number => left.y(toAxis(scene.query.records[0], position));
  const best = candidates.reduce((most, { score }) => Math.max(most, score), 1);

  const [others, chosen] = [[] as string[], [] as string[]];
  candidates.forEach((candidate, index) => {
    const { refStart, refEnd, queryStart, queryEnd, score } = candidate;
    const [from, to] = strand === '+' ? [queryEnd, queryStart] : [queryStart, queryEnd];
    const ends = { x1: x(refStart), y1: y(from), x2: x(refEnd), y2: y(to) };
    const title = tooltip(`Candidate ${index + 1}: ${formatInterval(refStart, refEnd)}, score ${score}`);
    if (!blocks.some((block) => block.inverted && SIDES.every((side) => block[side] === candidate[side]))) {
      others.push(element('line', { ...ends, opacity: 0.2 + (0.8 * Math.max(0, score)) / best }, [title]));
      return;
    }
    const [labelX, labelY] = [(ends.x1 + ends.x2) / 2, (ends.y1 + ends.y2) / 2 - 4];
    const leftward = labelX > left.area.x + left.area.width / 2;
    const attributes = { ...HALO, 'text-anchor': leftward ? 'end' : 'start', dx: leftward ? -12 : 8 };
    chosen.push(element('line', { ...ends, stroke: INVERTED, 'stroke-width': 3 }, [title]));
    chosen.push(label(labelX, labelY, `no. ${index + 1}, score ${formatCount(score)}`, attributes));
  });

  const height = MARGIN.top + left.area.height + MARGIN.bottom;
  return svgDocument({ width, height, title: 'Candidate inversions and the chosen alignment' }, [
    label(left.area.x, MARGIN.top - 12, `(a) Candidate inversions: ${candidates.length}, darker for a higher score`),
    label(right.area.x, MARGIN.top - 12, '(b) The chosen alignment'),
    drawFrame(scene, left),
    drawFrame(scene, right),
    element('g', { stroke: MUTED }, others),
    ...chosen,
    drawTracks(scene.tracks, right),
  ]);
}
