packages:
  - packages/*
  - apps/*
  - tooling/*

engineStrict: true
onlyBuiltDependencies:
  - esbuild

catalog:
  '@types/node': ^20.19.0
  assemblyscript: ^0.28.0
  eslint: ^10.17.0
  fast-check: ^4.11.0
  tsup: ^8.5.0
  typescript: ~6.0.0
  vitest: ^4.1.0

overrides:
  # Later versions need Node 22.
  knip>strip-json-comments: 5.0.3
