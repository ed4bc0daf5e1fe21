import { InputError, toBytes, toText } from '@inv/core-types';
import { inputName } from '@inv/formats/node';
import { readBatches, type Records } from '../../io/input';
import type { AncestorFlags } from './flags';

/** The records of an argument, a few at a time. Plain reversal needs no complement, so it takes any alphabet. */
export async function* batchesOf(argument: string, name: string, flags: AncestorFlags): AsyncGenerator<Records, void> {
  const { literal, inversion } = flags;
  const alphabet = inversion === 'reverse' ? 'any' : 'dna';
  // In a sequence file digits are line numbers, but the literal 0110 is a string of four letters.
  if (literal && /^\S*\d\S*$/.test(argument)) yield [{ name, sequence: toBytes(argument) }];
  else yield* readBatches(argument, { literal, name, alphabet });
}

export async function readSequence(argument: string, name: string, flags: AncestorFlags): Promise<string> {
  const records: Records = [];
  const file = flags.literal ? `the argument for ${name}` : inputName(argument);
  for await (const batch of batchesOf(argument, name, flags)) {
    records.push(...batch);
    if (records.length > 1) break;
  }
  if (records.length === 1) return toText(records[0].sequence);
  throw new InputError(`${name} must be one sequence, but there are ${records.length ? 'several' : 'none'}.`, { file });
}
