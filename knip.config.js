import { readFileSync } from 'node:fs'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

export default {
  workspaces: {
    // The root's dependencies are for an install from git, and `npm run layers` checks them.
    // The release tests run the two tools.
    '.': { ignoreDependencies: [...Object.keys(dependencies), '@arethetypeswrong/cli', 'publint'] },
    'packages/cli': { entry: ['src/bin/*.ts'] },
    'packages/browserplus': { ignore: ['src/generated/**'] },
    'examples/bun': { ignoreDependencies: ['bun'] },
    'examples/deno': { ignoreDependencies: ['deno'] },
    tests: {
      entry: ['**/*.test.ts', 'operations/write-fixture.ts', 'support/seed.ts'],
      // For the documentation's examples, which are compiled here.
      ignoreDependencies: ['@registry/ids', '@registry/web', '@types/express', 'express', 'hono', 'zod'],
    },
  },
}
