import type { SubstitutionMatrix } from '@inv/core-types';
import type { AlignmentCounts, FitPoint, FitResult, ParameterRange } from '@inv/inverse-parametric';
import { formatTable, rightAligned } from '../../io/table';
import { formatCount, formatPercent, plural } from '../../io/words';
import { flagName } from './parameter-flags';

/** Aligned pairs of letters: in the references, and found again under two scorings. */
export interface RecoveryComparison {
  pairs: number;
  fitted: number;
  baseline: number;
  baselineName: string;
}

const LONGEST_FRACTION = 11;
const MOST_COMPETITORS = 6;
/** Alignments with more columns are left to the JSON. */
export const LONGEST_ROW = 60;

/** An exact number, or an approximation if it is too long to read. */
export function readable(exact: string): string {
  if (exact.length <= LONGEST_FRACTION) return exact;
  const [numerator, denominator = '1'] = exact.split('/');
  return `~${(Number((BigInt(numerator) * 10n ** 15n) / BigInt(denominator)) / 1e15).toPrecision(5)}`;
}

/** The flags of `inv align`, or `null` where the scoring has a matrix and so needs a file. */
export function alignFlags({ scoring, mode }: FitResult): string | null {
  const { match, mismatch, gaps, matrix, inversionPenalty, minInversionScore } = scoring;
  if (matrix) return null;
  return (
    `--mode ${mode} --match ${match} --mismatch ${mismatch} --gap-open ${gaps[0].open} --gap-extend ${gaps[0].extend} ` +
    `--inversion-penalty ${inversionPenalty} --min-inversion-score ${minInversionScore ?? 'none'}`
  );
}

function verdict({ optimal, region, references, shortfall, lowerBound, mode }: FitResult): string {
  const several = references.length > 1;
  const subject = several
    ? `all ${formatCount(references.length)} ${mode} reference alignments`
    : `the ${mode} reference alignment`;
  if (optimal) {
    const ties =
      region?.interior === false ? '\nThey lie on a border: at best, other alignments tie or a penalty is 0.' : '';
    return `These parameters make ${subject} optimal.${ties}\n`;
  }
  const name = several ? 'mean shortfall' : 'shortfall';
  const opening = `No parameters ${lowerBound === '0' ? 'were found that ' : ''}make ${subject} optimal.`;
  const meaning = `The shortfall is how far a reference scores below the best alignment.`;
  if (lowerBound === shortfall) return `${opening} The least ${name} is ${readable(shortfall)}.\n${meaning}\n`;
  return `${opening} The ${name} here is ${readable(shortfall)}; the least is proven to be ${readable(lowerBound)} or more.\n${meaning}\n`;
}

function formatRange(range?: ParameterRange): string {
  if (!range) return '';
  return range.max === null ? `${readable(range.min)} and up` : `${readable(range.min)} to ${readable(range.max)}`;
}

function parameterTable({ point, free, region }: FitResult): string {
  const { matrix, ...penalties } = point;
  // A protein matrix has too many entries to list one a line.
  const entries = { ...penalties, ...(region && matrix) } as Record<string, string>;
  const rows = Object.entries(entries).map(([name, value]) => {
    const fixed = name in penalties && !free.some((parameter) => parameter === name);
    const ranges = region ? [formatRange(region.leeway[name]), formatRange(region.extent[name])] : [];
    return [flagName(name), readable(value) + (fixed ? ' (fixed)' : ''), ...ranges];
  });
  const match = point.mismatch === undefined ? [] : [['match', '1', '', '']];
  const columns = ['Parameter', 'Value', ...(region ? ['Range with the others held', 'Range over the region'] : [])];
  const table = formatTable(
    columns,
    [...match, ...rows].map((row) => row.slice(0, columns.length)),
    '  ',
  );
  return region?.exact === false ? `${table}  The ranges are estimates: not every end could be confirmed.\n` : table;
}

function formatPoint(point: FitPoint): string {
  return Object.entries(point)
    .map(([name, value]) => `${flagName(name)} ${String(value)}`)
    .join(', ');
}

function matrixTable({ alphabet, scores }: SubstitutionMatrix): string {
  const rows = scores.map((row, index) => [alphabet[index], ...row.map(String)]);
  return formatTable(['', ...rightAligned(Array.from(alphabet))], rows, '  ');
}

function wholeNumbers(fit: FitResult): string {
  const { matrix, gaps, match } = fit.scoring;
  const title = `In whole numbers${fit.rounded ? ', rounded' : ''}`;
  const line = fit.line
    ? `Every point on the line from here through (${formatPoint(fit.line.through)}) ranks alignments alike.\n`
    : '';
  if (!matrix) return `${line}${title}:\n  ${alignFlags(fit) ?? ''}\n`;
  const scores = fit.free.includes('matrix')
    ? `this matrix\n${matrixTable(matrix)}`
    : `the matrix scaled so that a usual match is ${match}\n`;
  return `${title}: gap-open ${gaps[0].open}, gap-extend ${gaps[0].extend}, and ${scores}Write them with -o scoring.json, for inv align --scoring scoring.json${fit.nucleotide ? '' : ' --inversion reverse'}.\n`;
}

function recoveryTable({ pairs, fitted, baseline, baselineName }: RecoveryComparison): string {
  const row = (name: string, count: number): string[] => [
    name,
    formatCount(count),
    formatPercent(pairs ? count / pairs : 1),
  ];
  const rows = [row('fitted', fitted), row(baselineName, baseline)];
  const table = formatTable(['Parameters', ...rightAligned(['Recovered', 'Share'])], rows, '  ');
  return `Of the ${plural(pairs, 'aligned pair')} of letters that were given:\n${table}`;
}

function proofTable({ proof, references, lowerBound }: FitResult): string {
  if (proof.length === 0) return '';
  if (references.length > 1 || proof.length > MOST_COMPETITORS) {
    return `The proof is ${plural(proof.length, 'competing alignment')}, listed by --format json.\n`;
  }
  const all: AlignmentCounts[] = [references[0], ...proof];
  const fields = (['matches', 'mismatches', 'indels', 'gaps', 'inversions'] as const).filter(
    (field) => field !== 'inversions' || all.some(({ inversions }) => inversions > 0),
  );
  const cells = (counts: AlignmentCounts): string[] => fields.map((field) => formatCount(counts[field]));
  const short = proof.every(({ rows }) => rows[0].length <= LONGEST_ROW);
  const rows = [
    ['reference', '', ...cells(references[0]), ''],
    ...proof.flatMap((item, index) => [
      [`competitor ${index + 1}`, readable(item.weight), ...cells(item), short ? item.rows[0] : ''],
      ...(short ? [['', '', ...fields.map(() => ''), item.rows[1]]] : []),
    ]),
  ];
  const table = formatTable(['', ...rightAligned(['weight', ...fields]), ''], rows, '  ');
  return `Proof: at any parameters, the weighted gains of these over the reference add up to ${readable(lowerBound)} or more.\n${table}`;
}

export function fitText(fit: FitResult, recovery: RecoveryComparison): string {
  const parts = [verdict(fit), parameterTable(fit), wholeNumbers(fit), recoveryTable(recovery), proofTable(fit)];
  return parts.filter(Boolean).join('\n');
}
