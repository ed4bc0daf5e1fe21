/** What stands in a table for a figure that could not be measured. Such a figure is NaN in the code. */
export const MISSING = 'missing';

/** Whole numbers in full, others to three significant digits. */
export function formatNumber(value: number): string {
  if (Number.isNaN(value)) return MISSING;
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

export function formatPercent(share: number): string {
  return withUnit(share * 100, '%');
}
