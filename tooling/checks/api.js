// Compares each library's built types with its committed report in api/. --update rewrites the reports.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { check, emptyFolder, libraries } from './workspace.js';

const SILENT = { default: { logLevel: 'none' } };

function configOf({ folder }, types, output) {
  const compilerOptions = { target: 'ES2023', module: 'ESNext', moduleResolution: 'Bundler', skipLibCheck: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: basename(types, '.d.ts'),
        reportFolder: output,
        reportTempFolder: emptyFolder(),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
}

/** Writes one report for each entry point into a new folder, and returns that. */
function extract(library) {
  const output = emptyFolder();
  const entries = Object.values(library.exports).flatMap(({ types }) => (types ? [join(library.folder, types)] : []));
  const configs = entries.map((types) => configOf(library, types, output));
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: entries.slice(1) });
  for (const config of configs) {
    const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
    assert(
      Extractor.invoke(config, { localBuild: true, compilerState, messageCallback }).succeeded,
      'Extraction failed.',
    );
  }
  return output;
}

function readReports(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8').split(/\r?\n/)]));
}

for (const library of libraries) {
  check(`${library.name}: API report`, () => {
    const [built, committed] = [readReports(extract(library)), join(library.folder, 'api')];
    if (process.argv.includes('--update')) {
      rmSync(committed, { recursive: true, force: true });
      mkdirSync(committed);
      for (const [name, lines] of Object.entries(built)) writeFileSync(join(committed, name), lines.join('\n'));
    }
    assert.deepEqual(built, readReports(committed));
  });
}
if (process.exitCode) console.log('If the change is meant, run `npm run update:api` and add a changeset.');
