import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/** These replace a module, so each needs a process of its own. All other files share what has been loaded. */
const MOCKING = [
  'packages/store-s3/test/providers.test.ts',
  'tests/operations/syncs.test.ts',
  'tests/protocols/permissions.test.ts',
  'tests/scale-out/outages.test.ts',
]

export default defineConfig({
  // Siblings resolve to their source, so only tests that start a process need a build.
  ssr: { resolve: { conditions: ['@registry/source', 'node'] } },
  test: {
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Many tests wait for a timer, a socket or a process.
    maxWorkers: availableParallelism() + 1,
    // With room from the start the collector runs less, and its helper threads would only slow the other workers.
    execArgv: [
      '--initial-old-space-size=512',
      '--min-semi-space-size=32',
      '--max-semi-space-size=64',
      '--single-threaded-gc',
    ],
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['packages/*/{src,test}/**/*.test.ts', 'tests/**/*.test.ts'],
          exclude: ['**/node_modules', 'tests/release', ...MOCKING],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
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
