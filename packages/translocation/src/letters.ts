/** Input letters in the one form that is compared: upper-case ASCII, with T for U in nucleotides. */
import { InputError, invertLetters, NUCLEOTIDES, toBytes, toText } from '@inv/core-types';
import type { InversionKind, Letters } from '@inv/core-types';

/** Tables from a byte to its normal form, or to 0 if it is not allowed. */
function byteTable(normalForm: (upperCase: string) => string | undefined): Uint8Array {
  const table = new Uint8Array(256);
  for (let byte = 0x21; byte < 0x7f; byte++) {
    table[byte] = normalForm(String.fromCharCode(byte).toUpperCase())?.charCodeAt(0) ?? 0;
  }
  return table;
}

const PRINTABLE = byteTable((letter) => letter);
const NUCLEOTIDE = byteTable((letter) => (NUCLEOTIDES.includes(letter) ? letter.replace('U', 'T') : undefined));

function translate(bytes: Uint8Array, table: Uint8Array): Uint8Array {
  const result = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) result[index] = table[bytes[index]];
  return result;
}

function badLetter(bytes: Uint8Array, position: number, name: string): InputError {
  const letter = JSON.stringify(Array.from(toText(bytes.subarray(position, position + 4)))[0]);
  const cause = PRINTABLE[bytes[position]]
    ? 'is not a nucleotide, so it has no complement. For other alphabets, set the kind of inversion to "reverse"'
    : 'is not a printable ASCII letter';
  return new InputError(`${letter} at position ${position + 1} of ${name} ${cause}.`);
}

/** Normalises strings that will be compared with one another. The keys name them in messages. */
export function normalise(inputs: Record<string, Letters>, inversion: InversionKind): Uint8Array[] {
  const names = Object.keys(inputs);
  const originals = names.map((name) => {
    const letters: unknown = inputs[name];
    if (typeof letters === 'string' || letters instanceof Uint8Array) return toBytes(letters);
    throw new InputError(`Expected a string or bytes for ${name}.`);
  });
  let results = originals.map((bytes) => translate(bytes, NUCLEOTIDE));
  if (inversion === 'reverse' && results.some((bytes) => bytes.includes(0))) {
    results = originals.map((bytes) => translate(bytes, PRINTABLE));
  }
  results.forEach((bytes, index) => {
    const position = bytes.indexOf(0);
    if (position >= 0) throw badLetter(originals[index], position, names[index]);
  });
  return results;
}

export function normalisePair(x: Letters, y: Letters, inversion: InversionKind): Uint8Array[] {
  const [first, second] = normalise({ x, y }, inversion);
  if (first.length === second.length) return [first, second];
  throw new InputError(
    `The sequences have ${first.length} and ${second.length} letters, but inversions and translocations keep the length. ` +
      'To allow insertions and deletions, use `inv align` (the package @inv/align).',
  );
}

/** The class of each byte. No operation changes how many letters of a class there are. */
export function letterClasses(inversion: InversionKind): Uint8Array {
  const bytes = Uint8Array.from({ length: 128 }, (_, byte) => byte);
  const inverted = invertLetters(bytes, inversion).reverse();
  return bytes.map((byte) => Math.min(byte, inverted[byte]));
}

export function sameComposition(x: Uint8Array, y: Uint8Array, inversion: InversionKind): boolean {
  const classes = letterClasses(inversion);
  const surplus = new Int32Array(classes.length);
  for (let index = 0; index < x.length; index++) {
    surplus[classes[x[index]]]++;
    surplus[classes[y[index]]]--;
  }
  return surplus.every((count) => count === 0);
}
