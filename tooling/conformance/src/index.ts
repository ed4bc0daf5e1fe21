export { dataPath, hasData, readPlainRecords } from './data';
export { reverse, reverseComplement } from './letters';
export { gapPenalty, letterScore, oracleScore } from './oracle';
export type { OracleOptions, OracleScoring } from './oracle';
export { Random } from './random';
export { applyInversions, coreOf, mutate, plantInversions, SIZE_CLASSES } from './simulate';
export type { Interval, PlantedInversion, PlantedPair, PlantOptions } from './simulate';
