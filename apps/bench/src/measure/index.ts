export { alternate, timeCalls, timed } from './calls';
export { inv, isInstalled, limited, runCommand, timeCommands } from './processes';
export type { Command, Run } from './processes';
export { growthExponent, median, sum } from './statistics';
