import { compileModel } from '@inv/core-types';
import { expect, it } from 'vitest';
import { calibrate } from './calibrate';
import { dnaComposition } from './composition';
import { CALIBRATED_PAIRS, CALIBRATED_SCORING, DEFAULT_STATISTICS } from './default-statistics';

it.each([...DEFAULT_STATISTICS])(
  'calibration reproduces the shipped statistics at %i% A and T',
  (percentAT, shipped) => {
    const composition = dnaComposition(percentAT);
    const model = compileModel({ scoring: CALIBRATED_SCORING }).inverted;
    const { lambda, k } = calibrate(model, composition, composition, CALIBRATED_PAIRS);
    expect({ lambda: Number(lambda.toFixed(4)), k: Number(k.toFixed(4)) }).toEqual(shipped);
  },
);
