import { encodeText, fromBase64, hashToHex } from '@registry/bytes'
import { satisfies } from '@registry/emver'
import * as z from 'zod'
import type { Answer } from '../answer.js'
import { ABSENT, distinct, each, given, inTurn, need, SAMPLE_SIZE } from '../cases.js'
import { type Check, must, should } from '../check.js'
import { pathOf, type Server } from '../server.js'
import {
  assetDigest,
  eachPackage,
  emver,
  idsOf,
  LARGE_PAGE,
  manifestOf,
  readIndex,
  readPackage,
} from './marketplace.js'

const DEFAULT_PAGE = 20
const DATA_URL = /^data:[^,]*;base64,([A-Za-z\d+/]*)=*$/

async function readInfo(server: Server): Promise<{ answer: Answer; categories: string[] }> {
  const answer = await server.get('/info')
  return { answer, ...answer.json(z.object({ name: z.string(), categories: z.array(z.string()) })) }
}

async function readLatest(server: Server, ids: string[]): Promise<[Answer, Record<string, string | null>]> {
  const answer = await server.get('/latest', { ids: JSON.stringify(ids) })
  return [answer, answer.json(z.record(z.string(), emver.nullable()))]
}

async function readNotes(server: Server, id: string): Promise<[Answer, [version: string, notes: string][]]> {
  const answer = await server.get(pathOf('release-notes', id))
  return [answer, Object.entries(answer.json(z.record(emver, z.string())))]
}

