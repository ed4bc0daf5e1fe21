import { mutate, Random, reverseComplement } from '@inv/conformance';
import { atLeast, atMost } from '../checks';
import { writeFasta } from '../files';
import { formatPercent } from '../format';
import { E_COLI, readGenome } from '../inputs/genomes';
import type { Run } from '../measure';
import { compare, costTable, costWins, timeRatio } from '../measure/comparison';
import { minimap2Contender, missingPrograms } from '../peers/aligners';
import { invContender } from '../peers/inv';
import { alignedBases, parsePaf } from '../peers/segments';
import type { Suite } from '../suite';

const READ_LENGTH = 10_000;
const ERROR_RATE = 0.08;
const INDEL_SHARE = 0.5;

/** Each read is named for where it starts. */
function simulateReads(genome: string, count: number, random: Random): { name: string; sequence: string }[] {
  return Array.from({ length: count }, (_, index) => {
    const start = random.int(0, genome.length - READ_LENGTH);
    const read = mutate(genome.slice(start, start + READ_LENGTH), ERROR_RATE, random, INDEL_SHARE);
    return { name: `${start}_${index}`, sequence: random.chance(0.5) ? read : reverseComplement(read) };
  });
}

function basesInPlace(run: Run): number {
  if (Number.isNaN(run.seconds)) return NaN;
  const inPlace = parsePaf(run.output()).filter(({ query, refStart, refEnd }) => {
    const start = parseInt(query);
    return refEnd > start && refStart < start + READ_LENGTH;
  });
  return alignedBases(inPlace);
}

export const suite: Suite = {
  title: 'Long reads',
  run(settings) {
    const genome = readGenome(E_COLI.ref, settings);
    if (genome === undefined) return { notes: [], tables: [], checks: [], missing: [E_COLI.ref] };
    const reads = simulateReads(genome, settings.quick ? 20 : 1000, new Random(5000));
    const bases = reads.reduce((total, read) => total + read.sequence.length, 0);
    const files = {
      ref: writeFasta('reads-ref.fa', [{ name: 'ref', sequence: genome }]),
      query: writeFasta('reads.fa', reads),
    };
    const contenders = [invContender(files), minimap2Contender('-cx map-ont', files, settings), invContender(files, 1)];
    const comparison = compare(`${reads.length} reads`, contenders, settings.quick ? 1 : 3);
    const [twoThreads, peer, oneThread] = comparison.runs;
    const placed = comparison.runs.map((run) => basesInPlace(run) / bases);
    const [ownPlaced, peerPlaced] = placed.map(formatPercent);
    return {
      notes: ['Simulated reads of 10 kb from both strands of *E. coli* MG1655, with 8% errors, half of them indels.'],
      tables: [
        costTable('Cost', [comparison]),
        {
          title: 'Read bases aligned where they came from',
          columns: comparison.names,
          rows: [placed.map(formatPercent)],
        },
      ],
      checks: [
        atMost(`Time on reads against ${comparison.names[1]}`, timeRatio(twoThreads, peer), 1, '×'),
        atLeast('Speed on reads, two threads against one', timeRatio(oneThread, twoThreads), 1.6, '×'),
      ],
      missing: missingPrograms(['minimap2']),
      peerWins: [
        ...costWins(comparison),
        ...(placed[1] > placed[0] && ownPlaced !== peerPlaced
          ? [`minimap2 aligns more read bases in place, ${peerPlaced} against ${ownPlaced}.`]
          : []),
      ],
    };
  },
};
