import { packData, packDirectory, packUpload, type Signer } from '@registry/bpkg'
import {
  createBrowserPlusClient,
  type Manifest,
  type Permissions,
  type ServicePlatform,
} from '@registry/browserplus'
import { createMemoryFolder, toSource } from '@registry/bytes'
import type { ClientOptions } from '@registry/core'

interface Sample {
  name: string
  versions: string[]
  platforms: ServicePlatform[]
  manifest: Manifest
  functions: { name: string; documentation: string }[]
}

const PLATFORMS = ['osx', 'win32'] as const
const PAYLOAD = 'payload.txt'

const SAMPLES: Sample[] = [
  {
    name: 'ScriptHost',
    versions: ['2.0.0', '2.1.0'],
    platforms: [...PLATFORMS],
    manifest: {
      type: 'provider',
      CoreletLibrary: PAYLOAD,
      strings: { en: { title: 'Script Host', summary: 'Runs services that are written as scripts' } },
    },
    functions: [],
  },
  {
    name: 'TideClock',
    versions: ['1.0.0', '1.1.0'],
    platforms: ['ind'],
    manifest: {
      type: 'dependent',
      uses: { corelet: 'ScriptHost', version: '2', minversion: '2.1' },
      arguments: { ScriptFile: PAYLOAD },
      permissions: ['RingBell'],
      strings: {
        en: { title: 'Tide Clock', summary: 'Rings a bell at high water' },
        de: { title: 'Gezeitenuhr', summary: 'Läutet bei Hochwasser' },
      },
    },
    functions: [{ name: 'nextTide', documentation: 'When the water is next at its highest.' }],
  },
]

const PERMISSIONS: Permissions = {
  blacklist: [['TideClock', '0']],
  platformBlacklist: ['2.9.0'],
  servicePermissionLocalizations: { RingBell: { en: 'Ring a bell', de: 'Eine Glocke läuten' } },
}

export async function publishBrowserPlusSamples(options: ClientOptions, signer: Signer): Promise<void> {
  const client = createBrowserPlusClient(options)
  const payload = { [PAYLOAD]: 'This is a made-up package, and it has no code.\n' }
  for (const { name, versions, platforms, manifest, functions } of SAMPLES) {
    const folder = createMemoryFolder({
      ...payload,
      'manifest.json': JSON.stringify(manifest),
      'description.json': JSON.stringify({ functions }),
    })
    for (const version of versions) {
      const { file } = await packUpload(folder, { signer, name, version })
      for (const platform of platforms) await client.publish(toSource(file), { platform })
    }
  }
  const update = toSource(await packDirectory(createMemoryFolder(payload), { signer }))
  for (const platform of PLATFORMS) await client.publishUpdate(update, '2.9.1', platform)
  await client.publishPermissions(toSource(await packData(JSON.stringify(PERMISSIONS), { signer })))
}
