/** inv itself, run as the peers are: through its command, on files. */
import { blockStrand, countCigar, parseCigar, type AlignResult } from '@inv/core-types';
import { inv, runCommand, type Command } from '../measure';
import type { Contender } from '../measure/comparison';
import type { PairFiles } from './aligners';
import type { Segment } from './segments';

export function alignWithInv({ ref, query }: PairFiles, ...flags: string[]): AlignResult {
  return JSON.parse(runCommand(inv('align', ref, query, '--format', 'json', ...flags)).output()) as AlignResult;
}

export function segmentsOf({ alignments }: AlignResult): Segment[] {
  return alignments.flatMap((alignment) =>
    alignment.blocks.map((block) => ({
      ...block,
      ref: alignment.ref,
      query: alignment.query,
      strand: blockStrand(alignment, block),
      matches: countCigar(parseCigar(block.cigar)).matches,
    })),
  );
}

/** For timing. It writes PAF with CIGARs, as `minimap2 -c` does. */
export function invContender({ ref, query }: PairFiles, threads = 2): Contender & { command: Command } {
  return {
    name: `inv \`--threads ${threads}\``,
    command: inv('align', ref, query, '--format', 'paf', '--threads', String(threads)),
  };
}
