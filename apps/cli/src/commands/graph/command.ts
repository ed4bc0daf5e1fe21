import { OptionError, type InversionKind } from '@inv/core-types';
import { graphPlot } from '@inv/plot';
import { alignBreakable, alignGreedy, graphEdges, type GreedyOptions } from '@inv/whole-genome';
import { Option, type Command } from 'commander';
import { addExamples, inversionFlag, literalFlag, wholeNumber, type InputFlags } from '../../io/flags';
import { addWeightFlags, weightsOf, type WeightFlags } from '../../io/graph-score';
import { readPair } from '../../io/input';
import { onlyRecord } from '../../io/only-record';
import { addOutputFlags, jsonDocument, planOutputs, writeOutputs, type OutputFlags } from '../../io/output';
import { showProgress } from '../../io/progress';
import { graphText } from './text';

const FORMATS = ['text', 'json', 'svg'] as const;
const METHODS = { breakable: alignBreakable, greedy: alignGreedy };
const ONE_PAIR = 'A graph is of one pair. Use "inv genome".';

interface Flags
  extends
    InputFlags,
    WeightFlags,
    OutputFlags<(typeof FORMATS)[number]>,
    Pick<GreedyOptions, 'pieceLength' | 'duplications' | 'sentinels'> {
  method: keyof typeof METHODS;
  inversion: InversionKind;
  reversals: boolean;
  preferLonger: boolean;
  preferNearby: boolean;
}

async function run(refArgument: string, queryArgument: string, flags: Flags): Promise<void> {
  const { method } = flags;
  if (method !== 'greedy' && (flags.pieceLength || flags.duplications || !flags.preferLonger || !flags.preferNearby)) {
    throw new OptionError('--piece-length, --duplications and the --no-prefer flags need --method greedy.');
  }
  const plan = planOutputs(flags, FORMATS, flags.literal ? [] : [refArgument, queryArgument]);
  const [refs, queries] = await readPair(refArgument, queryArgument, flags);
  const [ref, query] = [
    onlyRecord(refs, refArgument, flags, ONE_PAIR),
    onlyRecord(queries, queryArgument, flags, ONE_PAIR),
  ];
  const graph = METHODS[method](ref.sequence, query.sequence, {
    ...flags,
    weights: weightsOf(flags),
    onProgress: showProgress,
  });
  writeOutputs(plan, {
    text: () => graphText(graph, ref, query, method),
    json: () => jsonDocument({ method, ref: ref.name, query: query.name, ...graph, edges: graphEdges(graph) }),
    svg: () => graphPlot(graph, { ref, query, inversion: flags.inversion }),
  });
}

export function define(command: Command): void {
  command.argument('<a>', 'the first sequence').argument('<b>', 'the second sequence').addOption(literalFlag());
  command.addOption(
    new Option('--method <method>', 'the best breakable graph, for up to about 80 letters; or a heuristic')
      .choices(Object.keys(METHODS))
      .default('breakable'),
  );
  command.option('--no-reversals', 'use black edges only');
  command.option('--sentinels', 'join the starts and the ends, so that a rearranged end is a break');
  addWeightFlags(command);
  command.option('--piece-length <k>', 'greedy: align only pieces of k letters, for long sequences', wholeNumber(1));
  command.option('--duplications', 'greedy: join free pieces to the pieces that they copy');
  command.option('--no-prefer-longer', 'greedy: do not break ties by length');
  command.option('--no-prefer-nearby', 'greedy: do not break ties by position');
  command.addOption(inversionFlag());
  addOutputFlags(command, FORMATS);
  addExamples(command, [
    'inv graph --literal ACCCGT CACTGC --no-reversals',
    'inv graph fly.fa mouse.fa --method greedy --piece-length 32',
  ]);
  command.action(run);
}
