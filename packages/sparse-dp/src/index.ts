export { sparseBimatching } from './bimatching/sparse-bimatching';
export { fragmentMatches } from './matches/fragments';
export type { FragmentMatchList, FragmentOptions } from './matches/fragments';
export { letterMatches } from './matches/letters';
export type { LetterOptions } from './matches/letters';
export { tokenMatches } from './matches/tokens';
export type { Token, TokenOptions } from './matches/tokens';
