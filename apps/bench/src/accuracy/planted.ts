/** Plants inversions in real genomes, runs every tool, and grades the calls. */
import { plantInversions, Random, SIZE_CLASSES, type PlantOptions } from '@inv/conformance';
import type { AlignResult } from '@inv/core-types';
import { readGenome, writePair } from '../inputs/genomes';
import { alignWithPeer, last, minimap2, nucmer, TUNED_MINIMAP2, type Peer } from '../peers/aligners';
import { alignWithInv } from '../peers/inv';
import type { Settings } from '../suite';
import { callsOf, type Call } from './calls';
import { gradeCalls, type Grade } from './grade';

export interface Layout extends Pick<PlantOptions, 'repeatLength'> {
  name: string;
  /** Bases of genome for each inversion. */
  spacing: number;
}

const REPEAT_LENGTH = [10, 1000] as const;
export const LAYOUTS: readonly Layout[] = [
  { name: 'dense', spacing: 9300 },
  { name: 'dense, repeats', spacing: 9300, repeatLength: REPEAT_LENGTH },
  { name: 'sparse', spacing: 50_000 },
  { name: 'sparse, repeats', spacing: 50_000, repeatLength: REPEAT_LENGTH },
];
export const DIVERGENCES = [0.01, 0.05, 0.15];
export const TOOLS = ['inv', 'minimap2 preset', 'minimap2 tuned', 'nucmer', 'LAST'];

/** In the order of TOOLS, each with the settings meant for that divergence. */
function peersFor(divergence: number): Peer[] {
  return [
    minimap2(divergence <= 0.01 ? '-cx asm5' : '-cx asm20'),
    minimap2(TUNED_MINIMAP2),
    nucmer(),
    last(divergence <= 0.05 ? '-uNEAR' : ''),
  ];
}

export interface GenomeSet {
  /** A data file for each layout. */
  genomes: readonly string[];
  firstSeed: number;
}

export interface Trial {
  layout: Layout;
  divergence: number;
  /** One for each of TOOLS; `undefined` for a tool that did not run. */
  grades: (Grade | undefined)[];
}

function invCalls({ inversions }: AlignResult): Call[] {
  return inversions.map(({ refStart, refEnd }) => [{ start: refStart, end: refEnd }]);
}

function runTrial(genome: string, layout: Layout, divergence: number, seed: number, settings: Settings): Trial {
  const perClass = Math.floor(genome.length / layout.spacing / SIZE_CLASSES.length);
  const pair = plantInversions(genome, { perClass, divergence, repeatLength: layout.repeatLength }, new Random(seed));
  const files = writePair('planted', pair);
  const peerCalls = peersFor(divergence)
    .map((peer) => alignWithPeer(peer, files, settings))
    .map((segments) => segments && callsOf(segments));
  const grades = [invCalls(alignWithInv(files)), ...peerCalls].map((calls) => calls && gradeCalls(pair, calls));
  return { layout, divergence, grades };
}

export function runTrials({ genomes, firstSeed }: GenomeSet, settings: Settings): Trial[] {
  return LAYOUTS.flatMap((layout, layoutIndex) => {
    const genome = readGenome(genomes[layoutIndex], settings);
    if (genome === undefined) return [];
    const seed = firstSeed + layoutIndex * DIVERGENCES.length;
    return DIVERGENCES.map((divergence, index) => runTrial(genome, layout, divergence, seed + index, settings));
  });
}
