import { toRecords, type SequenceInput, type SequenceRecord } from '@inv/core-types';
import { recordFinder } from '../comparison/axis';
import { comparisonOf, type Drawable, type DrawnEvent } from '../comparison/comparison';
import { markOf, sceneOf } from '../comparison/scene';
import { escapeMarkup } from '../svg/elements';
import { panelsOf, type Panel, type PlainAligner } from './bases';
import { CLIENT_SCRIPT } from './client.generated';
import type { ReportData, ReportInput } from './data';
import { STYLE } from './style';
import { nameRecords, summarise } from './summary';

export interface ReportOptions {
  /** With `ref`, `query` and `alignPlain`, a clicked inversion shows its bases. Only records that have one are read. */
  ref?: SequenceInput;
  query?: SequenceInput;
  alignPlain?: PlainAligner;
}

/** The bases of an inversion take up to 3 kB, so only the first so many have them. */
const MOST_EVENTS_WITH_BASES = 5000;

/** Paths keep every gap on up to this many bases, and past it only those that would still show at a deep zoom. */
const RESOLUTION = 10_000_000;

/** The browser itself then refuses any request. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

function panelMaker(result: ReportInput, options: ReportOptions): (event: DrawnEvent) => Panel[] | undefined {
  const { ref = [], query = [], alignPlain } = options;
  const byName = (input: SequenceInput, summaries: Drawable['refs']): Map<string, SequenceRecord> => {
    const circles = new Set(summaries.filter(({ circular }) => circular).map(({ name }) => name));
    const records = toRecords(input, summaries.at(0)?.name ?? 'sequence');
    return new Map(records.map((record) => [record.name, { ...record, circular: circles.has(record.name) }]));
  };
  const [refs, queries] = [byName(ref, result.refs), byName(query, result.queries)];
  return (event) => {
    const [ref, query] = [refs.get(event.ref), queries.get(event.query)];
    if (!ref || !query || !alignPlain || event.overlapping) return undefined;
    return panelsOf(event, { ref, query, alignPlain, inversion: result.inversion ?? 'revcomp' });
  };
}

function dataOf(result: ReportInput, options: ReportOptions): ReportData {
  const comparison = comparisonOf(result);
  const { marks, ...scene } = sceneOf(comparison, RESOLUTION);
  const [findRef, findQuery] = [recordFinder(scene.ref), recordFinder(scene.query)];
  const makePanels = panelMaker(result, options);
  const inversions = comparison.inversions.map((event, index) => ({
    ...event,
    kind: 'inversion',
    mark: marks[index],
    panels: index < MOST_EVENTS_WITH_BASES ? makePanels(event) : undefined,
  }));
  const rearrangements = 'events' in result ? result.events.filter(({ kind }) => kind !== 'inversion') : [];
  const others = rearrangements.map((event) => ({
    ...event,
    mark: markOf(event, findRef(event.ref), findQuery(event.query)),
  }));
  return { scene, events: [...inversions, ...others] };
}

/** One HTML file that needs no network: a summary, a zoomable dot plot, the events, and their bases. */
export function htmlReport(result: ReportInput, options: ReportOptions = {}): string {
  const title = escapeMarkup(`${nameRecords(result.queries)} against ${nameRecords(result.refs)}`);
  const facts = summarise(result).map(
    ([name, value]) => `<div><dt>${escapeMarkup(name)}</dt><dd>${escapeMarkup(value)}</dd></div>`,
  );
  // With no "<" in it, the data cannot close its element.
  const data = JSON.stringify(dataOf(result, options)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>inv: ${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<dl>${facts.join('\n')}</dl>
<noscript>The plot and the table need JavaScript.</noscript>
<main>
<section id="picture">
<div class="bar"><h2>Dot plot</h2>
<button id="zoom-in">Zoom in</button><button id="zoom-out">Zoom out</button><button id="reset">Show all</button><button id="save">Save as SVG</button>
</div>
<div id="plot"></div>
<p class="hint">Scroll to zoom, drag to move, click an inversion to see it. <span id="pointer"></span></p>
</section>
<section id="listing">
<div class="bar"><h2>Events</h2><span class="hint" id="count"></span>
<input id="filter" type="search" placeholder="Filter by name or gene" aria-label="Filter the events">
</div>
<div id="scroller"><table><thead></thead><tbody></tbody></table><button id="more" hidden>Show more</button></div>
<div id="detail" aria-live="polite"></div>
</section>
</main>
<script type="application/json" id="data">${data}</script>
<script>${CLIENT_SCRIPT}</script>
</body>
</html>
`;
}
