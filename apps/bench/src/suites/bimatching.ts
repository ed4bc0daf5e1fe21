import { mutate, Random } from '@inv/conformance';
import type { Bimatching, MatchList } from '@inv/core-types';
import { alignPlain, denseBimatching } from '@inv/dense-dp';
import { fragmentMatches, sparseBimatching, tokenMatches } from '@inv/sparse-dp';
import { atLeast, atMost, under } from '../checks';
import { findData } from '../files';
import { formatNumber, formatPercent, formatSeconds } from '../format';
import { inv, timeCalls, timeCommands, timed } from '../measure';
import { joinParts, type Part, type Suite } from '../suite';

const LAYOUTS = ['related', 'shuffled'] as const;
const INVERTED_RUN = 10;
const FRAGMENT = 100;
/** Indels move a fragment's partners by fewer fragments than this. */
const DRIFT = 3;
const PLASTID_PAIRS = [
  ['Two magnolias', 'plastid/magnolia-officinalis.fa.gz', 'plastid/magnolia-grandiflora.fa.gz'],
  ['Tobacco, sunflower', 'plastid/tobacco.gb.gz', 'plastid/sunflower.gb.gz'],
];
/** The Asteraceae inversion in tobacco, as LAST aligns it. */
const LARGE_INVERSION = { start: 9463, end: 27_498 };

/** `length × copies` matches, exactly a tenth of them inverted. */
function tokenList(layout: (typeof LAYOUTS)[number], length: number, copies: number): MatchList {
  const random = new Random(8000);
  const ref = random.shuffled(Array.from({ length }, (_, index) => 1 + Math.floor(index / copies)));
  const query = [...ref];
  const spacing = 10 * INVERTED_RUN;
  for (let window = 0; window < length; window += spacing) {
    const start = window + random.int(0, spacing - INVERTED_RUN);
    const run = ref.slice(start, start + INVERTED_RUN);
    query.splice(start, INVERTED_RUN, ...run.reverse().map((token) => -token));
  }
  return tokenMatches(ref, layout === 'related' ? query : random.shuffled(query));
}

function growth(length: number, rounds: number): Part {
  const sizes = [
    [length, 1],
    [length, 2],
    [2 * length, 1],
  ];
  const runs = LAYOUTS.flatMap((layout) => {
    const lists = sizes.map(([tokens, copies]) => tokenList(layout, tokens, copies));
    const times = timeCalls(
      lists.map((list) => () => sparseBimatching(list)),
      rounds,
    );
    return lists.map((list, index) => ({ layout, list, seconds: times[index], ratio: times[index] / times[0] }));
  });
  const doubled = runs.filter((_, index) => index % sizes.length > 0);
  return {
    tables: [
      {
        title: 'Doubling the matches of the sparse method',
        columns: ['Order', 'Tokens', 'Matches', 'Time', 'Against the first of that order'],
        rows: runs.map(({ layout, list, seconds, ratio }) => [
          layout,
          list.refLength,
          list.matches.length,
          formatSeconds(seconds),
          ratio,
        ]),
      },
    ],
    checks: doubled.map(({ layout, list, ratio }) => {
      const means = list.refLength > length ? 'twice the tokens' : 'second copies';
      return atMost(`Cost of doubling ${formatNumber(length)} matches by ${means}, ${layout} order`, ratio, 5, '×');
    }),
  };
}

function againstDense(length: number): Part {
  const list = tokenList('shuffled', length, 1);
  const dense = timed(() => denseBimatching(list));
  const [seconds] = timeCalls([() => sparseBimatching(list)]);
  return {
    tables: [
      {
        title: `${length} shuffled tokens with ${length} matches`,
        columns: ['Method', 'Weight', 'Time'],
        rows: [
          ['dense', dense.value.weight, formatSeconds(dense.seconds)],
          ['sparse', sparseBimatching(list).weight, formatSeconds(seconds)],
        ],
      },
    ],
    checks: [atLeast(`Speed of sparse against dense, ${length} tokens`, dense.seconds / seconds, 100, '×')],
  };
}

