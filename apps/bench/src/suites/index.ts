import type { Suite } from '../suite';

/** Every published suite, in the order of the page. Each module exports `suite`. */
export const SUITES: Record<string, () => Promise<{ suite: Suite }>> = {
  'start-up': () => import('./start-up'),
};
