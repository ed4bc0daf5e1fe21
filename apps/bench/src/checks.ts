/** Target checks. A measured NaN means that data or a peer is missing. `unit` follows the number: '%', '×', ' MB'. */
import { formatBeside, MISSING, withUnit } from './format';
import type { Check } from './suite';

function compare(words: string, holds: (measured: number, target: number) => boolean) {
  return (name: string, measured: number, target: number, unit = ''): Check => {
    const check = { name, target: `${words} ${withUnit(target, unit)}` };
    if (Number.isNaN(measured) || Number.isNaN(target)) return { ...check, measured: MISSING, met: null };
    return { ...check, measured: formatBeside(measured, target, unit), met: holds(measured, target) };
  };
}

export const atLeast = compare('at least', (measured, target) => measured >= target);
export const atMost = compare('at most', (measured, target) => measured <= target);
export const under = compare('under', (measured, target) => measured < target);
