import { Option } from 'commander';
import { wholeNumber } from '../io/flags';
import { MOST_BY_DEFAULT } from './pool';

export function threadsFlag(): Option {
  const description = `threads for large inputs; the result is the same (default: one a core, up to ${MOST_BY_DEFAULT})`;
  return new Option('--threads <n>', description).argParser(wholeNumber(1));
}
