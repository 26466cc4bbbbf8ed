import { encodeText, hash, toBase64 } from '@registry/bytes'
import * as z from 'zod'
import type { Answer } from './answer.js'
import { ABSENT, distinct, each, given, need, SAMPLE_SIZE } from './cases.js'
import { type Check, client, must, setup, should } from './check.js'
import { pathOf, type Query, type Server } from './server.js'

/** In the order of the path. */
const COORDINATES = ['Arch', 'Platform', 'Side', 'ID', 'Version'] as const
const ALL = 'All'

const text = z.string()
const keySchema = z.looseObject({ Arch: text, Platform: text, Side: text, ID: text, Version: text })
const listingSchema = keySchema.extend({ Updated: z.int() })
const dataSchema = z.record(text, z.unknown())

type Coordinate = (typeof COORDINATES)[number]
type Key = Record<Coordinate, string>
type Listing = z.output<typeof listingSchema>

const SAMPLE: Key = {
  Arch: '1.8.9',
  Platform: 'Universal',
  Side: 'Universal',
  ID: 'conformance-sample',
  Version: '1.0.0',
}
const SAMPLES: Key[] = [
  SAMPLE,
  { ...SAMPLE, Version: '1.1.0', Platform: 'Lin64', Side: 'Client' },
  { ...SAMPLE, ID: 'conformance-other', Arch: '1.7.10', Platform: 'Win64', Side: 'Server' },
]

const segmentsOf = (key: Key): string[] => COORDINATES.map((name) => key[name])
const nameOf = (key: Key): string => segmentsOf(key).join('/')

const ask = (server: Server, segments: string[], query?: Query): Promise<Answer> =>
  server.get(pathOf('packages', ...segments), query)

async function list(
  server: Server,
  segments = [ALL],
  query?: Query,
): Promise<{ answer: Answer; items: Listing[] }> {
  const answer = await ask(server, segments, query)
  return { answer, items: answer.json(z.object({ Items: z.array(listingSchema) })).Items }
}

/** The listings to examine one by one. */
async function examined(server: Server): Promise<Listing[]> {
  const { items } = await given(list(server))
  const ids = await server.names(async () => items.map(({ ID }) => ID))
  return ids.flatMap((id) => items.filter(({ ID }) => ID === id).slice(0, SAMPLE_SIZE))
}

function expectAll(answer: Answer, items: Listing[], wanted: Listing[]): void {
  const found = new Set(items.map(nameOf))
  const missing = wanted.map(nameOf).find((name) => !found.has(name))
  answer.expect(!missing, `a listing of ${missing}`, `${items.length} others`)
}

/** Whether a build for `Universal` and the like is also selected by a narrower value is left open. */
function isWider(name: Coordinate, value: string, asked: string): boolean {
  return (name === 'Platform' || name === 'Side') && (/^universal/i.test(value) || asked.startsWith(value))
}

function filterCheck(name: Coordinate, position: number): Check {
  return must(`filter.${name.toLowerCase()}`, `A collection can be narrowed by ${name}`, async (server) => {
    const all = (await given(list(server))).items
    const isStray = (item: Listing, asked: string): boolean =>
      item[name] !== asked && !isWider(name, item[name], asked)
    const values = distinct([...(await examined(server)), ...all].map((item) => item[name]))
    const telling = values.filter((value) => all.some((item) => isStray(item, value))).slice(0, SAMPLE_SIZE)
    await each(telling, `packages that differ in ${name}`, async (value) => {
      const { answer, items } = await list(server, [...Array(position).fill(ALL), value])
      const stray = items.find((item) => isStray(item, value))
      answer.expect(!stray, `only listings whose ${name} is ${value}`, stray)
      expectAll(
        answer,
        items,
        all.filter((item) => item[name] === value),
      )
    })
  })
}

async function expectChangesOnly(server: Server, parameter: string): Promise<void> {
  const all = need((await given(list(server))).items, 'a package')
  const times = distinct(all.map(({ Updated }) => Updated)).sort((a, b) => a - b)
  const [first, last] = [times[0] as number, times.at(-1) as number]
  for (const time of [first - 1, last, last + 1]) {
    const { answer, items } = await list(server, [ALL], { [parameter]: time })
    const older = items.find(({ Updated }) => Updated < time)
    answer.expect(!older, `nothing that last changed before ${time}`, older)
    expectAll(
      answer,
      items,
      all.filter(({ Updated }) => Updated > time),
    )
  }
}

function hashOf(bytes: Uint8Array): string {
  return toBase64(hash('sha256', bytes)).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '')
}

