/** Flags and value parsers that commands share. */
import { INVERSION_KINDS } from '@inv/core-types';
import { InvalidArgumentError, Option, type Command } from 'commander';

export interface InputFlags {
  literal?: boolean;
}

export function literalFlag(): Option {
  return new Option('--literal', 'take the arguments as the data itself, not as files');
}

export function inversionFlag(): Option {
  return new Option('--inversion <kind>', 'what an inversion does to the letters')
    .choices(INVERSION_KINDS)
    .default('revcomp');
}

/** `Number` alone would read an empty value as 0, and `0x10` as 16. */
function parseDecimal(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
}

function numberParser(kind: string, isKind: (value: number) => boolean, least: number): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (isKind(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be ${kind}${least === -Infinity ? '' : ` of at least ${least}`}.`);
  };
}

/** A parser for `Option.argParser`. It also reads `1e9`. */
export function wholeNumber(least = 0): (text: string) => number {
  return numberParser('a whole number', Number.isSafeInteger, least);
}

export function realNumber(least = 0): (text: string) => number {
  return numberParser('a number', Number.isFinite, least);
}

/** A parser for values joined by commas. */
export function listOf<Value>(parse: (text: string) => Value): (text: string) => Value[] {
  return (text) => text.split(',').map((item) => parse(item.trim()));
}

/** A parser for a flag that can be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function addExamples(command: Command, examples: readonly string[]): void {
  command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}
