export type { SequenceOptions } from '../read/context';
export type { ReadLimits } from '../read/limits';
export { inputName } from './chunks';
export { inputStem, readSequenceFile, readTextFile, streamSequenceFile } from './files';
