import { label, svgDocument } from '../svg/elements';
import { drawLegend } from '../svg/legend';
import { MUTED } from '../svg/palette';
import { comparisonOf, type Drawable, type PictureOptions } from './comparison';
import { drawFrame, frameOf, MARGIN, wholeView } from './frame';
import { drawMarks, hasRings } from './marks';
import { sceneOf, type Scene } from './scene';
import { legendOf, widthOf } from './style';
import { drawTracks } from './tracks';

/** Draws the part of a scene that is in view. */
export function drawDotPlot(scene: Scene, width: number, view = wholeView(scene)): string {
  const frame = frameOf(view, width);
  const { x, y, height } = frame.area;
  const note = label(x + height / 2, y + height / 2, 'Nothing aligned', { fill: MUTED, 'text-anchor': 'middle' });
  return svgDocument(
    { width, height: y + height + MARGIN.bottom, title: 'Dot plot of the query against the reference' },
    [
      drawLegend(x, y - 14, legendOf(scene, 'line', hasRings(scene, frame))),
      drawFrame(scene, frame),
      scene.tracks.length > 0 ? drawTracks(scene.tracks, frame) : note,
      ...drawMarks(scene, frame),
    ],
  );
}

/** The query against the reference, as SVG. Query records are ordered and turned to follow the reference. */
export function dotPlot(result: Drawable, options: PictureOptions = {}): string {
  const width = widthOf(options, 680);
  return drawDotPlot(sceneOf(comparisonOf(result), 4 * width), width);
}
