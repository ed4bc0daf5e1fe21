/** The answers for people. Positions are 1-based. */
import type { Ancestor, Operation, Transformation } from '@inv/translocation';
import { formatTable } from '../../io/table';
import { formatCount, formatInterval, plural } from '../../io/words';
import { draw, operationRow, substitutionRow, type Row } from './draw';
import type { AncestorFlags } from './flags';

/** Of the operations that start at one place in random DNA, a given one this long fits once in 65,536 times. */
const CONVINCING_LENGTH = 8;

function describeRules({ inversion, operations, minLength, maxLength }: AncestorFlags): string {
  const inversions = `inversions (${inversion === 'revcomp' ? 'reverse complement' : 'plain reversal'})`;
  const kinds = { both: `${inversions} and translocations`, inversions, translocations: 'translocations' }[operations];
  const least = minLength === 1 ? 'any length' : `${formatCount(minLength)} or more letters`;
  const lengths = maxLength === undefined ? least : `${formatCount(minLength)} to ${plural(maxLength, 'letter')}`;
  return `Allowed: ${kinds} of ${lengths}.\n`;
}

export function isShort({ start, end }: Operation): boolean {
  return end - start < CONVINCING_LENGTH;
}

export function shortWarning(subject: string): string {
  return (
    `\n${subject} shorter than ${CONVINCING_LENGTH} letters. Short operations can explain nearly any\n` +
    `shuffle of a short stretch, so they are weak evidence. Rule them out with --min-length ${CONVINCING_LENGTH}.\n`
  );
}

function warnOfShort(operations: readonly Operation[]): string {
  const count = operations.filter(isShort).length;
  return count === 0 ? '' : shortWarning(`${plural(count, 'operation')} ${count === 1 ? 'is' : 'are'}`);
}

export function listOperations(operations: readonly Operation[], offset = 0): string[] {
  return operations.map(({ kind, start, end }) => `${kind} ${formatInterval(offset + start, offset + end)}`);
}

function eventTable(onX: readonly Operation[], onY: readonly Operation[], more: string[][] = []): string {
  const rowsOf = (side: string, operations: readonly Operation[]): string[][] =>
    operations.map(({ kind, start, end }) => [side, kind, formatInterval(start, end), formatCount(end - start)]);
  const rows = [...rowsOf('x', onX), ...rowsOf('y', onY), ...more];
  const columns = ['On', 'Change', 'Position (1-based)', { title: 'Length', align: 'right' } as const];
  return rows.length === 0 ? '' : `\n${formatTable(columns, rows)}`;
}

export function noneText(flags: AncestorFlags): string {
  const answer = flags.oneSided ? 'No set of operations turns x into y.' : 'There is no common sequence.';
  return `${answer}\n${describeRules(flags)}`;
}

export function ancestorText(x: string, y: string, found: Ancestor, flags: AncestorFlags): string {
  const rows: Row[] = [['x', x], operationRow(found.x), ['common', found.common], operationRow(found.y), ['y', y]];
  return (
    `A common sequence takes ${plural(found.x.length + found.y.length, 'operation')}.\n${describeRules(flags)}\n` +
    draw(rows) +
    eventTable(found.x, found.y) +
    warnOfShort([...found.x, ...found.y])
  );
}

export function transformationText(x: string, y: string, found: Transformation, flags: AncestorFlags): string {
  const { operations, substitutions, cost } = found;
  const marks = substitutionRow(substitutions.map(({ position }) => position));
  const changes = substitutions.map(({ position, from, to }) => [
    'x',
    `${from} to ${to}`,
    formatCount(position + 1),
    '1',
  ]);
  const extra =
    flags.substitutionCost === undefined ? '' : ` and ${plural(substitutions.length, 'substitution')}, at cost ${cost}`;
  return (
    `x turns into y with ${plural(operations.length, 'operation')}${extra}.\n${describeRules(flags)}\n` +
    draw([['x', x], operationRow(operations), marks, ['y', y]]) +
    eventTable(operations, [], changes) +
    warnOfShort(operations)
  );
}

export function listText(listed: readonly Ancestor[], complete: boolean, flags: AncestorFlags): string {
  const count = plural(listed.length, 'common sequence');
  const rows = listed.map(({ common, x, y }) => [
    common,
    String(x.length + y.length),
    ...[x, y].map((operations) => listOperations(operations).join(', ') || '-'),
  ]);
  const short = listed.filter(({ x, y }) => x.some(isShort) || y.some(isShort)).length;
  return (
    `${complete ? `${count} in all.` : `The first ${count}. Raise --limit for more.`}\n${describeRules(flags)}\n` +
    formatTable(['Sequence', { title: 'Operations', align: 'right' }, 'On x (1-based)', 'On y'], rows) +
    (short === 0 ? '' : shortWarning(`In ${formatCount(short)} of them an operation is`))
  );
}
