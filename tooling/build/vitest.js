const slow = process.env.INV_SLOW === '1';

/** The vitest settings of every package. Files named *.slow.test.ts run only with INV_SLOW=1. */
export default {
  test: {
    include: ['**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(slow ? [] : ['**/*.slow.test.ts'])],
    testTimeout: slow ? 7_200_000 : 180_000,
    hookTimeout: 180_000,
    // Built workspace packages load as plain modules: vite's transform slows their hot loops several times.
    server: { deps: { external: [/\/(packages|tooling)\/[^/]+\/dist\//] } },
  },
};
