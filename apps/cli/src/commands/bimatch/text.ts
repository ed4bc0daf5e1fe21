import type { BimatchBlock, Bimatching, Strand } from '@inv/core-types';
import { formatTable } from '../../io/table';
import { formatCount, formatInterval, plural, printable } from '../../io/words';
import type { Side, Sides } from './sides';

/** Positions `start` to `end` of a side, in bases if it is cut into fragments. */
function extentOf({ list }: Sides, side: Side, start: number, end: number): [start: number, end: number] {
  const scale = list.fragmentLength ?? 1;
  return [start * scale, Math.min(end * scale, side.length)];
}

function describeSide({ unit, list }: Sides, { name, length }: Side): string {
  const size =
    list.fragmentLength === undefined
      ? plural(length, unit)
      : `${plural(length, 'base')} in ${plural(Math.ceil(length / list.fragmentLength), unit)}`;
  return `${printable(name)}, ${size}`;
}

function blockRow(
  sides: Sides,
  { refStart, refEnd, queryStart, queryEnd, inverted, matchCount }: BimatchBlock,
): string[] {
  const { ref, query } = sides;
  const outerTokens = ref.tokens?.slice(refStart, refEnd).filter((_, at, all) => at === 0 || at === all.length - 1);
  return [
    inverted ? 'inverted' : 'direct',
    formatInterval(...extentOf(sides, ref, refStart, refEnd)),
    formatInterval(...extentOf(sides, query, queryStart, queryEnd)),
    formatCount(matchCount),
    ...(outerTokens ? [outerTokens.join(refEnd - refStart > 2 ? ' ... ' : ' ')] : []),
  ];
}

export function bimatchText(sides: Sides, { weight, matches, blocks }: Bimatching, strand: Strand): string {
  const inversions = blocks.filter((block) => block.inverted).length;
  const summary =
    `Reference  ${describeSide(sides, sides.ref)}\n` +
    `Query      ${describeSide(sides, sides.query)}${strand === '-' ? ', on its other strand' : ''}\n` +
    `Weight     ${weight}, from ${plural(matches.length, 'match', 'matches')} with ${plural(inversions, 'inversion')}\n`;
  if (blocks.length === 0) return summary;
  const columns = ['Block', 'Reference', 'Query', { title: 'Matches', align: 'right' } as const];
  const table = formatTable(
    sides.unit === 'token' ? [...columns, 'Tokens of the reference'] : columns,
    blocks.map((block) => blockRow(sides, block)),
  );
  const counted = sides.unit === 'fragment' ? 'base' : sides.unit;
  return `${summary}\n${table}\nPositions count ${counted}s from 1 and include both ends.\n`;
}

/** One line a match. */
export function bimatchTsv(sides: Sides, { matches }: Bimatching): string {
  const cells = (side: Side, position: number): number[] => {
    const [start, end] = extentOf(sides, side, position, position + 1);
    return [start + 1, end];
  };
  const header = ['ref_start_1based', 'ref_end', 'query_start_1based', 'query_end', 'inverted'];
  const rows = matches.map(([i, j, inverted]) => [...cells(sides.ref, i), ...cells(sides.query, j), inverted]);
  return [header, ...rows].map((row) => `${row.join('\t')}\n`).join('');
}
