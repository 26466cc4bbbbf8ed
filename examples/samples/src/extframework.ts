import { createMemoryFolder, type Folder } from '@registry/bytes'
import type { ClientOptions } from '@registry/core'
import { type Parent, packBundle } from '@registry/erm'
import { createExtframeworkClient } from '@registry/extframework'
import { iconOf } from './icon.js'

interface Sample {
  name: string
  title: string
  description: string
  colour: string
  tags: string[]
  versions: string[]
  parents?: Parent[]
}

const GROUP = 'com.example'

/** A zip with no entries. */
const EMPTY_JAR = Uint8Array.of(0x50, 0x4b, 5, 6, ...new Uint8Array(18))

const SAMPLES: Sample[] = [
  {
    name: 'overlay-kit',
    title: 'Overlay Kit',
    description: 'Panels and gauges that other extensions draw on the screen',
    colour: '#6d28d9',
    tags: ['library'],
    versions: ['1.0', '1.1'],
  },
  {
    name: 'trail-map',
    title: 'Trail Map',
    description: 'A small map that remembers where you have walked',
    colour: '#0f766e',
    tags: ['map', 'navigation'],
    versions: ['1.9.2', '2.0-BETA', '2.0-RC'],
    parents: [{ group: GROUP, extension: 'overlay-kit', version: '1.1' }],
  },
  {
    name: 'lantern-light',
    title: 'Lantern Light',
    description: 'A lantern in your hand lights the way',
    colour: '#ca8a04',
    tags: ['lighting'],
    versions: ['0.3-BETA'],
  },
]

export async function publishExtframeworkSamples(options: ClientOptions): Promise<void> {
  const client = createExtframeworkClient(options)
  for (const sample of SAMPLES) {
    for (const version of sample.versions)
      await client.publish((await packBundle(folderOf(sample, version))).file)
  }
}

function folderOf({ name, title, description, colour, tags, parents = [] }: Sample, version: string): Folder {
  const main = { type: 'main', name: 'main', repositories: [], dependencies: [], options: {} }
  const erm = {
    apiVersion: 3,
    groupId: GROUP,
    name,
    version,
    repositories: [],
    parents,
    partitions: [main],
    attributes: {},
  }
  const icon = `data:image/svg+xml,${encodeURIComponent(iconOf(title, colour))}`
  return createMemoryFolder({
    'erm.json': JSON.stringify(erm),
    'metadata.json': JSON.stringify({
      name: title,
      description,
      icon,
      developers: [],
      tags,
      app: 'minecraft',
    }),
    'main.jar': EMPTY_JAR,
  })
}
