import { type ByteSource, type Content, createMemoryFolder } from '@registry/bytes'
import type { ClientOptions } from '@registry/core'
import { generateKey, type LocalizedText, packS9pkV2 } from '@registry/s9pk'
import { createStartOsClient } from '@registry/startos'
import { iconOf } from './icon.js'

interface Sample {
  id: string
  version: string
  arch?: string
  title?: string
  summary?: LocalizedText
  colour?: string
  notes?: LocalizedText
  /** The id of a package that it cannot do without. */
  needs?: string
  /** Files in place of the usual ones. */
  files?: Record<string, Content>
}

const STAR_CHART = {
  id: 'star-chart',
  title: 'Star Chart',
  summary: {
    en_US: 'What is in the sky above your home tonight',
    de_DE: 'Was heute Nacht am Himmel über deinem Haus steht',
    es_ES: 'Lo que hay esta noche en el cielo sobre tu casa',
  },
}

const SAMPLES: Sample[] = [
  { ...STAR_CHART, version: '1.0.0:0' },
  {
    ...STAR_CHART,
    version: '1.1.0:2',
    notes: { en_US: '* Comets\n* Faster start', de_DE: '* Kometen\n* Schnellerer Start' },
  },
  { ...STAR_CHART, version: '#southern:1.1.0:0', title: 'Star Chart South', colour: '#be185d' },
  {
    id: 'night-log',
    version: '0.3.0-beta.1:0',
    title: 'Night Log',
    summary: { en_US: 'A diary for your telescope', de_DE: 'Ein Tagebuch für dein Fernrohr' },
    colour: '#0f766e',
    notes: 'Names what you saw with the help of **Star Chart**.',
    needs: 'star-chart',
  },
]

const key = generateKey()

export async function publishStartOsSamples(options: ClientOptions): Promise<void> {
  const client = createStartOsClient(options)
  for (const sample of SAMPLES) {
    for (const arch of ['x86_64', 'aarch64'])
      await client.publish(await packStartOsSample({ ...sample, arch }))
  }
  // Devices open the marketplace on this category.
  await client.setCategory('featured', {
    name: { en_US: 'Featured', de_DE: 'Empfohlen', es_ES: 'Destacados' },
  })
  for (const id of new Set(SAMPLES.map(({ id }) => id))) await client.categorize(id, 'featured')
}

export async function packStartOsSample(sample: Sample): Promise<ByteSource> {
  const { id, version, arch = 'x86_64', title = id, summary = 'A sample', colour = '#4338ca', needs } = sample
  const folder = createMemoryFolder({
    'manifest.json': JSON.stringify({
      id,
      title,
      version,
      canMigrateFrom: `<=${version}`,
      canMigrateTo: `=${version}`,
      description: {
        short: summary,
        long: {
          en_US: 'This is a made-up package, and its image is empty.',
          de_DE: 'Dieses Paket ist erfunden und leer.',
        },
      },
      releaseNotes: sample.notes ?? 'First release.',
      license: 'CC0-1.0',
      packageRepo: `https://example.com/${id}-startos`,
      upstreamRepo: `https://example.com/${id}`,
      osVersion: '0.4.0',
      images: { main: { source: 'packed', arch: [arch] } },
      volumes: ['main'],
      dependencies: needs ? { [needs]: { optional: false } } : {},
      hardwareRequirements: { arch: [arch] },
    }),
    'LICENSE.md': 'CC0-1.0',
    'instructions.md': `# Using ${title}\n\nInstall it from the marketplace, start it, and wait for nightfall.\n`,
    'icon.svg': iconOf(title, colour),
    'javascript.squashfs': '',
    [`images/${arch}/main.squashfs`]: '',
    [`images/${arch}/main.env`]: '',
    [`images/${arch}/main.json`]: '{}',
    ...sample.files,
  })
  return (await packS9pkV2(folder, { key })).file
}
