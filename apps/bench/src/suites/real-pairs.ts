import { atLeast, atMost } from '../checks';
import { formatPercent } from '../format';
import { DRAFT, E_COLI, H_PYLORI, missingData, S_AUREUS, unpackPair, type RealPair } from '../inputs/genomes';
import { sum } from '../measure';
import { alignWithPeer, describeVersions, last, minimap2, missingPrograms, nucmer } from '../peers/aligners';
import { alignWithInv, segmentsOf } from '../peers/inv';
import { alignedBases, type Segment } from '../peers/segments';
import type { Check, Settings, Suite } from '../suite';

interface Case extends RealPair {
  /** The least share of LAST's matching bases, in percent. */
  target: number;
}

function plastids(name: string, ref: string, query: string): Case {
  return { name, ref: `plastid/${ref}.gz`, query: `plastid/${query}.gz`, target: 97 };
}

const BACTERIA: Case[] = [E_COLI, DRAFT, S_AUREUS, H_PYLORI].map((pair) => ({ ...pair, target: 99 }));
const ORGANELLES: Case[] = [
  plastids('Tobacco, sunflower', 'tobacco.gb', 'sunflower.gb'),
  plastids('Tobacco, rice', 'tobacco.gb', 'rice.gb'),
  plastids('Tobacco, *Marchantia*', 'tobacco.gb', 'marchantia.gb'),
  plastids('Two *Magnolia*', 'magnolia-officinalis.fa', 'magnolia-grandiflora.fa'),
  { name: 'Urchin, sea star', ref: 'mito/urchin.fa', query: 'mito/seastar.fa', target: 90 },
];
const PEERS = [last(), minimap2('-cx asm20'), nucmer('-q')];
const TOOLS = ['inv', 'LAST', 'minimap2', 'nucmer'];

interface Outcome extends Case {
  megabases: number;
  /** Shares of the query, one for each of TOOLS. */
  aligned: number[];
  matching: number[];
  inversions: number;
  controlCalls: number;
}

function measure(pair: Case, settings: Settings): Outcome {
  const files = unpackPair(pair);
  const none = TOOLS.map(() => NaN);
  if (!files) return { ...pair, megabases: NaN, aligned: none, matching: none, inversions: NaN, controlCalls: NaN };
  const result = alignWithInv(files);
  const outputs = [segmentsOf(result), ...PEERS.map((peer) => alignWithPeer(peer, files, settings))];
  const shares = (count: (segments: Segment[]) => number): number[] =>
    outputs.map((segments) => (segments ? count(segments) / files.queryLength : NaN));
  return {
    ...pair,
    megabases: files.queryLength / 1e6,
    aligned: shares(alignedBases),
    matching: shares((segments) => sum(segments.map((segment) => segment.matches))),
    inversions: result.inversions.length,
    controlCalls: alignWithInv(files, '--inversion', 'reverse').inversions.length,
  };
}

function controlCheck(name: string, outcomes: readonly Outcome[]): Check {
  const rate = sum(outcomes.map((pair) => pair.controlCalls)) / sum(outcomes.map((pair) => pair.megabases));
  return atMost(`Calls per Mb with \`--inversion reverse\`: ${name}`, rate, 2);
}

/** A smaller lead than this does not show in the tables. */
const VISIBLE_LEAD = 0.001;

function peerWinsOf({ name, aligned, matching }: Outcome): string[] {
  const win = (verb: string, shares: number[]): string[] => {
    const best = Math.max(...shares.filter((share) => !Number.isNaN(share)));
    if (!(best - shares[0] >= VISIBLE_LEAD)) return [];
    const figures = `${formatPercent(best)} against ${formatPercent(shares[0])}`;
    return [`${name}: ${TOOLS[shares.indexOf(best)]} ${verb} more of the query, ${figures}.`];
  };
  return [...win('aligns', aligned), ...win('matches', matching.slice(0, 2))];
}

export const suite: Suite = {
  title: 'Real pairs',
  run(settings) {
    const bacteria = (settings.quick ? [] : BACTERIA).map((pair) => measure(pair, settings));
    const organelles = ORGANELLES.map((pair) => measure(pair, settings));
    const outcomes = [...bacteria, ...organelles];
    const programs = PEERS.map((peer) => peer.program);
    return {
      notes: [
        'How much of the query each tool aligns. inv and LAST (default settings, with `last-split`) use no query base twice, ' +
          'so their matching bases can be compared. minimap2 runs with `-cx asm20`, and nucmer with `delta-filter -q`.',
        'Reversal without complement does not happen in DNA, so the control, `--inversion reverse`, counts the calls that chance makes. ' +
          'The organelles are pooled for that target, being far under 1 Mb each.',
        describeVersions(programs),
      ],
      tables: [
        {
          title: 'Share of the query aligned',
          columns: ['Pair', ...TOOLS],
          rows: outcomes.map(({ name, aligned }) => [name, ...aligned.map(formatPercent)]),
        },
        {
          title: 'Matching bases and inversions',
          columns: ['Pair', 'Query Mb', 'Matching, inv', 'Matching, LAST', 'Inversions', 'Control calls'],
          rows: outcomes.map(({ name, megabases, matching, inversions, controlCalls }) => [
            name,
            megabases,
            ...matching.slice(0, 2).map(formatPercent),
            inversions,
            controlCalls,
          ]),
        },
      ],
      checks: [
        ...outcomes.map(({ name, matching: [own, last], target }) =>
          atLeast(`Matching bases against LAST's: ${name}`, (100 * own) / last, target, '%'),
        ),
        ...bacteria.map((outcome) => controlCheck(outcome.name, [outcome])),
        controlCheck('the organelles', organelles),
      ],
      missing: [...missingData(outcomes.flatMap(({ ref, query }) => [ref, query])), ...missingPrograms(programs)],
      peerWins: outcomes.flatMap(peerWinsOf),
    };
  },
};
