import { expect, it } from 'vitest';
import { atLeast, atMost, under } from '../checks';
import { scratchPath } from '../files';
import { formatPercent } from '../format';
import { alternate, growthExponent, median, runCommand, timeCommands } from '.';
import { compare, costWins, timeRatio } from './comparison';

it('takes medians and fits exponents', () => {
  expect([median([10, 2, 3]), median([4, 1, 2, 10]), median([])]).toEqual([3, 3, NaN]);
  expect(growthExponent([10, 20, 80], [300, 1200, 19_200])).toBeCloseTo(2);
});

it('lets tasks take turns', () => {
  let clock = 0;
  expect(alternate([() => clock++, () => clock++], 2)).toEqual([
    [0, 2],
    [1, 3],
  ]);
});

it('never passes a check on a missing peer', () => {
  const [own, peer] = timeCommands([[process.execPath, '-p', '6 * 7'], undefined], 1);
  expect(own.output()).toBe('42\n');
  expect(atMost('time', timeRatio(own, peer), 1)).toMatchObject({ measured: 'missing', met: null });
  expect([atLeast('a', 1, 1), atMost('b', 2, 1), under('c', 1, 1)].map(({ met }) => met)).toEqual([true, false, false]);
});

it('never rounds a miss into its target', () => {
  expect(atLeast('found', 98.96, 99, '%')).toMatchObject({ measured: '98.96%', met: false });
  expect([0.99996, 1, 0.5].map(formatPercent)).toEqual(['99.996%', '100%', '50%']);
});

it('runs a slow peer once, and the others in every round', () => {
  const counting = (name) => ['sh', '-c', 'echo >>"$0"; wc -l <"$0"', scratchPath(name)];
  const contenders = [
    { name: 'inv', command: counting('own') },
    { name: 'slow', command: counting('slow'), once: true },
  ];
  expect(compare('Pair', contenders, 3).runs.map((run) => Number(run.output()))).toEqual([3, 1]);
});

it('does not time a command that fails', () => {
  expect(() => runCommand([process.execPath, '-e', 'throw Error("broken")'])).toThrow(/broken/);
});

it('says where a peer won, and only there', () => {
  const runs = [
    { seconds: 1, megabytes: 200 },
    { seconds: 2, megabytes: 100 },
    { seconds: 0.5, megabytes: 50 },
  ];
  expect(costWins({ work: 'Pair', names: ['inv', 'peer', 'inv again'], runs })).toEqual([
    'Pair: peer needs less memory, 100 MB against 200.',
  ]);
});
