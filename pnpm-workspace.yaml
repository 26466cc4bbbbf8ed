packages:
  - packages/*
  - examples/*
  - tests

engineStrict: true

ignoredBuiltDependencies:
  - esbuild

catalog:
  "@noble/hashes": ^2.5.1
  "@types/semver": ^7.7.0
  semver: ^7.8.6
  zod: ^4.6.7
