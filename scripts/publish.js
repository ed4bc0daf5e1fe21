// Publishes every package whose version is new. Only the release workflow runs this.
import { pnpm } from './run.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
if (!server || !repository) {
  console.error('Packages are published by .github/workflows/release.yml, which can attest where they were built.');
  process.exit(1);
}

// The registry accepts provenance only from the repository that a package names.
const fields = ['repository.type=git', `repository.url=git+${server}/${repository}.git`];
process.exitCode =
  pnpm(['--filter=./packages/*', '--filter=@inv/cli', 'exec', 'npm', 'pkg', 'set', ...fields]) ||
  pnpm(['exec', 'changeset', 'publish'], { env: { ...process.env, NPM_CONFIG_PROVENANCE: 'true' } });
