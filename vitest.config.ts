import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Siblings resolve to their source, so only tests that start a process need a build.
  ssr: { resolve: { conditions: ['@registry/source', 'node'] } },
  test: {
    include: ['packages/*/{src,test}/**/*.test.ts', 'tests/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
  },
})
