/** The scoring of a run: flags override the scoring file, which overrides the preset. */
import { PRESETS } from '@inv/align';
import { DEFAULT_SCORING, OptionError, type ScoringOptions, type SubstitutionMatrix } from '@inv/core-types';
import { readMatrix, readScoringFile } from '@inv/formats';
import { readText } from '../../io/input';
import type { AlignFlags } from './flags';
import { blockScoringFrom, scoringFrom } from './scoring-flags';

async function parseFile<Value>(path: string, parse: (text: string, file: string) => Value): Promise<Value> {
  const { text, file } = await readText(path);
  return parse(text, file);
}

async function matrixFrom(path?: string): Promise<{ matrix?: SubstitutionMatrix }> {
  return path === undefined ? {} : { matrix: await parseFile(path, readMatrix) };
}

export async function loadScoring(flags: AlignFlags): Promise<ScoringOptions> {
  const base: ScoringOptions = {
    ...(flags.preset && PRESETS[flags.preset].scoring),
    ...(flags.scoring !== undefined && (await parseFile(flags.scoring, readScoringFile))),
  };
  const direct = { ...scoringFrom(flags, base), ...(await matrixFrom(flags.matrix)) };
  const invertedFlags = {
    match: flags.invertedMatch,
    mismatch: flags.invertedMismatch,
    gapOpen: flags.invertedGapOpen,
    gapExtend: flags.invertedGapExtend,
  };
  if (
    (base.matrix && (flags.match ?? flags.mismatch) !== undefined) ||
    (base.inverted?.matrix && (invertedFlags.match ?? invertedFlags.mismatch) !== undefined)
  ) {
    throw new OptionError('The scoring file has a matrix, so a match or mismatch flag would have no effect.');
  }
  const inverted = {
    ...base.inverted,
    ...blockScoringFrom(invertedFlags, base.inverted?.gaps ?? direct.gaps ?? DEFAULT_SCORING.gaps),
    ...(await matrixFrom(flags.invertedMatrix)),
  };
  return Object.keys(inverted).length > 0 ? { ...direct, inverted } : direct;
}
