/** The tables, charts and checks of the planted trials. */
import { SIZE_CLASSES } from '@inv/conformance';
import { atLeast, atMost } from '../checks';
import { formatNumber, formatPercent } from '../format';
import { missingData } from '../inputs/genomes';
import { sum } from '../measure';
import { describeVersions, missingPrograms } from '../peers/aligners';
import type { Chart, Check, Report, Settings, Table } from '../suite';
import { ratesOf, type Rates } from './grade';
import { DIVERGENCES, runTrials, TOOLS, type GenomeSet, type Trial } from './planted';

const PROGRAMS = ['minimap2', 'nucmer', 'lastal'];
const CLASS_NAMES = SIZE_CLASSES.map(([least, most]) => `${least}–${formatNumber(most)} bp`);
const TARGETS = new Map([
  [0.01, { shortest: 95, longer: 98, exact: 90 }],
  [0.05, { shortest: 85, longer: 98, exact: 80 }],
]);

const METHOD = [
  'Sizes are log-uniform in five classes. Dense sets have one inversion in 9 kb, sparse ones one in 50 kb. ' +
    'Sets with repeats have an inverted repeat of 10 to 1,000 bp around each inversion. ' +
    'The query then diverges: nine changes in ten are substitutions, the rest indels of 1 to 3 bases.',
  'An inversion is **found** when half of it and half of a call overlap, and **exact** when their cores are equal. ' +
    'A call is **false** when it finds nothing and lies mostly outside every planted inversion. ' +
    'Charts and targets pool the four sets of a divergence.',
  'The peers report alignments, not inversions, so their output is read in their favour. ' +
    'A call is a primary alignment to the other strand within 5 kb of its own place, with its pieces joined. ' +
    'It may reach any distance into the repeats, and it is exact if its own ends, or either end mirrored along the flanks, reduce to the core. ' +
    "minimap2's preset is `-cx asm5` at 1% and `-cx asm20` above; tuned is `-c -z400,10 -s16 -m8`. " +
    'nucmer is followed by `delta-filter -1`. LAST is followed by `last-split`, with `-uNEAR` up to 5% and its defaults at 15%.',
];

/** The trials of one divergence, with each tool's rates over them all. */
interface Level {
  divergence: number;
  name: string;
  trials: Trial[];
  pooled: Rates[];
}

function tableOf({ name, trials }: Level, settings: Settings): Table {
  const tools = settings.peers ? TOOLS : TOOLS.slice(0, 1);
  const rows = trials.flatMap(({ layout, grades }) =>
    tools.map((tool, index) => {
      const { found, exact } = ratesOf([grades[index]]);
      const set = index === 0 ? `${layout.name} (${sum(grades[0]?.planted ?? [])})` : '';
      return [set, tool, ...[...found, exact].map(formatPercent), grades[index]?.falseCalls ?? NaN];
    }),
  );
  const columns = ['Set (inversions)', 'Tool', ...CLASS_NAMES, 'Exact', 'False calls'];
  return { title: `Found at ${name}`, columns, rows };
}

function chartOf({ name, pooled }: Level): Chart {
  return {
    title: `Inversions found at ${name}`,
    x: { label: 'Length' },
    y: { label: 'Found (%)' },
    points: pooled.flatMap(({ found }, tool) =>
      found.map((share, index) => ({ series: TOOLS[tool], x: CLASS_NAMES[index], y: 100 * share })),
    ),
  };
}

function checksOf({ divergence, name, pooled }: Level): Check[] {
  const [own, last] = [pooled[0], pooled[TOOLS.indexOf('LAST')]];
  const targets = TARGETS.get(divergence);
  const found = CLASS_NAMES.map((size, index) => {
    const [check, percent] = [`Found, ${size}, ${name}`, 100 * own.found[index]];
    return targets
      ? atLeast(check, percent, index === 0 ? targets.shortest : targets.longer, '%')
      : atLeast(`${check}, against LAST`, percent, 100 * last.found[index], '%');
  });
  return [
    ...found,
    ...(targets ? [atLeast(`Core exact to the base, ${name}`, 100 * own.exact, targets.exact, '%')] : []),
    atMost(`False calls per Mb, ${name}`, own.falsePerMb, 1),
  ];
}

function peerWinsOf({ name, pooled }: Level): string[] {
  const win = (what: string, figure: (rates: Rates) => number, format: (value: number) => string): string[] => {
    const figures = pooled.map(figure);
    const best = Math.max(...figures.filter((value) => !Number.isNaN(value)));
    if (!(best > figures[0])) return [];
    return [`At ${name}, ${TOOLS[figures.indexOf(best)]} ${what}: ${format(best)} against ${format(figures[0])}.`];
  };
  const perMb = (negated: number): string => `${formatNumber(Math.abs(negated))} per Mb`;
  return [
    ...CLASS_NAMES.flatMap((size, index) =>
      win(`finds more inversions of ${size}`, ({ found }) => found[index], formatPercent),
    ),
    ...win('places more cores exactly', ({ exact }) => exact, formatPercent),
    ...win('makes fewer false calls', ({ falsePerMb }) => -falsePerMb, perMb),
  ];
}

export function plantedReport(introduction: string, set: GenomeSet, settings: Settings): Report {
  const allTrials = runTrials(set, settings);
  const levels = DIVERGENCES.map((divergence): Level => {
    const trials = allTrials.filter((trial) => trial.divergence === divergence);
    const pooled = TOOLS.map((_, tool) => ratesOf(trials.map(({ grades }) => grades[tool])));
    return { divergence, name: `${formatPercent(divergence)} divergence`, trials, pooled };
  });
  return {
    notes: [introduction, ...METHOD, describeVersions(PROGRAMS)],
    tables: levels.map((level) => tableOf(level, settings)),
    charts: levels.map(chartOf),
    checks: levels.flatMap(checksOf),
    missing: [...missingData(set.genomes), ...missingPrograms(PROGRAMS)],
    peerWins: levels.flatMap(peerWinsOf),
  };
}
