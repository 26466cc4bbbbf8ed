import { readFileSync } from 'node:fs'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

export default {
  ignoreBinaries: ['java', 'openssl', 'perl', 'wrk'],
  workspaces: {
    // The root's dependencies are for an install from git, and `npm run layers` checks them.
    // The release tests run the two tools.
    '.': {
      entry: ['scripts/site/check.mjs'],
      ignoreDependencies: [...Object.keys(dependencies), '@arethetypeswrong/cli', 'publint'],
    },
    'packages/cli': { entry: ['src/bin/*.ts'] },
    'packages/browserplus': { ignore: ['src/generated/**'] },
    'examples/bun': { ignoreDependencies: ['bun'] },
    'examples/deno': { ignoreDependencies: ['deno'] },
    tests: {
      entry: [
        '**/*.test.ts',
        'cloudflare/workers/*.ts',
        'hosts/page.ts',
        'operations/write-fixture.ts',
        'release/setup.ts',
        'support/setup.ts',
      ],
    },
  },
}
