/** Compares the solvers with exhaustive search. */
import { allRearrangements, commonRearrangements, rearrange } from '@inv/conformance';
import { findAncestor, findTransformation, listAncestors } from '../src/index';

/** Cheaper than `expect`, and prints the failing call ready to paste. */
function check(holds, what, ...call) {
  if (!holds) throw new Error(`Wrong ${what} for ${JSON.stringify(call).slice(1, -1)}`);
}

/** Checks the whole list, its order, its operations, the best answer and the one-sided one. Returns whether the list has a member. */
export function checkPair(x, y, rules, ofX = allRearrangements(x, rules), ofY = allRearrangements(y, rules)) {
  const unlisted = commonRearrangements(ofX, ofY);
  const exists = unlisted.size > 0;
  const checkedCount = ({ common, x: onX, y: onY }) => {
    check(rearrange(x, onX, rules) === common && rearrange(y, onY, rules) === common, 'operations', x, y, rules);
    return onX.length + onY.length;
  };
  const best = findAncestor(x, y, rules);
  const fewest = [...unlisted.values()].reduce((least, count) => Math.min(least, count), Infinity);
  check((best ? checkedCount(best) : Infinity) === fewest, 'fewest operations', x, y, rules);

  let previousCount = 0;
  for (const listed of listAncestors(x, y, rules)) {
    const count = checkedCount(listed);
    check(unlisted.get(listed.common) === count && count >= previousCount, 'list', x, y, rules);
    unlisted.delete(listed.common);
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
