// What the checks share: the workspace's packages, temporary folders, and running programs.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pnpmQuietly, root } from '../../scripts/run.js';

export { root };

function packagesIn(parent) {
  return readdirSync(join(root, parent))
    .map((name) => join(root, parent, name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }));
}

/** Each is its package.json, with its `folder`. */
export const libraries = packagesIn('packages');
export const workspace = [...libraries, ...packagesIn('apps'), ...packagesIn('tooling')];
export const published = workspace.filter((member) => !member.private);

/** The package and the workspace packages that it reaches through the given fields of package.json. */
export function withDependencies(member, fields) {
  const direct = workspace.filter(({ name }) => fields.some((field) => name in (member[field] ?? {})));
  return [...new Set([member, ...direct.flatMap((dependency) => withDependencies(dependency, fields))])];
}

let scratch;

/** An empty folder that goes when the process ends. */
export function emptyFolder() {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'inv-check-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratch, 'folder-'));
}

/** Returns the program's `stdout` and `stderr`, and throws with both if it fails. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity, ...options });
  if (result.status === 0) return result;
  throw new Error(`${program} ${args.join(' ')} failed.\n${result.error?.message ?? result.stdout + result.stderr}`);
}

/** Runs a program of this package's dependencies, from the root. */
export function runTool(name, args) {
  return run(join(root, 'tooling/checks/node_modules/.bin', name), args);
}

/** A new git repository whose one commit holds the working tree, without the files that git ignores. */
export function snapshot() {
  const folder = emptyFolder();
  const git = (...args) => run('git', [`--git-dir=${join(folder, '.git')}`, ...args]);
  run('git', ['init', folder]);
  git(`--work-tree=${root}`, 'add', '--all');
  git(`--work-tree=${folder}`, 'checkout-index', '--all');
  const settings = ['user.name=inv', 'user.email=', 'commit.gpgSign=false'].flatMap((setting) => ['-c', setting]);
  git(...settings, 'commit', '--no-verify', '--message=Snapshot');
  return folder;
}

/** Packs what would be published. Returns a function from a package to its tarball. */
export function pack() {
  const folder = emptyFolder();
  pnpmQuietly([...published.map(({ name }) => `--filter=${name}`), 'pack', '--pack-destination', folder]);
  return ({ name, version }) => join(folder, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
}

/** Runs one check and prints its verdict. A failure sets the exit code and lets the other checks run. */
export function check(name, body) {
  try {
    body();
    console.log(`ok    ${name}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n${error.message}\n`);
    process.exitCode = 1;
  }
}
