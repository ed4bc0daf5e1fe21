/** Compares the solvers with exhaustive search. */
import { allRearrangements, commonRearrangements, rearrange } from '@inv/conformance';
import { findTransformation, listAncestors } from '../src/index';

/** Cheaper than `expect`, and prints the failing call ready to paste. */
function check(holds, what, ...call) {
  if (!holds) throw new Error(`Wrong ${what} for ${JSON.stringify(call).slice(1, -1)}`);
}

/** Checks the whole list, its order, its operations and the one-sided answer. Returns whether the list has a member. */
export function checkPair(x, y, rules, ofX = allRearrangements(x, rules), ofY = allRearrangements(y, rules)) {
  const unlisted = commonRearrangements(ofX, ofY);
  const exists = unlisted.size > 0;
  let previousCount = 0;
  for (const { common, x: onX, y: onY } of listAncestors(x, y, rules)) {
    const count = onX.length + onY.length;
    check(unlisted.get(common) === count && count >= previousCount, 'list', x, y, rules);
    check(rearrange(x, onX, rules) === common && rearrange(y, onY, rules) === common, 'operations', x, y, rules);
    unlisted.delete(common);
    previousCount = count;
  }
  check(unlisted.size === 0, 'length of the list', x, y, rules);

  const oneSided = findTransformation(x, y, rules);
  check(oneSided?.cost === ofX.get(y), 'one-sided cost', x, y, rules);
  if (oneSided) check(rearrange(x, oneSided.operations, rules) === y, 'one-sided operations', x, y, rules);
  return exists;
}

/** Runs `checkPair` on every pair of strings of one length over two letters, and returns the number of pairs. */
export function checkAllPairs([first, second], length, rules) {
  let texts = [''];
  while (texts[0].length < length) texts = texts.flatMap((text) => [text + first, text + second]);
  const reached = texts.map((text) => allRearrangements(text, rules));
  texts.forEach((x, i) => texts.forEach((y, j) => checkPair(x, y, rules, reached[i], reached[j])));
  return texts.length ** 2;
}
