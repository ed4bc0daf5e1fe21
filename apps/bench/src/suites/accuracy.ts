import { plantedReport } from '../accuracy/report';
import type { Suite } from '../suite';

const INTRODUCTION =
  'The dense sets are planted in *V. cholerae* O395 (chromosome 1) and, with repeats, *H. pylori* SJM180; the sparse ' +
  'sets in *E. coli* DH1. These sets were kept out of tuning, which used *S. aureus* COL and other seeds.';

const HELD_OUT = {
  genomes: ['vcholerae-O395', 'hpylori-SJM180', 'ecoli-DH1', 'ecoli-DH1'].map((name) => `bacteria/${name}.fa.gz`),
  firstSeed: 1000,
};

export const suite: Suite = {
  title: 'Inversions planted in real genomes',
  run: (settings) => plantedReport(INTRODUCTION, HELD_OUT, settings),
};
