import { InputError } from '@inv/core-types';
import { inputName } from '@inv/formats/node';
import type { InputFlags } from './flags';
import type { Records } from './input';
import { plural } from './words';

/** The record of an argument that must have just one. `advice` ends the message if it has more. */
export function onlyRecord(
  records: Records,
  argument: string,
  { literal }: InputFlags,
  advice: string,
): Records[number] {
  if (records.length === 1) return records[0];
  const file = literal ? 'the argument' : inputName(argument);
  throw new InputError(`It has ${plural(records.length, 'record')}. ${advice}`, { file });
}
