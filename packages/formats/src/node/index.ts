export { inputName } from './chunks';
export { readSequenceFile, readTextFile } from './files';
