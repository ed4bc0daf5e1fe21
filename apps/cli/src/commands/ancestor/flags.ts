import type { InversionKind } from '@inv/core-types';
import { ALLOWED_OPERATIONS, DEFAULT_MAX_STEPS, type AllowedOperations, type Operation } from '@inv/translocation';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { inversionFlag, listOf, literalFlag, realNumber, wholeNumber, type InputFlags } from '../../io/flags';
import { addOutputFlags, type OutputFlags } from '../../io/output';

export const FORMATS = ['text', 'json'] as const;
export type Format = (typeof FORMATS)[number];
export const DEFAULT_LIST_LIMIT = 20;

/** Flags that the library knows have the names of its options. */
export interface AncestorFlags extends InputFlags, OutputFlags<Format> {
  oneSided?: boolean;
  list?: boolean;
  search?: boolean;
  apply?: Operation[];
  inversion: InversionKind;
  operations: AllowedOperations;
  minLength: number;
  maxLength?: number;
  substitutionCost?: number;
  maxCost?: number;
  limit?: number;
  maxSteps?: number;
}

function parseOperation(text: string): Operation {
  const match = /^(inversion|translocation):(\d+)-(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError('Write each operation like inversion:1-2 or translocation:3-6.');
  return { kind: match[1] as Operation['kind'], start: Number(match[2]) - 1, end: Number(match[3]) };
}

export function addAncestorFlags(command: Command): void {
  const budget = `give up after this much work (default: ${DEFAULT_MAX_STEPS.toExponential()}, more for a long text)`;
  const options = [
    new Option('--one-sided', 'change only x: the fewest operations that turn it into y'),
    new Option('--list', 'list the distinct common sequences, fewest operations first').conflicts([
      'oneSided',
      'search',
      'substitutionCost',
    ]),
    new Option('--search', 'x is a pattern: find where it occurs in y after operations'),
    new Option('--apply <operations>', 'apply these to x, 1-based: inversion:1-2,translocation:3-6')
      .argParser(listOf(parseOperation))
      .conflicts(['oneSided', 'list', 'search', 'substitutionCost']),
    inversionFlag(),
    new Option('--operations <kinds>', 'the operations allowed').choices(ALLOWED_OPERATIONS).default('both'),
    new Option('--min-length <n>', 'the least length of an operation').argParser(wholeNumber(1)).default(1),
    new Option('--max-length <n>', 'the greatest length of an operation (default: none)').argParser(wholeNumber(1)),
    new Option('--substitution-cost <cost>', 'allow substitutions, where an operation costs 1; implies --one-sided')
      .argParser(realNumber())
      .implies({ oneSided: true }),
    new Option('--max-cost <cost>', 'with --search: the greatest cost (default: none)').argParser(realNumber()),
    new Option(
      '--limit <n>',
      `the most results (default: ${DEFAULT_LIST_LIMIT} for --list, all for --search)`,
    ).argParser(wholeNumber(1)),
    new Option('--max-steps <n>', budget).argParser(wholeNumber(1)),
    literalFlag(),
  ];
  for (const option of options) command.addOption(option);
  addOutputFlags(command, FORMATS);
}
