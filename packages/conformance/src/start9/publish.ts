import { createMemoryFolder, readBytes, toSource, writeTar } from '@registry/bytes'
import { generateKey, packS9pk } from '@registry/s9pk'
import type { Answer } from '../answer.js'
import { type Check, client, setup } from '../check.js'
import type { Server } from '../server.js'

interface Sample {
  id: string
  version: string
  os: string
  needs?: string
}

const [SAMPLE, BASE] = ['conformance-sample', 'conformance-base']
const CATEGORY = 'conformance'
const FIRST: Sample = { id: BASE, version: '1.0.0', os: '0.3.4' }

/** Neither in order of publishing nor of text is the highest version the last. */
const SAMPLES: Sample[] = [
  FIRST,
  { id: SAMPLE, version: '1.10.0', os: '0.3.5', needs: BASE },
  { id: SAMPLE, version: '1.2.0', os: '0.3.4' },
  { id: SAMPLE, version: '1.2.0.1', os: '0.3.5' },
]

export const publishChecks: Check[] = [
  setup(
    client(
      'publish.accepted',
      "Uploading and indexing with Start9's tools gets exactly 200",
      async (server) => {
        for (const sample of SAMPLES) {
          await post(server, 'upload', await pack(sample)).then((answer) => answer.ok())
          const release = JSON.stringify({ id: sample.id, version: sample.version, arches: null })
          await post(server, 'index', release).then((answer) => answer.ok())
        }
        await post(server, `category/${CATEGORY}`, '{}').then((answer) => answer.ok())
        // Start9's server refuses to do this twice.
        await post(server, `categorize/${CATEGORY}/${SAMPLE}`).then((answer) => answer.expectStatus(200, 403))
        server.published.push(SAMPLE, BASE)
      },
    ),
  ),

  client('publish.unauthorised', 'An upload without credentials is refused', async (server) => {
    const answer = await server.write('POST', '/admin/v0/upload', {
      body: await pack(FIRST),
      credentials: 'none',
    })
    answer.expectStatus(401, 403)
  }),
]

function post(server: Server, route: string, body?: Uint8Array | string): Promise<Answer> {
  const headers = {
    Accept: 'text/plain',
    ...(typeof body === 'string' && { 'Content-Type': 'application/json' }),
  }
  return server.write('POST', `/admin/v0/${route}`, { body, headers, credentials: 'basic' })
}

/** Every part names its release, so that a wrong pick shows. A fixed key makes each run send the same bytes. */
async function pack({ id, version, os, needs }: Sample): Promise<Uint8Array> {
  const release = `${id} ${version}`
  const backup = { type: 'docker', image: 'compat', system: true, entrypoint: 'compat' }
  const manifest = {
    'eos-version': os,
    id,
    version,
    title: id,
    description: { short: 'A conformance sample', long: 'Published to check this server. It does nothing.' },
    assets: { icon: 'icon.svg' },
    'release-notes': `Notes on ${release}`,
    license: 'CC0-1.0',
    'wrapper-repo': 'https://example.com/',
    'upstream-repo': 'https://example.com/',
    main: { type: 'docker', image: 'main', entrypoint: 'true' },
    'health-checks': {},
    volumes: {},
    interfaces: {},
    backup: { create: backup, restore: backup },
    dependencies: needs ? { [needs]: { version: '*', requirement: { type: 'required' } } } : {},
  }
  const tags = JSON.stringify([{ RepoTags: [`start9/${id}/main:${version}`] }])
  const folder = createMemoryFolder({
    'manifest.json': JSON.stringify(manifest),
    'LICENSE.md': `Licence of ${release}`,
    'INSTRUCTIONS.md': `Instructions for ${release}`,
    'icon.svg': `<svg xmlns="http://www.w3.org/2000/svg"><title>${release}</title></svg>`,
    'docker-images/x86_64.tar': writeTar([{ path: 'manifest.json', content: toSource(tags) }]),
  })
  return readBytes((await packS9pk(folder, { key: generateKey(new Uint8Array(32)) })).file)
}
