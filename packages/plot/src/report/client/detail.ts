import { formatCount, formatInterval } from '../../numbers';
import type { Columns } from '../bases';
import type { ReportEvent } from '../data';
import { create, find } from './dom';

const LINE = 80;
const GUTTER = 12;

function plural(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

function tally(stretches: readonly Columns[]): string {
  const count = (row: 'ref' | 'symbols' | 'query', pattern: RegExp): number =>
    stretches.reduce((sum, stretch) => sum + (stretch[row].match(pattern)?.length ?? 0), 0);
  return [
    plural(count('symbols', /\|/g), 'match', 'matches'),
    plural(count('symbols', /\./g), 'mismatch', 'mismatches'),
    plural(count('ref', /-+/g) + count('query', /-+/g), 'gap', 'gaps'),
  ].join(', ');
}

/** Three rows, wrapped. Each line starts with the reference position of its first base. */
function drawAlignment(stretches: readonly Columns[], refStart: number): HTMLElement {
  const refRow = stretches.map(({ ref }) => ref).join('');
  const block = create('pre');
  for (let start = 0; start < refRow.length; start += LINE) {
    const position = refStart + refRow.slice(0, start).replaceAll('-', '').length + 1;
    const heads = { ref: position > 0 ? formatCount(position) : '', symbols: '', query: 'query' };
    for (const row of ['ref', 'symbols', 'query'] as const) {
      block.append(`${heads[row].padStart(GUTTER - 1)} `);
      let offset = 0;
      for (const stretch of stretches) {
        const text = stretch[row].slice(Math.max(0, start - offset), Math.max(0, start + LINE - offset));
        if (text) block.append(stretch.inverted ? create('mark', [text]) : text);
        offset += stretch.ref.length;
      }
      block.append('\n');
    }
    if (start + LINE < refRow.length) block.append('\n');
  }
  return block;
}

export function showDetail(event: ReportEvent): void {
  const { kind, mark, genes = [], panels = [] } = event;
  const queryPlace = `${event.query} ${formatInterval(event.queryStart, event.queryEnd)}`;
  const parts = [
    create('h2', [`${kind[0].toUpperCase()}${kind.slice(1)} at ${mark.place}`]),
    create('p', [`In the query: ${queryPlace}${event.strand === '-' ? ', on the other strand' : ''}.`]),
  ];
  for (const [relation, verb] of Object.entries({ cut: 'Cuts', contained: 'Contains' })) {
    const names = genes.filter((gene) => gene.relation === relation).map(({ name }) => name);
    if (names.length > 0) parts.push(create('p', [`${verb}: ${names.join(', ')}.`]));
  }
  if (panels.length > 0 && event.homology === undefined) {
    const caveat = 'These breakpoints are the ends of blocks. Beside a gap or another event, the bases may not align.';
    parts.push(create('p', [caveat], 'hint'));
  }
  for (const panel of panels) {
    parts.push(
      create('h3', [panel.title]),
      create('p', [`With the inversion (shaded query bases are turned back): ${tally(panel.with)}`]),
      drawAlignment(panel.with, panel.refStart),
      create('p', [`Without it: ${tally(panel.without)}`]),
      drawAlignment(panel.without, panel.refStart),
    );
  }
  if (kind === 'inversion' && panels.length === 0) {
    parts.push(create('p', ['This report does not hold the bases of this inversion.'], 'hint'));
  }
  find('#detail').replaceChildren(...parts);
}
