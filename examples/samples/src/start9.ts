import { createMemoryFolder, type Folder, toSource, writeTar } from '@registry/bytes'
import type { ClientOptions } from '@registry/core'
import { generateKey, packS9pk } from '@registry/s9pk'
import { createStart9Client } from '@registry/start9'
import { iconOf } from './icon.js'

interface Sample {
  id: string
  title: string
  summary: string
  colour: string
  /** Release notes by version. */
  versions: Record<string, string>
  needs?: Record<string, string>
}

const SAMPLES: Sample[] = [
  {
    id: 'tide-tables',
    title: 'Tide Tables',
    summary: 'High and low water for any coast, worked out at home',
    colour: '#0e7490',
    versions: {
      '1.0.0': 'First release.',
      '1.1.0': '* Spring tides\n* Faster start',
      '1.1.0.1': 'Smaller image.',
    },
  },
  {
    id: 'harbour-log',
    title: 'Harbour Log',
    summary: 'A logbook that knows when you can sail',
    colour: '#b45309',
    versions: { '0.4.2': 'Reads the tides from **Tide Tables**.' },
    needs: { 'tide-tables': '^1.1' },
  },
  {
    id: 'seed-vault',
    title: 'Seed Vault',
    summary: 'Keeps track of what grows where in your garden',
    colour: '#15803d',
    versions: { '2.3.0': 'Frost warnings.' },
  },
]

export async function publishStart9Samples(options: ClientOptions): Promise<void> {
  const client = createStart9Client(options)
  const key = generateKey()
  // Devices open the marketplace on this category.
  await client.setCategory('featured', { priority: 0 })
  for (const sample of SAMPLES) {
    for (const version of Object.keys(sample.versions)) {
      await client.publish((await packS9pk(folderOf(sample, version), { key })).file)
    }
    await client.categorize(sample.id, 'featured')
  }
}

function folderOf({ id, title, summary, colour, versions, needs = {} }: Sample, version: string): Folder {
  const backup = { type: 'docker', image: 'compat', system: true, entrypoint: 'compat' }
  const dependencies = Object.entries(needs).map(([name, range]) => [
    name,
    { version: range, requirement: { type: 'required' } },
  ])
  const tags = JSON.stringify([{ RepoTags: [`start9/${id}/main:${version}`] }])
  return createMemoryFolder({
    'manifest.json': JSON.stringify({
      id,
      title,
      version,
      description: { short: summary, long: `${summary}. This is a made-up package, and its image is empty.` },
      assets: { icon: 'icon.svg' },
      'release-notes': versions[version],
      license: 'CC0-1.0',
      'wrapper-repo': `https://example.com/${id}-wrapper`,
      'upstream-repo': `https://example.com/${id}`,
      main: { type: 'docker', image: 'main', entrypoint: 'start' },
      'health-checks': {},
      volumes: { main: { type: 'data' } },
      interfaces: {},
      backup: { create: backup, restore: backup },
      dependencies: Object.fromEntries(dependencies),
    }),
    'LICENSE.md': 'CC0-1.0',
    'INSTRUCTIONS.md': `# Using ${title}\n\n1. Install it from the marketplace.\n2. Choose **Start**, then open its page.\n`,
    'icon.svg': iconOf(title, colour),
    'docker-images/x86_64.tar': writeTar([{ path: 'manifest.json', content: toSource(tags) }]),
  })
}
