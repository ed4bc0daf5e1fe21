import {
  checkChoice,
  checkInteger,
  compileModel,
  encode,
  formatCigar,
  PAIR_MODES,
  type Letters,
  type ModelOptions,
  type PairMode,
  type ScoredBlocks,
} from '@inv/core-types';
import { alignBanded, alignGlobal } from './banded';

export interface PlainOptions extends ModelOptions {
  /** Default `global`. */
  mode?: PairMode;
  /** Keeps the path within about this many diagonals of the table's corners, which makes the result a heuristic. */
  band?: number;
}

/** The best ordinary alignment, with no inversions: one block, or none if nothing aligns. */
export function alignPlain(ref: Letters, query: Letters, options: PlainOptions = {}): ScoredBlocks {
  // Nothing is inverted here, so a protein matrix needs no further option.
  const model = compileModel({ scoring: options.scoring, inversion: 'reverse' });
  const mode = checkChoice('The mode', options.mode ?? 'global', PAIR_MODES);
  const band = options.band === undefined ? undefined : checkInteger('The band', options.band);
  const [refCodes, queryCodes] = [encode(ref, model, 'the reference'), encode(query, model, 'the query')];
  const { score, cigar, ...span } =
    mode === 'global' && band === undefined
      ? alignGlobal(refCodes, queryCodes, model.direct)
      : alignBanded(refCodes, queryCodes, model.direct, { mode, band });
  return { score, blocks: cigar.length > 0 ? [{ ...span, inverted: false, cigar: formatCigar(cigar) }] : [] };
}
