/** The tsup settings of every library: ESM with types. */
export function library(overrides = {}) {
  return { entry: ['src/index.ts'], format: 'esm', target: 'es2023', dts: true, clean: true, ...overrides };
}
