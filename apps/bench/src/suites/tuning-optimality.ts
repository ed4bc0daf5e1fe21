import { optimalityReport } from '../accuracy/optimality';
import type { Suite } from '../suite';

export const suite: Suite = {
  title: 'Seeded against exact, tuning set',
  run: (settings) => optimalityReport('bacteria/saureus-COL.fa.gz', 50, settings),
};