function plastids(rounds: number): Part {
  const commands = PLASTID_PAIRS.map(([, ...names]) => {
    const [ref, query] = names.map(findData);
    return ref && query ? inv('bimatch', '--fragment', String(FRAGMENT), ref, query, '--format', 'json') : undefined;
  });
  const runs = timeCommands(commands, rounds).map((run, index) => {
    const result = commands[index] && (JSON.parse(run.output()) as Bimatching);
    const inversions = result?.blocks.filter((block) => block.inverted);
    const spans = inversions?.map(({ refStart, refEnd }) => ({ start: refStart * FRAGMENT, end: refEnd * FRAGMENT }));
    return { ...run, name: PLASTID_PAIRS[index][0], weight: result?.weight ?? NaN, spans };
  });
  const errors = runs[1].spans?.map(({ start, end }) =>
    Math.max(Math.abs(start - LARGE_INVERSION.start), Math.abs(end - LARGE_INVERSION.end)),
  );
  return {
    tables: [
      {
        title: `Plastids with \`inv bimatch --fragment ${FRAGMENT}\``,
        columns: ['Pair', 'Weight', 'Inversions', 'Time', 'Peak MB'],
        rows: runs.map((run) => [
          run.name,
          run.weight,
          run.spans?.length ?? NaN,
          formatSeconds(run.seconds),
          run.megabytes,
        ]),
      },
    ],
    checks: [
      under('Time of the slower plastid pair', Math.max(...runs.map((run) => run.seconds)), 10, ' s'),
      under('Error at the ends of the large inversion of sunflower', errors ? Math.min(...errors) : NaN, 1000, ' bp'),
    ],
    missing: PLASTID_PAIRS.flatMap(([, ...names]) => names.filter((name) => !findData(name))),
  };
}

/** Seeds grow with the query, so it is padded with unrelated DNA to each of `queryLengths`. */
function fragmentRecall(length: number, queryLengths: number[]): Part {
  const random = new Random(8001);
  const ref = random.sequence(length);
  const padding = random.sequence(Math.max(...queryLengths));
  const fragment = (letters: string, index: number): string => letters.slice(index * FRAGMENT, (index + 1) * FRAGMENT);
  const rows = [0.05, 0.1, 0.2, 0.3].map((divergence) => {
    // Half a fragment out of step is the worst case: each has two partners, and shares little with either.
    const query = random.sequence(FRAGMENT / 2) + mutate(ref, divergence, random) + padding;
    const lists = queryLengths.map((queryLength) => fragmentMatches(ref, query.slice(0, queryLength)));
    const passing = new Set<string>();
    for (let i = 0; i < length / FRAGMENT; i++) {
      for (let j = Math.max(0, i - DRIFT); j <= i + DRIFT; j++) {
        const { score } = alignPlain(fragment(ref, i), fragment(query, j), {
          mode: 'local',
          scoring: { match: 2, mismatch: 4, gaps: [{ open: 4, extend: 2 }] },
        });
        if (score >= lists[0].minScore) passing.add(String([i, j, false]));
      }
    }
    const found = lists.map(({ matches }) => matches.filter((match) => passing.has(String(match))).length);
    return [formatPercent(divergence), passing.size, ...found.map((count) => formatPercent(count / passing.size))];
  });
  const columns = [
    'Divergence',
    'Pairs that pass',
    ...queryLengths.map((size) => `Found, ${formatNumber(size)} bp query`),
  ];
  return {
    tables: [{ title: 'Related fragments that the seeds find, of those that a full alignment passes', columns, rows }],
    checks: [],
  };
}

export const suite: Suite = {
  title: 'Bimatching',
  run({ quick }) {
    const parts = quick
      ? [growth(2000, 1), againstDense(100), plastids(1), fragmentRecall(3000, [150_000])]
      : [growth(20_000, 3), againstDense(300), plastids(3), fragmentRecall(20_000, [150_000, 3_000_000])];
    return {
      notes: [
        'A tenth of the matches of each token list are inverted. A related order has them in inversions of ' +
          `${INVERTED_RUN} tokens; a shuffled one is that order at random, which is the harder case. ` +
          'The matches are doubled in two ways: by a second copy of every name, and by twice the tokens. ' +
          'Second copies also scatter matches over a related order, whose clean inversions otherwise cost one pass each.',
      ],
      ...joinParts(parts),
    };
  },
};
