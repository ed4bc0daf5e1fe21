import { toBytes, type Codes, type Model } from '@inv/core-types';

/** Letters that encode to these codes again. With a `step`, only that sample of them. */
export function toLetters(codes: Codes, { alphabet }: Model, step = 1): Uint8Array {
  const bytes = toBytes(alphabet);
  const letters = new Uint8Array(Math.ceil(codes.length / step));
  for (let index = 0; index < letters.length; index++) letters[index] = bytes[codes[index * step]];
  return letters;
}
