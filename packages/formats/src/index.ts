export { READ_LIMITS } from './read/limits';
export type { ReadLimits } from './read/limits';
export { readSequences } from './read/sequences';
export type { SequenceOptions } from './read/sequences';
export { decodeText, splitLines } from './read/text';
