// Is each package fit to publish? Its fields, files and changesets, publint and arethetypeswrong.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, libraries, pack, published, root, runTool } from './workspace.js';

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

check('changesets', () => {
  const folder = join(root, '.changeset');
  const named = readdirSync(folder)
    .filter((file) => file.endsWith('.md'))
    .flatMap(
      (file) =>
        readFileSync(join(folder, file), 'utf8')
          .split('---')[1]
          .match(/@inv\/[\w-]+/g) ?? [],
    );
  const unknown = named.filter((name) => !published.some((member) => member.name === name));
  assert(unknown.length === 0, `These are not published: ${unknown.join(', ')}.`);
  // The command bundles the libraries, so their changes reach its users only with a new version of it.
  const due = published.filter(({ name, version }) => version === '0.0.0' || (name === '@inv/cli' && named.length > 0));
  const lacking = due.map(({ name }) => name).filter((name) => !named.includes(name));
  assert(lacking.length === 0, `These need a changeset: ${lacking.join(', ')}.`);
});
