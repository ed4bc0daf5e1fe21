/** Names and numbers as the text outputs and messages show them. */

/** Replaces control characters, so that a name in a file cannot command the terminal. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, '?');
}

/** `1,207,029`. `toLocaleString` would load locale data, which takes longer than a small alignment. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 inversion`, `2 inversions`. */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

/** A 0-based interval as people read it: 1-based, both ends included. */
export function formatInterval(start: number, end: number): string {
  return `${formatCount(start + 1)}-${formatCount(end)}`;
}

/** A share from 0 to 1. Only the whole is shown as 100%. */
export function formatPercent(share: number): string {
  return share === 1 ? '100%' : `${Math.min(100 * share, 99.99).toFixed(2)}%`;
}
