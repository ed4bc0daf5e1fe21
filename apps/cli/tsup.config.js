import { bundledLicenses } from './scripts/bundled-licenses.js';

// One bundle, split by command: every module that Node resolves at start-up costs time.
export default {
  entry: { inv: 'src/inv.ts', worker: 'src/threads/worker.ts' },
  format: 'esm',
  target: 'node20',
  splitting: true,
  clean: true,
  esbuildPlugins: [bundledLicenses],
  // commander is CommonJS and calls require.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
};
