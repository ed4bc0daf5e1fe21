#!/usr/bin/env node
// Compiles an AssemblyScript entry point and inlines it in a TypeScript module, so users need no loader.
// Usage: inv-compile-kernels ENTRY OUTPUT
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const [entry, output] = process.argv.slice(2);
// Warning 112 is about vectors crossing to the host, which ours never do.
const flags = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--use',
  'abort=',
  '--disableWarning',
  '112',
];
const { error } = await asc.main([entry, '--outFile', 'kernels.wasm', ...flags], {
  stderr: process.stderr,
  writeFile(name, contents) {
    const base64 = Buffer.from(contents).toString('base64');
    writeFileSync(output, `// Compiled from ${entry}.\nexport const WASM_BASE64: string = '${base64}';\n`);
  },
});
if (error) process.exitCode = 1;
