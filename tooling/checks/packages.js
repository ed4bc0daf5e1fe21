// Is each package fit to publish? Its fields and files, publint and arethetypeswrong.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check, libraries, pack, published, runTool } from './workspace.js';

const FIELDS = ['description', 'license', 'type', 'exports', 'sideEffects', 'engines', 'files'];
const FILES = ['README.md', 'LICENSE'];

const tarballOf = pack();
for (const member of published) {
  check(`${member.name}: fields and files`, () => {
    const missing = [
      ...FIELDS.filter((field) => !(field in member)),
      ...FILES.filter((file) => !existsSync(join(member.folder, file))),
    ];
    assert(missing.length === 0, `It lacks ${missing.join(', ')}.`);
  });
  check(`${member.name}: publint`, () => runTool('publint', ['run', tarballOf(member), '--strict']));
}
for (const library of libraries) {
  const flags = ['--profile', 'esm-only', '--no-definitely-typed'];
  check(`${library.name}: arethetypeswrong`, () => runTool('attw', [tarballOf(library), ...flags]));
}
