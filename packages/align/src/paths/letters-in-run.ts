/** The letters that a run takes from each sequence, with no branch on its operation. */
import { lengthOf, Op, opOf } from '@inv/core-types';

export function refLettersIn(run: number): number {
  return lengthOf(run) * +(opOf(run) !== Op.Insertion);
}

export function queryLettersIn(run: number): number {
  return lengthOf(run) * +(opOf(run) !== Op.Deletion);
}
