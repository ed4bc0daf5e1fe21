export { READ_LIMITS } from './read/limits';
export type { ReadLimits } from './read/limits';
export { readSequences } from './read/sequences';
export type { SequenceOptions } from './read/sequences';
export { decodeText, splitLines } from './read/text';
export { readAlignments } from './multiple-alignment/read-alignments';
export type { MultipleAlignment } from './multiple-alignment/rows';
export { readScoringFile, writeScoringFile } from './scoring-file/scoring-file';
