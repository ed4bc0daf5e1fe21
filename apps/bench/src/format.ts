/** What stands in a table for a figure that could not be measured. Such a figure is NaN in the code. */
export const MISSING = 'missing';

/** Whole numbers in full, others to three significant digits. */
export function formatNumber(value: number): string {
  if (Number.isNaN(value)) return MISSING;
  if (value === Infinity) return '∞';
  if (Math.abs(value) >= 1e12 || (value !== 0 && Math.abs(value) < 1e-4)) return value.toExponential(2);
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits);
}

export function withUnit(value: number, unit: string): string {
  return Number.isNaN(value) ? MISSING : formatNumber(value) + unit;
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? withUnit(seconds * 1000, ' ms') : withUnit(seconds, ' s');
}

/** A figure that would round to the mark beside it gets the digits that tell them apart. */
export function formatBeside(value: number, mark: number, unit: string): string {
  if (value === mark || withUnit(value, unit) !== withUnit(mark, unit)) return withUnit(value, unit);
  let digits = 4;
  while (digits < 17 && value.toPrecision(digits) === mark.toPrecision(digits)) digits++;
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits }) + unit;
}

/** Only the whole is 100%. */
export function formatPercent(share: number): string {
  return formatBeside(share * 100, 100, '%');
}
