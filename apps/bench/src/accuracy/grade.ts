/** Calls against the planted truth. One rule grades every tool. */
import { coreOf, reverseComplement, SIZE_CLASSES, type Interval, type PlantedPair } from '@inv/conformance';
import { sum } from '../measure';
import type { Call } from './calls';

/** Counts by size class, and false calls. */
export interface Grade {
  planted: number[];
  found: number[];
  exact: number[];
  falseCalls: number;
  megabases: number;
}

const lengthOf = ({ start, end }: Interval): number => end - start;
const overlap = (a: Interval, b: Interval): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);
const widen = ({ start, end }: Interval, by: number): Interval => ({ start: start - by, end: end + by });

function homologyOf(ref: string, { start, end }: Interval): number {
  let depth = 0;
  while (depth < start && ref[end + depth] === reverseComplement(ref[start - 1 - depth])) depth++;
  return depth;
}

/** Half of each overlaps the other, with the core widened as far into its homology as fits the reading. */
function finds(reading: Interval, core: Interval, homology: number): boolean {
  const slack = Math.floor((lengthOf(reading) - lengthOf(core)) / 2);
  const truth = widen(core, Math.max(0, Math.min(homology, slack)));
  return 2 * overlap(reading, truth) >= Math.max(lengthOf(reading), lengthOf(truth)) && overlap(reading, core) > 0;
}

export function gradeCalls({ ref, inversions }: PlantedPair, calls: readonly Call[]): Grade {
  const [planted, found, exact] = [0, 1, 2].map(() => SIZE_CLASSES.map(() => 0));
  const unexplained = new Set(calls);
  for (const { core, ...interval } of inversions) {
    const homology = homologyOf(ref, core);
    const isCore = ({ start, end }: Interval): boolean => start === core.start && end === core.end;
    const hits = calls.filter((call) => call.some((reading) => finds(reading, core, homology)));
    const parts = calls.filter(([call]) => 2 * overlap(call, widen(core, homology)) >= lengthOf(call));
    for (const call of [...hits, ...parts]) unexplained.delete(call);

    const sizeClass = SIZE_CLASSES.findIndex(([, most]) => lengthOf(interval) <= most);
    planted[sizeClass]++;
    if (hits.length > 0) found[sizeClass]++;
    if (hits.flat().some((reading) => isCore(coreOf(ref, reading)))) exact[sizeClass]++;
  }
  return { planted, found, exact, falseCalls: unexplained.size, megabases: ref.length / 1e6 };
}

/** Shares from 0 to 1, and false calls for each Mb. */
export interface Rates {
  found: number[];
  exact: number;
  falsePerMb: number;
}

/** The rates over all the grades together. They are NaN if there is none, or if one is missing. */
export function ratesOf(grades: readonly (Grade | undefined)[]): Rates {
  const total = (count: (grade: Grade) => number): number => sum(grades.map((grade) => (grade ? count(grade) : NaN)));
  return {
    found: SIZE_CLASSES.map((_, index) => total(({ found }) => found[index]) / total(({ planted }) => planted[index])),
    exact: total(({ exact }) => sum(exact)) / total(({ planted }) => sum(planted)),
    falsePerMb: total(({ falseCalls }) => falseCalls) / total(({ megabases }) => megabases),
  };
}
