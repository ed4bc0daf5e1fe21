// Not the shared preset, since @inv/build depends on this package. The first test loads TypeScript.
export default { test: { testTimeout: 180_000 } };
