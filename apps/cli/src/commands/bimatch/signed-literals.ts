import type { Command } from 'commander';

/** One dash, and then either a separator somewhere or a letter that is no short flag. */
const SIGNED_LIST = /^-(?!-)(.*[\s,]|[^oh])/;

/** Lets a literal such as "-3 -2 -1" be an argument, where it would be taken for an unknown flag. */
export function allowSignedLiterals(command: Command): void {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) =>
    parseOptions(args.includes('--literal') ? args.map((arg) => (SIGNED_LIST.test(arg) ? ` ${arg}` : arg)) : args);
}
