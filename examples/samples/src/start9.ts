import { type ByteSource, createMemoryFolder, toSource, writeTar } from '@registry/bytes'
import type { ClientOptions } from '@registry/core'
import { generateKey, packS9pk } from '@registry/s9pk'
import { createStart9Client } from '@registry/start9'
import { iconOf } from './icon.js'

interface Sample {
  id: string
  version: string
  title?: string
  summary?: string
  colour?: string
  notes?: string
  needs?: Record<string, string>
  /** A pattern for each class of device that it needs. */
  devices?: Record<string, string>
  /** Default: a tile in its colour. */
  icon?: Uint8Array
  /** The content of its image. */
  layer?: ByteSource
}

const TIDE_TABLES = {
  id: 'tide-tables',
  title: 'Tide Tables',
  summary: 'High and low water for any coast, worked out at home',
}

const SAMPLES: Sample[] = [
  { ...TIDE_TABLES, version: '1.0.0' },
  { ...TIDE_TABLES, version: '1.1.0', notes: '* Spring tides\n* Faster start' },
  { ...TIDE_TABLES, version: '1.1.0.1', notes: 'Smaller image.' },
  {
    id: 'harbour-log',
    version: '0.4.2',
    title: 'Harbour Log',
    summary: 'A logbook that knows when you can sail',
    colour: '#b45309',
    notes: 'Reads the tides from **Tide Tables**.',
    needs: { 'tide-tables': '^1.1' },
  },
  {
    id: 'seed-vault',
    version: '2.3.0',
    title: 'Seed Vault',
    summary: 'Keeps track of what grows where in your garden',
    colour: '#15803d',
    notes: 'Frost warnings.',
  },
]

const key = generateKey()

export async function publishStart9Samples(options: ClientOptions): Promise<void> {
  const client = createStart9Client(options)
  for (const sample of SAMPLES) await client.publish(await packStart9Sample(sample))
  // Devices open the marketplace on this category.
  await client.setCategory('featured', { priority: 0 })
  for (const id of new Set(SAMPLES.map(({ id }) => id))) await client.categorize(id, 'featured')
}

export async function packStart9Sample(sample: Sample): Promise<ByteSource> {
  const { id, version, title = id, summary = 'A sample', colour = '#0e7490', needs = {}, layer } = sample
  const backup = { type: 'docker', image: 'compat', system: true, entrypoint: 'compat' }
  const dependencies = Object.entries(needs).map(([name, range]) => [
    name,
    { version: range, requirement: { type: 'required' } },
  ])
  const tags = JSON.stringify([{ RepoTags: [`start9/${id}/main:${version}`] }])
  const folder = createMemoryFolder({
    'manifest.json': JSON.stringify({
      id,
      title,
      version,
      description: { short: summary, long: `${summary}. This is a made-up package, and its image is empty.` },
      assets: { icon: 'icon.svg' },
      'release-notes': sample.notes ?? 'First release.',
      license: 'CC0-1.0',
      'wrapper-repo': `https://example.com/${id}-wrapper`,
      'upstream-repo': `https://example.com/${id}`,
      main: { type: 'docker', image: 'main', entrypoint: 'start' },
      'health-checks': {},
      volumes: { main: { type: 'data' } },
      interfaces: {},
      backup: { create: backup, restore: backup },
      dependencies: Object.fromEntries(dependencies),
      'hardware-requirements': { device: sample.devices },
    }),
    'LICENSE.md': 'CC0-1.0',
    'INSTRUCTIONS.md': `# Using ${title}\n\n1. Install it from the marketplace.\n2. Choose **Start**, then open its page.\n`,
    'icon.svg': sample.icon ?? iconOf(title, colour),
    'docker-images/x86_64.tar': writeTar([
      { path: 'manifest.json', content: toSource(tags) },
      { path: 'layer.tar', content: layer ?? toSource('') },
    ]),
  })
  return (await packS9pk(folder, { key })).file
}
