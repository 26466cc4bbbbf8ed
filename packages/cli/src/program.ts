import { readFile } from 'node:fs/promises'
import { addLazily, type Define } from './lazy.js'

type Entry = readonly [name: string, description: string, load: () => Promise<Define>]

/** The commands, under their headings in the help. */
const COMMANDS: Record<string, readonly Entry[]> = {
  'Serving:': [
    [
      'serve',
      'Serve every protocol under /<protocol>',
      async () => (await import('./commands/serve.js')).serve,
    ],
  ],
  'Package files:': [
    ['init', 'Write a folder to start a package from', async () => (await import('./commands/init.js')).init],
    ['keygen', 'Make a signing key', async () => (await import('./commands/keygen.js')).keygen],
    ['pack', 'Build a package from a folder', async () => (await import('./commands/pack.js')).pack],
    [
      'inspect',
      'Verify a package of any format, and print what it says',
      async () => (await import('./commands/inspect.js')).inspect,
    ],
    [
      'orderly',
      'Print an Orderly schema as TypeScript, zod or JSON Schema',
      async () => (await import('./commands/orderly.js')).orderly,
    ],
  ],
  'Talking to a registry:': [
    ['publish', 'Upload packages', async () => (await import('./commands/publish.js')).publish],
    [
      'search',
      'List the packages that match a query',
      async () => (await import('./commands/search.js')).search,
    ],
    ['info', 'Describe a package, with its versions', async () => (await import('./commands/info.js')).info],
    ['download', 'Fetch and verify a package', async () => (await import('./commands/download.js')).download],
    [
      'resolve',
      'Work out what to install, and in which order',
      async () => (await import('./commands/resolve.js')).resolve,
    ],
    [
      'yank',
      'Hide a version from listings and picks',
      async () => (await import('./commands/take-back.js')).yank,
    ],
    ['delete', 'Remove a version for good', async () => (await import('./commands/take-back.js')).remove],
    [
      'category',
      'Manage the categories of a Start9 registry',
      async () => (await import('./commands/category.js')).category,
    ],
    [
      'browserplus',
      "Publish a primary server's permissions and updates",
      async () => (await import('./commands/browserplus.js')).browserplus,
    ],
    [
      'conformance',
      "Check any server against its protocol's specification",
      async () => (await import('./commands/conformance.js')).conformance,
    ],
  ],
  'Working on a store:': [
    [
      'import',
      'Take a folder of packages straight into a store',
      async () => (await import('./commands/import.js')).importFolder,
    ],
    [
      'mirror',
      'Copy packages from another registry into a store',
      async () => (await import('./commands/mirror.js')).mirror,
    ],
    [
      'token',
      "Create, list and revoke a store's tokens",
      async () => (await import('./commands/token.js')).token,
    ],
    [
      'verify',
      'Check the catalog and every file, and name what is damaged',
      async () => (await import('./commands/maintenance.js')).verify,
    ],
    [
      'gc',
      'Remove files that no release needs, and abandoned uploads',
      async () => (await import('./commands/maintenance.js')).gc,
    ],
    [
      'backup',
      'Copy a store, even one in use',
      async () => (await import('./commands/maintenance.js')).backup,
    ],
  ],
}

export const defineRegistry: Define = async (program, terminal) => {
  const { version } = JSON.parse(await readFile(new URL('../package.json', import.meta.url), 'utf8'))
  program
    .name('registry')
    .version(version)
    // So that a command can have a --version of its own.
    .enablePositionalOptions()
    .description(
      'Serve, build, publish and fetch packages. REGISTRY_URL says where, and REGISTRY_TOKEN as whom.',
    )
  for (const [heading, entries] of Object.entries(COMMANDS)) {
    for (const [name, description, load] of entries) {
      addLazily(program, name, async (command) => (await load())(command, terminal))
        .description(description)
        .helpGroup(heading)
    }
  }
}
