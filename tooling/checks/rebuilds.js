// Does turbo rebuild only what it must? Dry runs answer that without building. Edits are made in a copy.
import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { check, libraries, root, run, snapshot, withDependencies, workspace } from './workspace.js';

const buildable = workspace.filter(({ scripts }) => scripts?.build);

function plannedBuilds(cwd) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
  const { stdout } = run(join(root, 'node_modules/.bin/turbo'), ['run', 'build', '--dry=json'], { cwd, env });
  const { tasks } = JSON.parse(stdout);
  return buildable.map(({ name }) => tasks.find((task) => task.package === name));
}

check('a second build is all cache hits', () => {
  const misses = plannedBuilds(root).filter((task) => task.cache.status !== 'HIT');
  assert(misses.length === 0, `These would be built again: ${misses.map((task) => task.package).join(', ')}.`);
});

const copy = snapshot();
let before = plannedBuilds(copy);

function rebuiltAfterEditing({ folder }, file) {
  appendFileSync(join(copy, relative(root, folder), file), '\n');
  const after = plannedBuilds(copy);
  const rebuilt = after.filter((task, index) => task.hash !== before[index].hash);
  before = after;
  return rebuilt.map((task) => task.package);
}

for (const library of libraries) {
  const dependents = buildable
    .filter((member) => withDependencies(member, ['dependencies', 'devDependencies']).includes(library))
    .map(({ name }) => name);
  check(`a change in ${library.name} rebuilds ${dependents.join(', ')}`, () => {
    assert.deepEqual(rebuiltAfterEditing(library, 'src/index.ts'), dependents);
  });
}

const denseDp = libraries.find(({ name }) => name === '@inv/dense-dp');
check('a change in a kernel rebuilds its package', () => {
  assert(rebuiltAfterEditing(denseDp, 'kernels/index.ts').includes(denseDp.name), 'It would not be built again.');
});
check('a change in a README rebuilds nothing', () => assert.deepEqual(rebuiltAfterEditing(denseDp, 'README.md'), []));
