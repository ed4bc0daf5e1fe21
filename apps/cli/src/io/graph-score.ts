/** The weights and the score of an alignment graph, for `inv graph` and `inv genome`. */
import type { GraphScore } from '@inv/core-types';
import { DEFAULT_WEIGHTS, type GraphWeights } from '@inv/whole-genome';
import type { Command } from 'commander';
import { realNumber } from './flags';
import { formatCount, plural } from './words';

export type WeightFlags = Record<`${keyof GraphWeights}Weight`, number>;

const MEANINGS: Record<keyof GraphWeights, string> = {
  break: 'a break',
  mutation: 'an edge between unlike letters',
  free: 'a letter with no edge',
  duplication: 'a letter with several edges',
};

export function addWeightFlags(command: Command): void {
  for (const name of Object.keys(MEANINGS) as (keyof GraphWeights)[]) {
    command.option(
      `--${name}-weight <weight>`,
      `what ${MEANINGS[name]} adds to the graph's score`,
      realNumber(),
      DEFAULT_WEIGHTS[name],
    );
  }
}

export function weightsOf(flags: WeightFlags): GraphWeights {
  return {
    break: flags.breakWeight,
    mutation: flags.mutationWeight,
    free: flags.freeWeight,
    duplication: flags.duplicationWeight,
  };
}

export function describeScore({ score, breaks, mutations, free, duplications }: GraphScore): string {
  const counts = [
    plural(breaks, 'break'),
    plural(mutations, 'mutation'),
    plural(free, 'free node'),
    plural(duplications, 'duplicated node'),
  ];
  return `${Number.isInteger(score) ? formatCount(score) : Number(score.toPrecision(12))} (${counts.join(', ')})`;
}
