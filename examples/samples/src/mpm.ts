import { createMemoryFolder } from '@registry/bytes'
import type { ClientOptions } from '@registry/core'
import { createMpmClient, packMpk } from '@registry/mpm'

const LOADER = { interfaces: [{ name: 'ModLoader', version: '^2.0.0' }] }

/** The members of each `package.json` that differ. */
const SAMPLES = [
  { name: 'anvil-loader', version: '2.1.0', interfaces: [{ name: 'ModLoader', version: '2.1.0' }] },
  { name: 'lanterns', version: '0.9.0', arch: '1.7.10' },
  { name: 'lanterns', version: '1.0.0', dependencies: LOADER },
  { name: 'lanterns', version: '1.1.0', dependencies: LOADER },
  {
    name: 'lighthouses',
    version: '0.3.1',
    dependencies: {
      packages: [
        { name: 'lanterns', version: '^1.1.0' },
        { name: 'soft-glow', version: '*', side: 'client' },
      ],
    },
  },
  { name: 'soft-glow', version: '3.0.2', side: 'client', dependencies: LOADER },
  { name: 'long-night', version: '1.0.0', conflicts: [{ condition: { package: 'lanterns' } }] },
]

export async function publishMpmSamples(options: ClientOptions): Promise<void> {
  const client = createMpmClient(options)
  for (const sample of SAMPLES) {
    const installation = [{ source: 'notes.txt', targets: [`mods/${sample.name}.txt`] }]
    const folder = createMemoryFolder({
      'package.json': JSON.stringify({ arch: '1.8.9', installation, ...sample }),
      'notes.txt': `${sample.name} ${sample.version} is a made-up package.\n`,
    })
    const { manifest, file } = await packMpk(folder)
    await client.publish(manifest, file)
  }
}
