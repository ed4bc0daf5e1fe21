import { optimalityReport } from '../accuracy/optimality';
import type { Suite } from '../suite';

export const suite: Suite = {
  title: 'Seeded against exact',
  run: (settings) => optimalityReport('bacteria/ecoli-DH1.fa.gz', 2000, settings),
};
