import { checkChoice, INVERSION_KINDS, OptionError, type InversionKind, type RunControl } from '@inv/core-types';
import type { InversionAligner } from './aligner/realign';
import { FIT_MODES, type FitMode } from './aligner/table';
import { PENALTIES, resolveParameters, type FixedParameters, type Parameter } from './model/parameters';
import { prepareExamples, type ReferenceAlignment } from './model/reference';
import { Space } from './model/space';
import { Problem } from './search/problem';

export interface AlignerOptions extends RunControl {
  /** Default `global`. */
  mode?: FitMode;
  /** Needed to consider alignments with inversions. */
  aligner?: InversionAligner;
  /** Default `revcomp`. */
  inversion?: InversionKind;
}

/** Checks the input. The axes are in the order of `free`. */
export function setUp(
  references: readonly ReferenceAlignment[],
  free: readonly Parameter[],
  options: AlignerOptions & { fixed?: FixedParameters },
): Problem {
  const { aligner, onProgress, signal } = options;
  const mode = checkChoice('The mode', options.mode ?? 'global', FIT_MODES);
  const inversion = checkChoice('The kind of inversion', options.inversion ?? 'revcomp', INVERSION_KINDS);
  const parameters = resolveParameters(free, options.fixed);
  const { examples, alphabet } = prepareExamples(references, mode, parameters.matrix);
  const hasInversions = examples.some(({ blocks }) => blocks.some(({ inverted }) => inverted));
  if (!aligner && (hasInversions || free.includes('inversionPenalty'))) {
    throw new OptionError('Inversions and their penalty need the option "aligner".');
  }
  if (aligner && !alphabet.nucleotide) throw new OptionError('Inversions can be fitted only in DNA or RNA.');
  const space = new Space(aligner ? parameters : { ...parameters, floor: undefined }, alphabet, examples);
  return new Problem(space, examples, { mode, inversion, aligner, onProgress, signal });
}

/** The usual order, so that a result does not depend on how the parameters were listed. */
export function inOrder(free: readonly Parameter[]): Parameter[] {
  const rank = (name: Parameter): number => (name === 'matrix' ? PENALTIES.length : PENALTIES.indexOf(name));
  return free.toSorted((left, right) => rank(left) - rank(right));
}
