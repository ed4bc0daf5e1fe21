/** Small seeded genomes for the tests of the command. */
import { applyInversions, coreOf, Random } from '@inv/conformance';

export const REF = new Random(7).sequence(20_000);
/** Both are off centre, so that mirrored coordinates would show. */
export const FIRST = coreOf(REF, { start: 3000, end: 3400 });
const SECOND = coreOf(REF, { start: 12_000, end: 12_060 });
export const QUERY = applyInversions(REF, [FIRST]);

export function fasta(records: Record<string, string>): string {
  return Object.entries(records)
    .map(([name, sequence]) => `>${name}\n${sequence.replace(/.{1,70}/g, '$&\n')}`)
    .join('');
}

export function coresOf({ inversions }) {
  return inversions.map(({ refStart, refEnd }) => ({ start: refStart, end: refEnd }));
}

/** Three samples, and the table that they give. */
export const SAMPLES = {
  both: fasta({ contig_1: applyInversions(REF, [FIRST, SECOND]) }),
  plain: fasta({ contig_1: REF }),
  draft: fasta({ contig_1: QUERY.slice(0, 9000), contig_2: QUERY.slice(15_000) }),
};

export function expectedTable(): string[][] {
  return [
    ['ref_start_1based', 'ref_end', 'carriers', 'both', 'plain', 'draft'],
    [`${FIRST.start + 1}`, `${FIRST.end}`, '2', 'carried', 'not carried', 'carried'],
    [`${SECOND.start + 1}`, `${SECOND.end}`, '1', 'carried', 'not carried', 'not aligned'],
  ];
}

export function parseTable(text: string): string[][] {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t').filter((_, column) => ![0, 3, 4].includes(column)));
}
