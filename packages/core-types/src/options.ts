import { OptionError } from './errors';

/** Returns `value` if it is a whole number of at least `least`. `name` is how the message calls it. */
export function checkInteger(name: string, value: unknown, least = 0): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= least) return value;
  const range = least === -Infinity ? '' : ` of at least ${least}`;
  throw new OptionError(`${name} must be a whole number${range}, not ${String(value)}.`);
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new OptionError(`${name} must be one of ${choices.join(', ')}, not ${String(value)}.`);
}
