import { LimitError } from '@inv/core-types';
import type { Format } from '../format';
import { contigName } from '../names';
import { groupByQuery } from '../pieces';
import { inversionVariant, smallVariants, type Variant } from './variants';

/** Records wait in memory to be sorted. This is above the differences between two human genomes. */
const MOST_RECORDS = 6_000_000;

const INFO_FIELDS = [
  ['END', '1', 'Integer', 'Last base of the inversion'],
  ['SVLEN', 'A', 'Integer', 'Length of the inversion in the reference'],
  ['SVTYPE', '1', 'String', 'Type of structural variant'],
  ['NOPAD', '0', 'Flag', 'The inversion starts at base 1, so POS is its first base and not the base before'],
  ['WRAPS', '0', 'Flag', 'The inversion crosses the origin of a circle, so END is past the length of the contig'],
  ['CIPOS', '.', 'Integer', 'Range of POS over which the inversion gives the same sequence'],
  ['CIEND', '.', 'Integer', 'Range of END, which moves out as far as POS does'],
  ['HOMLEN', 'A', 'Integer', 'Length of the inverted repeat around the inversion'],
  ['QNAME', '1', 'String', 'Query record'],
  ['QSTART', '1', 'Integer', 'First base of the allele on the forward strand of the query'],
  ['QEND', '1', 'Integer', 'Last base of the inversion on the forward strand of the query'],
  ['QSTRAND', '1', 'String', 'Query strand that ALT is read from, or that of the alignment around an inversion'],
  ['IDENTITY', '1', 'Float', 'Gap-compressed identity of the inversion'],
  ['GAIN', '1', 'Integer', 'Score that the alignment gains from the inversion'],
  ['EVALUE', '1', 'Float', 'Number of inversions this good that chance would give'],
  ['GENES_CUT', '.', 'String', 'Genes that a breakpoint cuts'],
  ['GENES_CONTAINED', '.', 'String', 'Genes inside the inversion'],
  ['ININV', '0', 'Flag', 'Inside an inversion, in the orientation of the reference'],
];

function allele(letters: string): string {
  return letters === '<INV>' ? letters : letters.replace(/[^ACGT]/g, 'N');
}

/** Inversions and small variants, sorted, as one haploid sample. */
export const vcf: Format = ({ header, refs, version, write }) => {
  write(`##fileformat=VCFv4.4\n##source=inv${version ? ` ${version}` : ''}\n`);
  for (const { name, length } of header.refs) write(`##contig=<ID=${contigName(name)},length=${length}>\n`);
  write('##ALT=<ID=INV,Description="Inversion">\n');
  for (const [id, count, type, description] of INFO_FIELDS) {
    write(`##INFO=<ID=${id},Number=${count},Type=${type},Description="${description}">\n`);
  }
  write('##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">\n');
  write('#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tquery\n');

  const waiting = new Map<string, { position: number; text: string }[]>(header.refs.map(({ name }) => [name, []]));
  let count = 0;
  const keep = (contig: string, { position, ref, alt, info }: Variant): void => {
    if (++count > MOST_RECORDS) {
      throw new LimitError(`A VCF holds up to ${MOST_RECORDS} records. Write SAM, or TSV for the inversions alone.`);
    }
    waiting.get(contig)?.push({ position, text: [allele(ref), allele(alt), '.', 'PASS', info].join('\t') });
  };

  return {
    add(batch, queries) {
      const [alignments, inversions] = [groupByQuery(batch.alignments), groupByQuery(batch.inversions)];
      // Query by query, so that the order of the records at one position does not depend on the batches.
      for (const { name } of batch.queries) {
        const cores = inversions.get(name) ?? [];
        for (const alignment of alignments.get(name) ?? []) {
          for (const variant of smallVariants(alignment, cores, refs, queries)) keep(alignment.ref, variant);
        }
        for (const core of cores) keep(core.ref, inversionVariant(core, refs));
      }
    },
    end() {
      for (const [name, records] of waiting) {
        const contig = contigName(name);
        records.sort((a, b) => a.position - b.position);
        for (const { position, text } of records) write(`${contig}\t${position}\t.\t${text}\tGT\t1\n`);
      }
    },
  };
};
