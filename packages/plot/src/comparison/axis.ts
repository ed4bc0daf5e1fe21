/** Records laid end to end on one axis. */
import { InputError, type RecordSummary } from '@inv/core-types';
import { formatCount, formatLength } from '../numbers';
import { roundValues, type Scale, type Tick } from '../svg/axes';
import { labelWidth, shorten } from '../svg/elements';

export interface AxisRecord {
  name: string;
  /** The stretch of the record that is shown. */
  start: number;
  end: number;
  /** Where it begins on the axis. */
  offset: number;
  /** Drawn from its end to its start. */
  flipped: boolean;
}

export interface Axis {
  records: AxisRecord[];
  length: number;
}

export type Range = readonly [from: number, to: number];

export function layAxis(summaries: readonly RecordSummary[], isFlipped: (name: string) => boolean = () => false): Axis {
  let length = 0;
  const records = summaries.map(({ name, length: whole, region }) => {
    const { start, end } = region ?? { start: 0, end: whole };
    const record = { name, start, end, offset: length, flipped: isFlipped(name) };
    length += end - start;
    return record;
  });
  return { records, length: Math.max(1, length) };
}

export function recordFinder({ records }: Axis): (name: string) => AxisRecord {
  const byName = new Map(records.map((record) => [record.name, record]));
  return (name) => {
    const record = byName.get(name);
    if (!record) throw new InputError(`The result does not list the record "${name}".`);
    return record;
  };
}

export function toAxis({ start, end, offset, flipped }: AxisRecord, position: number): number {
  return offset + (flipped ? end - position : position - start);
}

export function fromAxis({ start, end, offset, flipped }: AxisRecord, place: number): number {
  return flipped ? end - (place - offset) : start + (place - offset);
}

export interface AxisMarks {
  ticks: Tick[];
  /** The name of each record that has room for it. */
  names: Tick[];
  /** Where one record ends and the next begins. */
  borders: number[];
  title: string;
}

const LEAST_BORDER_SPACING = 4;
const LEAST_NAME_WIDTH = 70;

function unitOf(step: number): [name: string, size: number] {
  if (step >= 100_000) return ['Mb', 1e6];
  return step >= 1000 ? ['kb', 1e3] : ['bp', 1];
}

/** Empty if too little of the name would be left to tell it from others. */
function nameWithin({ name, flipped }: AxisRecord, room: number): string {
  const suffix = flipped ? ', reversed' : '';
  const left = room - labelWidth(suffix);
  return left < Math.min(LEAST_NAME_WIDTH, labelWidth(`${name} `)) ? '' : shorten(name, left) + suffix;
}

function titleOf({ records, length }: Axis, room: number, unit: string | undefined): string {
  const subject =
    records.length === 1
      ? nameWithin(records[0], room)
      : `${formatCount(records.length)} records, ${formatLength(length)} in all`;
  return unit === undefined ? subject : `${subject} (${unit}, 1-based)`;
}

/** The labels for the part of an axis that is in view. Ticks are 1-based, at the middle of their base. */
export function markAxis(axis: Axis, role: string, [from, to]: Range, scale: Scale, tickSpacing: number): AxisMarks {
  const size = Math.abs(scale(to) - scale(from));
  const [first, second = first + 1] = roundValues(0, to - from, Math.max(2, size / tickSpacing));
  const step = Math.max(1, second - first);
  const [unit, unitSize] = unitOf(step);
  const marks: AxisMarks = { ticks: [], names: [], borders: [], title: '' };
  const alone = axis.records.length === 1;

  for (const record of axis.records) {
    const [left, right] = [Math.max(from, record.offset), Math.min(to, record.offset + record.end - record.start)];
    if (left >= right) continue;
    const room = Math.abs(scale(right) - scale(left));
    if (left > from && Math.abs(scale(left) - (marks.borders.at(-1) ?? Infinity)) >= LEAST_BORDER_SPACING) {
      marks.borders.push(scale(left));
    }
    const name = alone ? '' : nameWithin(record, room - 6);
    if (name) marks.names.push({ at: scale((left + right) / 2), text: name });

    const [low, high] = [fromAxis(record, left), fromAxis(record, right)].sort((a, b) => a - b);
    for (let position = step * Math.ceil((low + 0.5) / step); position - 0.5 <= high; position += step) {
      const at = scale(toAxis(record, position - 0.5));
      if (Math.abs(at - (marks.ticks.at(-1)?.at ?? Infinity)) < tickSpacing / 2) continue;
      const value = position / unitSize;
      marks.ticks.push({ at, text: step < unitSize ? value.toFixed(1) : formatCount(value) });
    }
  }
  marks.title = `${role}: ${titleOf(axis, Math.max(2 * LEAST_NAME_WIDTH, size - 170), marks.ticks.length > 0 ? unit : undefined)}`;
  return marks;
}
