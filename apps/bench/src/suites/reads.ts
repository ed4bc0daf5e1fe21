import { mutate, Random, reverseComplement } from '@inv/conformance';
import { atLeast, atMost } from '../checks';
import { writeFasta } from '../files';
import { formatNumber, formatPercent, formatSeconds } from '../format';
import { E_COLI, readGenome } from '../inputs/genomes';
import type { Run } from '../measure';
import { compare, costTable, costWins, timeRatio, type Comparison } from '../measure/comparison';
import { minimap2Contender, missingPrograms } from '../peers/aligners';
import { invContender } from '../peers/inv';
import { alignedBases, parsePaf } from '../peers/segments';
import type { Settings, Suite } from '../suite';

const READ_LENGTH = 10_000;
const ERROR_RATE = 0.08;
const INDEL_SHARE = 0.5;
const LARGER_BY = 10;

interface Read {
  name: string;
  sequence: string;
}

/** Each read is named for where it starts. */
function simulateReads(genome: string, count: number, random: Random): Read[] {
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

/** inv on two threads, minimap2 on two, and inv on one. */
function compareOn(genome: string, reads: readonly Read[], rounds: number, settings: Settings): Comparison {
  const files = {
    ref: writeFasta('reads-ref.fa', [{ name: 'ref', sequence: genome }]),
    query: writeFasta('reads.fa', reads),
  };
  const contenders = [invContender(files), minimap2Contender('-cx map-ont', files, settings), invContender(files, 1)];
  return compare(`${reads.length.toLocaleString('en-US')} reads`, contenders, rounds);
}

/** Two sizes tell the cost of a read from the cost of starting, which no thread can share. */
function fixedCostNote(small: Comparison, large: Comparison): string {
  const [twoThreads, , oneThread] = small.runs.map(
    (run, index) => (LARGER_BY * run.seconds - large.runs[index].seconds) / (LARGER_BY - 1),
  );
  return (
    `On ${large.work} two threads are ${formatNumber(timeRatio(large.runs[2], large.runs[0]))} times as fast as one. ` +
    `A line through both sizes puts the cost of any run at ${formatSeconds(oneThread)} on one thread and ${formatSeconds(twoThreads)} on two: ` +
    'reading and indexing the reference, and the compiling of JavaScript, which each thread does for itself.'
  );
}

export const suite: Suite = {
  title: 'Long reads',
  run(settings) {
    const genome = readGenome(E_COLI.ref, settings);
    if (genome === undefined) return { notes: [], tables: [], checks: [], missing: [E_COLI.ref] };
    const count = settings.quick ? 20 : 1000;
    const allReads = simulateReads(genome, LARGER_BY * count, new Random(5000));
    const reads = allReads.slice(0, count);
    const bases = reads.reduce((total, read) => total + read.sequence.length, 0);
    const comparison = compareOn(genome, reads, settings.quick ? 1 : 5, settings);
    const larger = compareOn(genome, allReads, settings.quick ? 1 : 3, settings);
    const [twoThreads, peer, oneThread] = comparison.runs;
    const placed = comparison.runs.map((run) => basesInPlace(run) / bases);
    const [ownPlaced, peerPlaced] = placed.map(formatPercent);
    return {
      notes: [
        'Simulated reads of 10 kb from both strands of *E. coli* MG1655, with 8% errors, half of them indels.',
        fixedCostNote(comparison, larger),
      ],
      tables: [
        costTable('Cost', [comparison, larger]),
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
