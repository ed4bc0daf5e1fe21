// An entry point of its own, so that programs that only write results do not load the schema validator.
export { readResult } from './json';
