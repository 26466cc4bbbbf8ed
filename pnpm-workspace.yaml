packages:
  - packages/*
  - examples/*
  - bench
  - tests

engineStrict: true

onlyBuiltDependencies:
  - bun
  - deno

ignoredBuiltDependencies:
  - "@photostructure/sqlite"
  - esbuild

catalog:
  "@noble/hashes": ^2.5.1
  "@types/semver": ^7.7.0
  semver: ^7.8.6
  zod: ^4.6.7

overrides:
  # Later versions ask for Node 22.
  knip>strip-json-comments: ~5.0.3
