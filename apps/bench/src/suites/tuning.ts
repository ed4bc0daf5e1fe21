import { LAYOUTS } from '../accuracy/planted';
import { plantedReport } from '../accuracy/report';
import type { Suite } from '../suite';

const TUNING = { genomes: LAYOUTS.map(() => 'bacteria/saureus-COL.fa.gz'), firstSeed: 1 };

export const suite: Suite = {
  title: 'Planted inversions, tuning set',
  run: (settings) => plantedReport('All sets are planted in *S. aureus* COL.', TUNING, settings),
};
