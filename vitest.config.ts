import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Siblings resolve to their source, so only tests that start a process need a build.
  ssr: { resolve: { conditions: ['@registry/source', 'node'] } },
  test: {
    setupFiles: ['tests/support/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['packages/*/{src,test}/**/*.test.ts', 'tests/**/*.test.ts'],
          exclude: ['**/node_modules', 'tests/release'],
        },
      },
      // These need the declarations, and install from the network.
      {
        extends: true,
        test: {
          name: 'release',
          include: ['tests/release/*.test.ts'],
          globalSetup: ['tests/release/setup.ts'],
          testTimeout: 900_000,
        },
      },
    ],
  },
})
