import { InputError, invertLetters, toText, type InversionKind, type Letters } from '@inv/core-types';
import { normalise } from './letters';
import { resolveRules, type OperationOptions, type Rules } from './options';

/** An inversion, or a translocation: a swap of the interval's two halves. 0-based, end excluded. */
export interface Operation {
  kind: 'inversion' | 'translocation';
  start: number;
  end: number;
}

/** The solvers cut a string into pieces: a letter that is kept, or an operation. */
export const KEEP = 0;
export const INVERSION = 1;
export const TRANSLOCATION = 2;

export function toOperation(kind: number, start: number, end: number): Operation {
  return { kind: kind === INVERSION ? 'inversion' : 'translocation', start, end };
}

function faultOf({ kind, start, end }: Operation, sequenceLength: number, rules: Rules): string | undefined {
  const length = end - start;
  if (!['inversion', 'translocation'].includes(kind)) return 'is neither an inversion nor a translocation';
  if (!Number.isInteger(start) || !Number.isInteger(end)) return 'needs whole numbers for its start and end';
  if (length < 1) return 'covers no letter';
  if (start < 0 || end > sequenceLength) return `does not lie within the sequence of ${sequenceLength} letters`;
  if (kind === 'translocation' && length % 2 === 1) return `has the odd length ${length}, so it has no equal halves`;
  if (rules.operations !== 'both' && rules.operations !== `${kind}s`) return `is not one of the ${rules.operations}`;
  if (length < rules.minLength) return `is shorter than the least length, ${rules.minLength}`;
  if (length > rules.maxLength) return `is longer than the greatest length, ${rules.maxLength}`;
  return undefined;
}

/** Throws `InputError` unless the operations, in any order, fit a sequence of that length and do not overlap. */
export function validateOperations(
  operations: readonly Operation[],
  sequenceLength: number,
  options: OperationOptions = {},
): void {
  const rules = resolveRules(options);
  operations.forEach((operation, index) => {
    const fault = faultOf(operation, sequenceLength, rules);
    if (fault) throw new InputError(`Operation ${index + 1} ${fault}.`);
  });
  const order = Array.from(operations.keys()).sort((a, b) => operations[a].start - operations[b].start);
  for (let rank = 1; rank < order.length; rank++) {
    const [left, right] = [order[rank - 1], order[rank]];
    if (operations[left].end > operations[right].start) {
      throw new InputError(`Operations ${left + 1} and ${right + 1} overlap.`);
    }
  }
}

/** `applyOperations` for letters and operations that are already checked. */
export function rearranged(
  letters: Uint8Array,
  operations: readonly Operation[],
  inversion: InversionKind,
): Uint8Array {
  const result = letters.slice();
  for (const { kind, start, end } of operations) {
    if (kind === 'inversion') {
      result.set(invertLetters(letters.subarray(start, end), inversion), start);
    } else {
      const middle = (start + end) / 2;
      result.set(letters.subarray(middle, end), start);
      result.set(letters.subarray(start, middle), middle);
    }
  }
  return result;
}

/** Validates and applies a set of operations. The result is in upper case, with T for U in nucleotides. */
export function applyOperations(
  sequence: Letters,
  operations: readonly Operation[],
  options: OperationOptions = {},
): string {
  const { inversion } = resolveRules(options);
  const [letters] = normalise({ 'the sequence': sequence }, inversion);
  validateOperations(operations, letters.length, options);
  return toText(rearranged(letters, operations, inversion));
}
