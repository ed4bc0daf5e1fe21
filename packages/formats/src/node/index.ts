export { inputName } from './chunks';
export { inputStem, readSequenceFile, readTextFile, streamSequenceFile } from './files';
