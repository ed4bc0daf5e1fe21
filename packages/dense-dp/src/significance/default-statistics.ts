import type { LocalStatistics } from './calibrate';

/** How many pairs of shuffles `calibrate` was given for the table below. A slow test repeats that. */
export const CALIBRATED_PAIRS = 32;

/** The statistics of the default scoring, by the percentage of A and T, or of C and G if that is higher. */
export const DEFAULT_STATISTICS: ReadonlyMap<number, LocalStatistics> = new Map([
  [50, { lambda: 0.6198, k: 0.3192 }],
  [55, { lambda: 0.6098, k: 0.2964 }],
  [60, { lambda: 0.5766, k: 0.2064 }],
  [65, { lambda: 0.5585, k: 0.2219 }],
  [70, { lambda: 0.5455, k: 0.333 }],
  [75, { lambda: 0.4586, k: 0.125 }],
  [80, { lambda: 0.4256, k: 0.1793 }],
  [85, { lambda: 0.3348, k: 0.0773 }],
]);

/** The scoring that the table is for. */
export const CALIBRATED_SCORING = {
  match: 2,
  mismatch: 4,
  gaps: [
    { open: 4, extend: 2 },
    { open: 24, extend: 1 },
  ],
};