export const catalogueChecks: Check[] = [
  must('info.shape', '/info gives a name and a list of categories', readInfo),

  must('info.lowercase', 'Categories are in lower case', async (server) => {
    const { answer, categories } = await given(readInfo(server))
    await each(categories, 'a category', (name) =>
      answer.expectEqual(name, name.toLowerCase(), 'the category'),
    )
  }),

  must('info.complete', '/info lists every category that /index uses', async (server) => {
    const { answer, categories } = await given(readInfo(server))
    const used = (await given(readIndex(server))).items.flatMap((item) => item.categories)
    await each(used, 'a package in a category', (name) =>
      answer.expect(categories.includes(name), `the category ${name}`, categories),
    )
  }),

  must('index.shape', '/index is a list of items with all the specified fields', async (server) => {
    need((await readIndex(server)).items, 'a package')
  }),

  must('index.ids', '/index gives the packages in "ids", and no others', async (server) => {
    const { answer, items } = await readIndex(server, { ids: JSON.stringify([ABSENT]) })
    answer.expectEqual(items.length, 0, 'the number of items')
    await each(await idsOf(server), 'a package', async (id) => {
      await readPackage(server, id)
      const page = await readIndex(server, { ids: JSON.stringify([id]) })
      page.answer.expectEqual(page.items.length, 1, 'the number of items')
    })
  }),

  must('index.category', '/index gives only packages of the "category"', async (server) => {
    const all = (await given(readIndex(server))).items
    const { categories } = await given(readInfo(server))
    const telling = categories.filter((name) => all.some((item) => !item.categories.includes(name)))
    await each(telling.slice(0, SAMPLE_SIZE), 'a category that some package is not in', async (category) => {
      const { answer, items } = await readIndex(server, { category, 'per-page': LARGE_PAGE })
      const stray = items.find((item) => !item.categories.includes(category))
      answer.expect(!stray, `only packages in ${category}`, `one in ${JSON.stringify(stray?.categories)}`)
    })
  }),

  must('index.per-page', '/index gives at most "per-page" items', async (server) => {
    need((await given(readIndex(server))).items.length > 1, 'two packages')
    const { answer, items } = await readIndex(server, { 'per-page': 1 })
    answer.expectEqual(items.length, 1, 'the number of items')
  }),

  must('index.default-size', `A page has ${DEFAULT_PAGE} items by default`, async (server) => {
    need((await given(readIndex(server))).items.length > DEFAULT_PAGE, `more than ${DEFAULT_PAGE} packages`)
    const { answer, items } = await readIndex(server, {})
    answer.expectEqual(items.length, DEFAULT_PAGE, 'the number of items')
  }),

  must('index.page', 'Pages are counted from 1, which is the default', async (server) => {
    const { items } = await given(readIndex(server))
    need(items.length > 1, 'two packages')
    for (const page of [1, 2]) {
      const found = await readIndex(server, { page, 'per-page': 1 })
      const isRight = JSON.stringify(found.items[0]) === JSON.stringify(items[page - 1])
      found.answer.expect(
        isRight,
        `item ${page} of the whole index`,
        found.items[0]?.manifest?.id ?? 'another',
      )
    }
  }),

  must('index.os', '/index gives only packages packed by an OS in "eos-version-compat"', async (server) => {
    const all = need((await given(readIndex(server))).items, 'a package')
    const packers = distinct(all.flatMap((item) => item.manifest?.['eos-version'] ?? [])).slice(
      0,
      SAMPLE_SIZE,
    )
    for (const range of ['!', ...packers.flatMap((version) => [`<${version}`, `!=${version}`])]) {
      const { answer, items } = await readIndex(server, { 'eos-version-compat': range })
      for (const packer of items.map((item) => item.manifest?.['eos-version'])) {
        const isAllowed = packer ? satisfies(packer, range) : range !== '!'
        answer.expect(
          isAllowed,
          `only packages packed by an OS in ${range}`,
          `one packed by ${packer ?? 'some OS'}`,
        )
      }
    }
  }),

  must('index.icon', "An item's icon is a data URL of its latest icon", (server) =>
    eachPackage(server, async ({ id, answer, item, highest }) => {
      for (const { icon } of [item, ...Object.values(item['dependency-metadata'])]) {
        answer.expect(DATA_URL.test(icon), 'a data URL in base64', icon)
      }
      const icon = await answer.read('an icon in base64', async () =>
        fromBase64(DATA_URL.exec(item.icon)?.[1] ?? ''),
      )
      const digest = hashToHex('sha256', icon)
      answer.expectEqual(digest, await assetDigest(server, id, highest, 'icon'), "the icon's SHA-256")
    }),
  ),

  must('index.texts', 'An item has its latest licence and instructions', (server) =>
    eachPackage(server, async ({ id, answer, item, highest }) => {
      for (const asset of ['license', 'instructions'] as const) {
        const digest = await assetDigest(server, id, highest, asset)
        // Decoding drops a byte-order mark.
        const isSame = ['', '\uFEFF'].some(
          (mark) => hashToHex('sha256', encodeText(mark + item[asset])) === digest,
        )
        answer.expect(isSame, `the ${asset} in the s9pk of ${id} ${highest}`, item[asset])
      }
    }),
  ),

  must('index.versions', 'An item lists the versions that can be had', (server) =>
    eachPackage(server, async ({ id, answer, versions }) => {
      for (const priority of ['min', 'max']) {
        const picked = await server.get(pathOf('version', id), { 'version-priority': priority })
        const { version } = picked.json(z.object({ version: emver }))
        answer.expect(versions.includes(version), `${version} among the versions`, versions)
      }
      await inTurn(versions.slice(-SAMPLE_SIZE), (version) => manifestOf(server, id, version))
    }),
  ),

  must('index.dependencies', 'An item describes only dependencies that its manifest declares', (server) =>
    eachPackage(server, async ({ id, answer, item, highest }) => {
      const described = need(Object.keys(item['dependency-metadata']), 'a package with a dependency')
      const declared = Object.keys((await given(manifestOf(server, id, highest))).dependencies)
      answer.expect(
        described.every((name) => declared.includes(name)),
        `no dependencies but [${declared}]`,
        described,
      )
    }),
  ),

  should('index.own-categories', "An item's categories include those that its package names", (server) =>
    eachPackage(server, async ({ id, answer, item, highest }) => {
      const { categories } = await given(manifestOf(server, id, highest))
      for (const name of need(categories, 'a manifest that names categories')) {
        answer.expect(item.categories.includes(name.toLowerCase()), `the category ${name}`, item.categories)
      }
    }),
  ),

  must('latest.keys', '/latest answers for exactly the ids that it is asked about', async (server) => {
    const ids = [...(await idsOf(server)).slice(0, 1), ABSENT]
    const [answer, latest] = await readLatest(server, ids)
    answer.expectEqual(Object.keys(latest).sort(), ids.sort(), 'the keys')
  }),

  must('latest.unknown', '/latest gives null for a package that the marketplace lacks', async (server) => {
    const [answer, latest] = await readLatest(server, [ABSENT])
    answer.expect(latest[ABSENT] === null, `null for ${ABSENT}`)
  }),

  must('latest.highest', '/latest gives the highest version', (server) =>
    eachPackage(server, async ({ id, highest }) => {
      const [answer, latest] = await readLatest(server, [id])
      answer.expectEqual(latest[id], highest, `the version of ${id}`)
    }),
  ),

  must('release-notes.versions', 'Release notes are keyed by available versions', (server) =>
    eachPackage(server, async ({ id, versions }) => {
      const [answer, notes] = await readNotes(server, id)
      await each(notes, 'release notes', ([version]) =>
        answer.expect(versions.includes(version), `only the versions ${versions.join(', ')}`, version),
      )
    }),
  ),

  must('release-notes.text', 'Each version has its own release notes', (server) =>
    eachPackage(server, async ({ id }) => {
      const [answer, notes] = await given(readNotes(server, id))
      await each(notes.slice(0, SAMPLE_SIZE), 'release notes', async ([version, text]) => {
        const manifest = await given(manifestOf(server, id, version))
        answer.expectEqual(text, manifest['release-notes'], `the notes of ${version}`)
      })
    }),
  ),
]
