import { expect, it } from 'vitest';
import { anchorsOf, consoleSteps, fencedBlocks, localLinks, showsOutput } from './markdown.js';

it('reads blocks of one language, also inside a list', () => {
  const page = '```sh\nnot run\n```\n- item\n  ```console\n  $ a \\\n    b\n  out\n  $ c\n  ```\n';
  const [block, ...others] = fencedBlocks(page, 'console');
  expect([block.line, others]).toEqual([5, []]);
  expect(consoleSteps(block.text)).toEqual([
    { command: 'a \\\n  b', shown: 'out\n' },
    { command: 'c', shown: '' },
  ]);
});

it.each([
  ['a\nb.\nc\n', true],
  ['a\n…\n', true],
  ['…\nb…\nc\n', true],
  ['a\nb.\n', false],
  ['a…c\n', false],
  ['…\nc\nb.\n', false],
  ['a\n..\nc\n', false],
  ['', false],
])('compares %j with the output', (shown, expected) => {
  expect(showsOutput(shown, 'a \nb.\nc\n')).toBe(expected);
});

it('lists local links only', () => {
  expect(localLinks('[a](a.md#top) [b](https://example.org) [c](#c) `x[1](2)`')).toEqual(['a.md#top', '#c']);
});

it('names the anchors of headings, and of no comment in code', () => {
  expect(anchorsOf('# `inv align`\n```sh\n# no\n```\n## Large, repeat-rich pairs\n')).toEqual([
    'inv-align',
    'large-repeat-rich-pairs',
  ]);
});
