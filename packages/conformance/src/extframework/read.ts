import { hashToHex } from '@registry/bytes'
import { type Erm, ermSchema, isInline, metadataSchema, prmSchema } from '@registry/erm'
import * as z from 'zod'
import type { Answer } from '../answer.js'
import { ABSENT, each, given, inTurn, need, SAMPLE_SIZE } from '../cases.js'
import { type Check, client, must, should } from '../check.js'
import { pathOf, type Server } from '../server.js'
import {
  eachExtension,
  eachVersion,
  errorSchema,
  extensionSchema,
  filePath,
  idsOf,
  LARGE_PAGE,
  RELEASE_TYPES,
  readExtension,
  search,
  segmentsOf,
} from './repository.js'

const MISSING_FILE = filePath(`${ABSENT}:${ABSENT}`, '1.0', 'erm.json')

async function readInfo(server: Server): Promise<{ answer: Answer; extension_count: number }> {
  const answer = await server.get('/metadata')
  const schema = z.object({
    name: z.string(),
    description: z.string(),
    icon: z.string().nullable(),
    extension_count: z.int().nonnegative(),
    app_ids: z.array(z.string()),
  })
  return { answer, ...answer.json(schema) }
}

async function readErm(server: Server, id: string, version: string): Promise<Erm> {
  const answer = await server.get(filePath(id, version, 'erm.json'))
  const erm = answer.json(ermSchema)
  answer.expectEqual(`${erm.groupId}:${erm.name}:${erm.version}`, `${id}:${version}`, 'the coordinates')
  return erm
}

function typeOf(version: string): string {
  return /-(beta|rc)/i.exec(version)?.[1]?.toLowerCase() ?? 'release'
}

