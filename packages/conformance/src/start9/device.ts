import { toSource } from '@registry/bytes'
import { manifestSchema, verifyS9pk } from '@registry/s9pk'
import * as z from 'zod'
import type { Answer } from '../answer.js'
import { ABSENT, each, given, need } from '../cases.js'
import { type Check, client } from '../check.js'
import { pathOf, type Query, type Server } from '../server.js'
import { eachPackage, LARGE_PAGE, type Page, readIndex } from './marketplace.js'

/** A device's base URL ends in a slash, and it adds another. */
const PREFIX = '//package/v0'

function ask(server: Server, segments: string[], query: Query = {}): Promise<Answer> {
  return server.get(PREFIX + pathOf(...segments), query)
}

function browse(server: Server, query: Query = {}): Promise<Page> {
  return readIndex(server, { page: 1, 'per-page': LARGE_PAGE, ...query }, PREFIX)
}

export const deviceChecks: Check[] = [
  client(
    'device.prefix',
    'The routes are also under //package/v0, and ignore unknown parameters',
    async (server) => {
      const answer = await ask(server, ['info'], { 'server-id': 'conformance', 'os.version': '0.3.5.1' })
      answer
        .expectType('application/json')
        .json(z.object({ name: z.string(), categories: z.array(z.string()) }))
    },
  ),

  client('device.index', 'Items there have a manifest, a date, and icons in bare base64', async (server) => {
    const { answer, items } = await browse(server)
    need(items, 'a package')
    const icon = z.base64()
    const item = z.object({
      manifest: manifestSchema,
      'published-at': z.iso.datetime(),
      icon,
      'dependency-metadata': z.record(z.string(), z.object({ icon })),
    })
    answer.expectType('application/json').json(z.array(item))
  }),

  client(
    'device.page-size',
    `A page may have ${LARGE_PAGE} items, as a device asks for only one`,
    async (server) => {
      const { answer, items } = await given(browse(server))
      need(items.length > 1, 'two packages')
      if (items.length >= LARGE_PAGE) return
      const next = await browse(server, { page: 2, 'per-page': items.length })
      answer.expect(
        next.items.length === 0,
        `up to ${LARGE_PAGE} items`,
        `${items.length}, with more on the next page`,
      )
    },
  ),

  client('device.dependencies', 'Every dependency in a manifest is described', async (server) => {
    const { answer, items } = await given(browse(server))
    await each(items, 'a package', ({ manifest, 'dependency-metadata': described }) => {
      for (const id of need(Object.keys(manifest?.dependencies ?? {}), 'a package with a dependency')) {
        answer.expect(
          Object.hasOwn(described, id),
          `metadata on ${id} for ${manifest?.id}`,
          Object.keys(described),
        )
      }
    })
  }),

  client('device.ids', '"ids" may hold objects with an id and a range', (server) =>
    eachPackage(server, async ({ id, lowest }) => {
      const { answer, items } = await browse(server, { ids: JSON.stringify([{ id, version: `=${lowest}` }]) })
      const found = items.map(({ manifest }) => [manifest?.id, manifest?.version])
      answer.expectEqual(found, [[id, lowest]], 'the items')
    }),
  ),

  client('device.os', '"os.compat" filters as "eos-version-compat" does', async (server) => {
    need((await given(browse(server))).items, 'a package')
    const { answer, items } = await browse(server, { 'os.compat': '<0.0.1' })
    answer.expectEqual(items.length, 0, 'the number of items')
  }),

  client('device.install', 'The manifest is complete, and the s9pk has a valid signature', (server) =>
    eachPackage(server, async ({ id, highest }) => {
      const query = { spec: `=${highest}`, 'version-priority': 'max' }
      const manifest = await ask(server, ['manifest', id], query)
      manifest.expectType('application/json').json(manifestSchema)
      const download = await ask(server, [`${id}.s9pk`], query)
      await download.read('a signed s9pk', ({ bytes }) => verifyS9pk(toSource(bytes)))
    }),
  ),

  client('device.texts', 'The licence and instructions are text/plain', (server) =>
    eachPackage(server, async ({ id }) => {
      for (const route of ['license', 'instructions'])
        (await ask(server, [route, id])).expectType('text/plain')
    }),
  ),

  client(
    'device.unknown',
    'An unknown manifest is a 404 or 400, as any other error fails an install',
    async (server) => (await ask(server, ['manifest', ABSENT], { spec: '*' })).expectStatus(404, 400),
  ),
]
