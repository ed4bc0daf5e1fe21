/** The script inside the report. The build bundles it into client.generated.ts. */
import type { ReportData } from '../data';
import { showDetail } from './detail';
import { find } from './dom';
import { Plot } from './plot';
import { Table } from './table';

const { scene, events } = JSON.parse(find('#data').textContent) as ReportData;
const marks = events.filter(({ kind }) => kind === 'inversion').map(({ mark }) => mark);
const plot = new Plot({ ...scene, marks }, choose);
const table = new Table(events, choose);

function choose(index: number): void {
  plot.focus(index, events[index].mark);
  table.highlight(index);
  showDetail(events[index]);
}

find('#scroller').hidden = events.length === 0;
find('#detail').textContent = events.length > 0 ? 'Click an event to see it.' : 'No inversion was found.';
