import { InputError, OptionError, type Match, type MatchList } from '@inv/core-types';
import { checkTableSize } from './limit';

/** An alphabet of any type. Letters are compared with `===`. */
export interface WeighLettersOptions<Letter> {
  /** What a letter becomes inside an inversion. Applied twice, it must give the letter back. */
  invert: (letter: Letter) => Letter | undefined;
  /** The weight of pairing two letters; −∞ forbids it. Default: 1 for equal letters, else −∞. */
  weight?: (ref: Letter, query: Letter) => number;
}

function inverseOf<Letter>(letter: Letter, { invert }: WeighLettersOptions<Letter>): Letter {
  const inverse = invert(letter);
  if (inverse === undefined) throw new InputError(`The letter "${String(letter)}" has no inverse.`);
  const back = invert(inverse);
  if (back === letter) return inverse;
  const path = [letter, inverse, back].map(String).join(' → ');
  throw new OptionError(`The inversion is not an involution: applied twice it gives ${path}.`);
}

/** Weighs every pair of positions, as it stands and with the query's letter inverted, for `denseBimatching`. */
export function weighLetters<Letter>(
  ref: ArrayLike<Letter>,
  query: ArrayLike<Letter>,
  options: WeighLettersOptions<Letter>,
): MatchList {
  const { invert, weight = (one, other): number => (one === other ? 1 : -Infinity) } = Object(
    options,
  ) as typeof options;
  if (typeof invert !== 'function' || typeof weight !== 'function') {
    throw new OptionError('"invert" must be a function, and so must "weight" if it is given.');
  }
  const [refLetters, queryLetters] = [Array.from(ref), Array.from(query)];
  checkTableSize(refLetters.length, queryLetters.length);
  for (const letter of new Set(refLetters)) inverseOf(letter, options);
  const inverses = queryLetters.map((letter) => inverseOf(letter, options));

  const matches: Match[] = [];
  for (const [i, letter] of refLetters.entries()) {
    for (const inverted of [false, true]) {
      for (const [j, other] of (inverted ? inverses : queryLetters).entries()) {
        const value = weight(letter, other);
        if (value === -Infinity) continue;
        if (!Number.isFinite(value)) {
          const pair = `"${String(letter)}" against "${String(other)}"`;
          throw new InputError(`The weight of ${pair} is ${value}; it must be a finite number or -Infinity.`);
        }
        matches.push([i, j, inverted, value]);
      }
    }
  }
  return { refLength: refLetters.length, queryLength: queryLetters.length, matches };
}
