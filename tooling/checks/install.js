// Installs the packages as users will, in empty folders with npm alone: from tarballs, and from a git URL.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fencedBlocks } from './docs/markdown.js';
import { check, emptyFolder, libraries, pack, published, root, run, snapshot, withDependencies } from './workspace.js';

const EXAMPLE = ['ecoli-MG1655.fa', 'ecoli-DH1.fa'].map((name) => join(root, 'examples', name));
const EVERY_CELL = '--method exact --mode global --strand forward --min-inversion-score none --no-prune';
const PROBE = new URL('kernel-probe.js', import.meta.url);

// Under `npm run`, the environment points at this checkout.
const OF_THIS_RUN = /^npm_(package_|lifecycle_|execpath|config_(local_|global_)?prefix)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name)));

// A pnpm that happens to be installed must not help, from the PATH or from npm's global folder.
const withoutPnpm = emptyFolder();
writeFileSync(join(withoutPnpm, 'pnpm'), '#!/bin/sh\necho "Users have no pnpm." >&2\nexit 127\n', { mode: 0o755 });
env.PREFIX = withoutPnpm;
env.PATH = `${withoutPnpm}:${env.PATH.replace(/[^:]*node_modules\/\.bin:/g, '')}`;

function install(...specs) {
  const cwd = emptyFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], { cwd, env });
  return cwd;
}

function runExample(library, cwd) {
  const example = fencedBlocks(readFileSync(join(library.folder, 'README.md'), 'utf8'), 'js').at(0);
  assert(example, 'Its README has no js block.');
  const { stdout } = run(process.execPath, ['--input-type=module', '--eval', example.text], { cwd, env });
  assert.notEqual(stdout, '', "Its README's example printed nothing.");
}

/** The README's example; a job long enough for workers; then every command's own code. */
function runCommand(cwd) {
  const inv = (args, variables) =>
    run(join(cwd, 'node_modules/.bin/inv'), args, { cwd, env: { ...env, ...variables } });
  assert.equal(JSON.parse(inv(['align', ...EXAMPLE, '--format', 'json']).stdout).inversions.length, 1);

  const pair = EXAMPLE.map((file) =>
    readFileSync(file, 'utf8')
      .replace(/^>.*|\s/gm, '')
      .slice(0, 300),
  );
  const job = ['align', '--literal', ...pair, ...EVERY_CELL.split(' ')];
  const log = join(cwd, 'kernels.log');
  writeFileSync(log, '');
  const threaded = inv([...job, '--threads', '2'], { NODE_OPTIONS: `--import=${PROBE}`, KERNEL_PROBE_LOG: log });
  assert.match(readFileSync(log, 'utf8'), /worker/, 'No worker thread ran the SIMD kernels.');
  assert.equal(threaded.stdout, inv([...job, '--threads', '1']).stdout);

  const commands = inv(['--help'])
    .stdout.split('Commands:')[1]
    .split('\n\n')[0]
    .match(/(?<=^ {2})(?!help)\w+/gm);
  for (const command of commands) inv([command, '--help']);
}

const tarballOf = pack();
for (const library of libraries) {
  check(`${library.name} from its tarball`, () => {
    runExample(library, install(...withDependencies(library, ['dependencies']).map(tarballOf)));
  });
}
const cli = published.find(({ name }) => name === '@inv/cli');
check('@inv/cli from its tarball', () => runCommand(install(tarballOf(cli))));
check('inv from a git URL', () => runCommand(install(`git+${pathToFileURL(snapshot())}`)));
