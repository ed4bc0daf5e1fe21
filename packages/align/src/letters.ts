import { toBytes, type Codes, type Model } from '@inv/core-types';

/** Letters that encode to these codes again. */
export function toLetters(codes: Codes, { alphabet }: Model): Uint8Array {
  const bytes = toBytes(alphabet);
  const letters = new Uint8Array(codes.length);
  for (let index = 0; index < letters.length; index++) letters[index] = bytes[codes[index]];
  return letters;
}
