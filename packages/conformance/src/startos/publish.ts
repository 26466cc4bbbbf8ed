import { createMemoryFolder, readBytes } from '@registry/bytes'
import { generateKey, packS9pkV2 } from '@registry/s9pk'
import { type Check, setup, should } from '../check.js'

const ID = 'conformance-sample'
const FIRST = { version: '1.10.0:0', canMigrateFrom: '>=1.2.0:1', osVersion: '0.4.0.1' }

/** Neither in order of publishing nor of text is the highest version the last. */
const SAMPLES = [
  { ...FIRST, hardwareRequirements: { arch: ['x86_64'] } },
  { ...FIRST, hardwareRequirements: { arch: ['aarch64'] } },
  { version: '1.2.0:0' },
  { version: '1.2.0:1' },
  { version: '#other:0.1.0:0' },
]

export const publishChecks: Check[] = [
  setup(
    should('publish.accepted', 'Packages can be uploaded with a token', async (server) => {
      for (const sample of SAMPLES) {
        const answer = await server.write('POST', '/upload', { query: { id: ID }, body: await pack(sample) })
        answer.expectStatus(200, 201)
      }
      server.published.push(ID)
    }),
  ),

  should('publish.unauthorised', 'An upload without credentials is refused', async (server) => {
    const answer = await server.write('POST', '/upload', {
      body: await pack(SAMPLES[0]),
      credentials: 'none',
    })
    answer.expectStatus(401, 403)
  }),
]

/** A fixed key makes each run send the same bytes. */
async function pack(fields: object | undefined): Promise<Uint8Array> {
  const manifest = {
    id: ID,
    title: ID,
    canMigrateFrom: '*',
    canMigrateTo: '*',
    description: { short: 'A conformance sample', long: 'Published to check this server. It does nothing.' },
    releaseNotes: 'Nothing is new.',
    license: 'CC0-1.0',
    upstreamRepo: 'https://example.com/',
    osVersion: '0.4.0',
    images: {},
    volumes: [],
    ...fields,
  }
  const folder = createMemoryFolder({
    'manifest.json': JSON.stringify(manifest),
    'LICENSE.md': 'CC0-1.0',
    'icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'javascript.squashfs': '',
  })
  return readBytes((await packS9pkV2(folder, { key: generateKey(new Uint8Array(32)) })).file)
}
