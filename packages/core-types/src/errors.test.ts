import { expect, it } from 'vitest';
import { AbortedError, InputError, InvError, LimitError, OptionError } from './errors';

it.each([
  ['InputError', 'BAD_INPUT', new InputError('Why.')],
  ['OptionError', 'BAD_OPTION', new OptionError('Why.')],
  ['LimitError', 'OVER_LIMIT', new LimitError('Why.')],
  ['AbortedError', 'ABORTED', new AbortedError()],
])('%s has the code %s', (name, code, error) => {
  expect(error).toBeInstanceOf(InvError);
  expect(error).toMatchObject({ name, code });
});

it.each([
  [{ file: 'a.fa', line: 3 }, 'a.fa, line 3: Why.'],
  [{ file: 'a.fa' }, 'a.fa: Why.'],
  [{ line: 3 }, 'line 3: Why.'],
  [{}, 'Why.'],
])('starts the message with the place %j', (place, message) => {
  expect(new InputError('Why.', place)).toMatchObject({ ...place, message });
});
