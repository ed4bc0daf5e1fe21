import { checkChoice, checkpoint, compileModel, OptionError, type Block, type ScoringOptions } from '@inv/core-types';
import { alignWithWeights } from './aligner/gotoh';
import { FIT_MODES } from './aligner/table';
import { eachAlignedPair, prepareExamples, type Example, type ReferenceAlignment } from './model/reference';
import type { AlignerOptions } from './setup';

export interface RecoveryOptions extends AlignerOptions {
  /** With one gap piece, unless there is an aligner. */
  scoring: ScoringOptions;
}

export interface Recovery {
  /** The pairs of letters that the references align. */
  pairs: number;
  /** Those of them that are aligned again under the scoring. */
  recovered: number;
}

/** For each letter of `ref`, its partner counted from 1, negative in an inverted block, or 0. */
function partnersOf({ ref }: Example, blocks: readonly Block[]): Int32Array {
  const partners = new Int32Array(ref.length);
  for (const block of blocks) {
    eachAlignedPair(block, (position, partner) => (partners[position] = block.inverted ? -partner - 1 : partner + 1));
  }
  return partners;
}

/** Aligns the references' sequences afresh, and counts the aligned pairs that come back. Ties fall one fixed way. */
export function measureRecovery(references: readonly ReferenceAlignment[], options: RecoveryOptions): Recovery {
  const { aligner, inversion = 'revcomp' } = options;
  const mode = checkChoice('The mode', options.mode ?? 'global', FIT_MODES);
  const { scoring, direct } = compileModel({ scoring: options.scoring, inversion: 'reverse' });
  if (!aligner && scoring.gaps.length > 1) throw new OptionError('Give one gap piece, or the option "aligner".');
  const { examples, alphabet } = prepareExamples(references, mode, scoring.matrix);
  const { matchable, letters } = alphabet;
  const size = letters.length;
  const pairs = Array.from({ length: size * size }, (_, pair) => {
    const isMatch = pair % (size + 1) === 0 && pair < matchable * size;
    return BigInt(scoring.matrix ? direct.scores[pair] : isMatch ? scoring.match : -scoring.mismatch);
  });
  const weights = {
    size,
    matchable,
    pairs,
    open: BigInt(scoring.gaps[0].open),
    extend: BigInt(scoring.gaps[0].extend),
  };

  const recovery = { pairs: 0, recovered: 0 };
  examples.forEach((example, index) => {
    checkpoint(options, 'recovery', index, examples.length);
    const blocks = aligner
      ? aligner(example.refLetters, example.queryLetters, { mode, scoring, inversion }).blocks
      : [alignWithWeights(example, weights, mode).block];
    const found = partnersOf(example, blocks);
    partnersOf(example, example.blocks).forEach((partner, position) => {
      if (partner !== 0) recovery.pairs++;
      if (partner !== 0 && found[position] === partner) recovery.recovered++;
    });
  });
  return recovery;
}