export const mpmChecks: Check[] = [
  setup(
    should(
      'publish.accepted',
      'PUT of a chunk and then of its package, an extension, publishes it',
      async (server) => {
        for (const key of SAMPLES) {
          const payload = encodeText(`The payload of ${nameOf(key)}`)
          const chunk = await server.write('PUT', `/hashes/sha256_${hashOf(payload)}`, { body: payload })
          chunk.expectStatus(201, 200)
          const body = JSON.stringify({ ...key, Hashes: [`sha256:${hashOf(payload)}`] })
          const headers = { 'Content-Type': 'application/json' }
          const record = await server.write('PUT', pathOf('packages', ...segmentsOf(key)), { body, headers })
          record.expectStatus(201, 200)
          server.published.push(key.ID)
        }
      },
    ),
  ),

  must('collection.envelope', 'Each collection route gives an object with Items and Data', async (server) => {
    for (const length of [1, 2, 3]) {
      const answer = await ask(server, Array(length).fill(ALL))
      answer.json(z.object({ Items: z.array(z.unknown()), Data: dataSchema }))
    }
  }),

  must(
    'collection.listing',
    'A listing has the five coordinates and the time of its last change',
    async (server) => {
      const { answer, items } = await list(server)
      for (const id of [...server.published, ...(server.options.names ?? [])]) {
        answer.expect(
          items.some(({ ID }) => ID === id),
          `a listing of ${id}`,
          `${items.length} others`,
        )
      }
      need(items, 'a package')
    },
  ),

  must('collection.short', 'A listing has nothing else', async (server) => {
    const { answer, items } = await given(list(server))
    await each(items, 'a package', (item) =>
      answer.expectEqual(Object.keys(item).sort(), [...COORDINATES, 'Updated'].sort(), 'the fields'),
    )
  }),

  must(
    'collection.all',
    'A coordinate that is "All" selects as much as one that is left out',
    async (server) => {
      const all = need((await given(list(server))).items, 'a package')
      for (const length of [2, 3, 5]) {
        const { answer, items } = await list(server, Array(length).fill(ALL))
        expectAll(answer, items, all)
      }
    },
  ),

  must('collection.data', 'Data repeats the coordinates and After, with their defaults', async (server) => {
    const defaults = { Arch: ALL, Platform: ALL, Side: ALL, ID: ALL, Version: ALL, After: 0 }
    const { Arch, Platform, Side } = SAMPLE
    const cases: [Answer, object][] = [
      [await ask(server, [ALL]), defaults],
      [
        await ask(server, [Arch, Platform, Side], { After: 7 }),
        { ...defaults, Arch, Platform, Side, After: 7 },
      ],
    ]
    for (const [answer, expected] of cases) {
      const { Data } = answer.json(z.object({ Data: dataSchema }))
      for (const [name, value] of Object.entries(expected))
        answer.expectEqual(Data[name], value, `Data.${name}`)
    }
  }),

  should('collection.bare', '/packages lists everything', async (server) => {
    const { answer, items } = await list(server, [])
    expectAll(answer, items, need((await given(list(server))).items, 'a package'))
  }),

  ...COORDINATES.map(filterCheck),

  must('sync.after', '"After" selects what has changed since', (server) =>
    expectChangesOnly(server, 'After'),
  ),

  should('sync.last-sync', '"LastSync" does the same', (server) => expectChangesOnly(server, 'LastSync')),

  client(
    'sync.inclusive',
    'Times are in seconds, and a change in the very second asked for is included',
    async (server) => {
      const { answer: whole, items: all } = await given(list(server))
      const item = need(all[0], 'a package')
      whole.expect(item.Updated < Date.now() / 100, 'a time in seconds', item.Updated)
      const { answer, items } = await list(server, [ALL], { After: item.Updated })
      expectAll(answer, items, [item])
    },
  ),

  must('single.item', 'Five coordinates give that package as Item', async (server) =>
    each(await examined(server), 'a package', async (listing) => {
      const answer = await ask(server, segmentsOf(listing))
      const { Item } = answer.json(z.object({ Item: keySchema, Data: dataSchema }))
      answer.expectEqual(nameOf(Item), nameOf(listing), 'the coordinates')
    }),
  ),

  must('single.updated', 'Data.Updated is when the package last changed', async (server) =>
    each(await examined(server), 'a package', async (listing) => {
      const answer = await ask(server, segmentsOf(listing))
      answer.expectEqual(
        answer.json(z.object({ Data: dataSchema })).Data.Updated,
        listing.Updated,
        'Data.Updated',
      )
    }),
  ),

  must('single.null', 'Item is null for a package that does not exist', async (server) => {
    const answer = await ask(server, segmentsOf({ ...SAMPLE, ID: ABSENT }))
    answer.expectStatus(200, 404).body(z.object({ Item: z.null() }))
  }),

  client('client.chunks', "Each of a package's hashes is served under /hashes", async (server) =>
    each(await examined(server), 'a package', async (listing) => {
      const record = await given(ask(server, segmentsOf(listing)))
      const { Hashes } = record.json(z.object({ Item: z.object({ Hashes: z.array(text).default([]) }) })).Item
      await each(Hashes.slice(0, SAMPLE_SIZE), 'a package with a payload', async (name) => {
        const answer = (await server.get(pathOf('hashes', name.replace(':', '_')))).ok()
        answer.expectEqual(`sha256:${hashOf(answer.bytes)}`, name, 'the hash')
      })
    }),
  ),

  client('client.builds', '/builds is a bare list in the spelling of the last client', async (server) => {
    const build = z.object({ name: text, version: text, arch: text, dependencies: z.object({}) })
    need(
      (await server.get('/builds/', { format: 'json' })).json(z.array(build)),
      'a package for every platform',
    )
  }),
]
