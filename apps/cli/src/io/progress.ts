/** One line of progress on standard error, only on a terminal and only once a run has proved long. */
import type { Progress } from '@inv/core-types';
import { fstatSync } from 'node:fs';

const FIRST_DRAW_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let nextDraw = FIRST_DRAW_MS;
let visible = false;

/** Pass it as `onProgress`. A `total` of 0 means that the total is not known. */
export function showProgress({ stage, done, total }: Progress): void {
  const now = process.uptime() * 1000;
  if (now < nextDraw) return;
  const onTerminal = fstatSync(2).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== 'dumb';
  nextDraw = onTerminal ? now + REDRAW_MS : Infinity;
  if (!onTerminal) return;
  const line = `${stage}: ${total > 0 ? `${Math.floor((100 * done) / total)}%` : done}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  visible = true;
}

/** Called before anything else is printed. */
export function clearProgress(): void {
  if (visible) process.stderr.write(CLEAR_LINE);
  visible = false;
}