export const readChecks: Check[] = [
  must('metadata.shape', '/metadata describes the repository', readInfo),

  must('metadata.count', '"extension_count" counts the extensions', async (server) => {
    const { answer, extension_count } = await given(readInfo(server))
    // A search need not show them all.
    const { length } = need((await given(search(server))).ids, 'an extension')
    answer.expect(extension_count >= length, `at least the ${length} that a search finds`, extension_count)
  }),

  must('search.shape', 'A search gives a list of groups and names', async (server) => {
    const pages = await inTurn(['', 'a'], (query) => search(server, query))
    need(
      pages.flatMap(({ ids }) => ids),
      'a search that finds something',
    )
  }),

  must('search.size', 'A page has at most "pagination" results', async (server) => {
    need((await given(search(server))).ids.length > 1, 'two extensions')
    const { answer, ids } = await search(server, '', 0, 1)
    answer.expectEqual(ids.length, 1, 'the number of results')
  }),

  must('search.page', 'Each page has other results', async (server) => {
    need((await given(search(server))).ids.length > 1, 'two extensions')
    const [first, second] = [await search(server, '', 0, 1), await search(server, '', 1, 1)]
    second.answer.expect(second.ids[0] && second.ids[0] !== first.ids[0], `a result other than ${first.ids}`)
  }),

  should(
    'search.query',
    'A search finds an extension by its title, and nothing by nonsense',
    async (server) => {
      const none = await search(server, ABSENT)
      none.answer.expectEqual(none.ids, [], 'the results')
      await eachExtension(server, async ({ id, latest }) => {
        const version = need(latest.release ?? latest.rc ?? latest.beta, 'a latest version')
        const { name } = (await server.get(filePath(id, version, 'metadata.json'))).json(metadataSchema)
        const { answer, ids } = await search(server, need(name, 'an extension with a title'))
        answer.expect(ids.includes(id) || ids.length === LARGE_PAGE, `${id} among the results`, ids)
      })
    },
  ),

  must(
    'extension.shape',
    '/metadata/<identifier> gives downloads, the latest versions and all versions',
    async (server) => each(await idsOf(server), 'an extension', (id) => readExtension(server, id)),
  ),

  must('extension.types', 'Each version has the release type that its suffix says', (server) =>
    eachExtension(server, ({ answer, versions }) => {
      for (const { version, release_type } of versions)
        answer.expectEqual(release_type, typeOf(version), `the type of ${version}`)
    }),
  ),

  must(
    'extension.latest',
    '"latest" has a version of each release type, or null if there is none',
    (server) =>
      eachExtension(server, ({ answer, latest, versions }) => {
        for (const type of RELEASE_TYPES) {
          const allowed = versions.map(({ version }) => version).filter((version) => typeOf(version) === type)
          const isRight = latest[type] === null ? allowed.length === 0 : allowed.includes(latest[type])
          answer.expect(isRight, `latest.${type} to be ${allowed.join(' or ') || 'null'}`, latest[type])
        }
      }),
  ),

  must('extension.metadata-path', '"metadata_path" leads to the metadata of its version', (server) =>
    eachExtension(server, async ({ id, answer, versions }) => {
      for (const { version, metadata_path } of versions.slice(-SAMPLE_SIZE)) {
        const path = filePath(id, version, 'metadata.json')
        const isRight = [path, decodeURIComponent(path)].some((spelling) =>
          metadata_path.endsWith(spelling.slice(1)),
        )
        answer.expect(isRight, `the path ${path}`, metadata_path)
      }
    }),
  ),

  must('registry.metadata', "Each version's metadata is served under /registry", (server) =>
    eachVersion(server, async (id, version) =>
      (await server.get(filePath(id, version, 'metadata.json'))).json(metadataSchema),
    ),
  ),

  must('registry.erm', "Each version's runtime model is served, with its coordinates", (server) =>
    eachVersion(server, (id, version) => readErm(server, id, version)),
  ),

  must('registry.placement', 'Betas and release candidates lie where releases do', (server) =>
    eachVersion(server, (id, version) => {
      need(typeOf(version) !== 'release', 'a beta or a release candidate')
      return readErm(server, id, version)
    }),
  ),

  must(
    'registry.partitions',
    'Each declared partition has its jar, and its model unless that is inline',
    (server) =>
      eachVersion(server, async (id, version) => {
        const { partitions } = await given(readErm(server, id, version))
        await each(partitions.slice(0, SAMPLE_SIZE), 'a partition', async (partition) => {
          const jar = await server.get(filePath(id, version, `${partition.name}.jar`), {}, { maxBytes: 0 })
          jar.ok()
          if (!isInline(partition))
            (await server.get(filePath(id, version, `${partition.name}.json`))).json(prmSchema)
        })
      }),
  ),

  must('errors.status', 'What is not found gets status 404', async (server) => {
    for (const path of [MISSING_FILE, pathOf('metadata', ABSENT, ABSENT)])
      (await server.get(path)).expectStatus(404)
  }),

  must('errors.body', 'Every answer but a 200 has "error_message" and "details"', async (server) =>
    each([MISSING_FILE, pathOf(ABSENT), '/search?query=a&page=x&pagination=x'], 'an error', async (path) => {
      const answer = await server.get(path)
      need(answer.status !== 200, 'an error')
      answer.body(errorSchema)
    }),
  ),

  client('client.cors', 'Browsers may read answers, errors included', async (server) => {
    const Origin = 'https://launcher.example'
    for (const path of ['/search?query=&page=0&pagination=20', MISSING_FILE]) {
      const answer = await server.get(path, {}, { headers: { Origin } })
      const allowed = answer.headers.get('access-control-allow-origin')
      answer.expect(allowed === '*' || allowed === Origin, 'Access-Control-Allow-Origin', allowed)
    }
  }),

  client('client.browse', 'Page 0 of an empty search lists extensions', async (server) => {
    need((await given(readInfo(server))).extension_count > 0, 'an extension')
    const { answer, ids } = await search(server)
    answer.expect(ids.length > 0, 'some results')
  }),

  client(
    'client.identifier',
    'An identifier may have a slash for only the first dot of its group',
    (server) =>
      eachExtension(server, async ({ id, latest }) => {
        const [first = '', ...rest] = segmentsOf(id)
        const name = rest.pop() as string
        need(rest.length > 1, 'a group of three parts')
        const answer = await server.get(pathOf('metadata', first, rest.join('.'), name))
        answer.expectEqual(answer.json(extensionSchema).latest, latest, 'the latest versions')
      }),
  ),

  client('client.checksums', 'Files have .sha1 and .md5 files beside them', (server) =>
    eachVersion(server, async (id, version) => {
      const path = filePath(id, version, 'erm.json')
      const { bytes } = (await server.get(path)).ok()
      for (const algorithm of ['sha1', 'md5'] as const) {
        const answer = (await server.get(`${path}.${algorithm}`)).ok()
        answer.expectEqual(
          answer.text.trim().split(' ')[0]?.toLowerCase(),
          hashToHex(algorithm, bytes),
          'the checksum',
        )
      }
    }),
  ),

  client('client.head', 'HEAD tells whether a file exists', async (server) => {
    await eachVersion(server, async (id, version) =>
      (await server.head(filePath(id, version, 'erm.json'))).ok(),
    )
    await server.head(MISSING_FILE).then((answer) => answer.expectStatus(404))
  }),
]
