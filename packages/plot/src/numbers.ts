/** Numbers as pictures and reports show them. */

/** `1,207,029`. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function formatLength(bases: number): string {
  if (bases < 1000) return `${bases} bp`;
  return bases < 999_500 ? `${Number((bases / 1e3).toPrecision(3))} kb` : `${Number((bases / 1e6).toPrecision(3))} Mb`;
}

/** 1-based, both ends included. An empty interval is named by the base before it. */
export function formatInterval(start: number, end: number): string {
  return end > start ? `${formatCount(start + 1)}–${formatCount(end)}` : `after ${formatCount(start)}`;
}

/** A share from 0 to 1. Only the whole is shown as 100%. */
export function formatPercent(share: number): string {
  return share === 1 ? '100%' : `${Math.min(100 * share, 99.99).toFixed(2)}%`;
}
