import semver from 'semver'
import * as z from 'zod'
import type { Answer } from './answer.js'
import { ABSENT, distinct, each, given, inTurn, need, SAMPLE_SIZE } from './cases.js'
import { type Check, client, must, setup, should } from './check.js'
import { pathOf, type Server } from './server.js'

const PAYLOAD_TYPE = 'application/octet-stream'
const AUTHOR = 'Conformance'
const SAMPLES: Record<string, string[]> = {
  ConformanceSample: ['1.0.0', '1.1.0+build'],
  ConformanceOther: ['0.1.0'],
}

const packageSchema = z.object({ name: z.string(), author: z.string(), versions: z.array(z.string()).min(1) })

type Package = z.output<typeof packageSchema> & { answer: Answer }

const search = (server: Server, term: string): Promise<Answer> => server.get(pathOf('search', term))

const payloadOf = (name: string, version: string): string => `The payload of ${name} ${version}\n`

/** POK has no list, but a server that matches parts of names gives some away. */
function namesOf(server: Server): Promise<string[]> {
  return server.names(async () => {
    const answers = await given(inTurn([...'aeious'], (letter) => search(server, letter)))
    const found = answers.filter(({ status, head }) => status === 200 && head.length > 0)
    return given(inTurn(found, async (answer) => answer.json(packageSchema).name))
  })
}

async function readPackage(server: Server, name: string): Promise<Package> {
  const answer = await search(server, name)
  const found = answer.json(packageSchema)
  answer.expectEqual(found.name, name, 'the name')
  return { ...found, answer }
}

async function eachPackage(server: Server, judge: (found: Package) => unknown): Promise<void> {
  await each(await namesOf(server), "a package's name", async (name) =>
    judge(await given(readPackage(server, name))),
  )
}

async function download(server: Server, ...segments: string[]): Promise<Answer> {
  return (await server.get(pathOf(...segments))).expectType(PAYLOAD_TYPE)
}

function expectNoPayload(answer: Answer): void {
  answer.expect(answer.status !== 200 || answer.type !== PAYLOAD_TYPE, 'no payload')
}

export const pokChecks: Check[] = [
  setup(
    should(
      'publish.accepted',
      'PUT /<Author>.<Name>/<version>, an extension, takes a payload',
      async (server) => {
        for (const [name, versions] of Object.entries(SAMPLES)) {
          for (const version of versions) {
            const body = payloadOf(name, version)
            const answer = await server.write('PUT', pathOf(`${AUTHOR}.${name}`, version), { body })
            answer.expectStatus(201, 200)
          }
          server.published.push(name)
        }
      },
    ),
  ),

  must('search.found', "A search for a package's name gives its name, author and versions", async (server) =>
    each(await namesOf(server), "a package's name", (name) => readPackage(server, name)),
  ),

  must('search.type', 'A search result is application/json', (server) =>
    eachPackage(server, ({ answer }) => answer.expectType('application/json')),
  ),

  must('search.none', 'A search without a match has an empty body', async (server) => {
    const answer = await search(server, ABSENT)
    answer.expectStatus(200, 204, 404).expect(answer.head.length === 0, 'an empty body')
  }),

  must('search.single', 'A search with several matches gives one package', async (server) => {
    const names = await namesOf(server)
    const terms = distinct(names.flatMap((name) => [name.slice(0, 3), ...name]))
    const shared = terms.filter((term) => names.filter((name) => name.includes(term)).length > 1)
    await each(shared.slice(0, SAMPLE_SIZE), 'two names that have a part in common', async (term) => {
      const answer = await search(server, term)
      need(answer.status === 200 && answer.head.length > 0, 'a server that matches parts of names')
      answer.json(packageSchema)
    })
  }),

  must('package.alphabet', 'Names and authors are letters and digits', (server) =>
    eachPackage(server, ({ answer, name, author }) => {
      for (const text of [name, author]) answer.expect(/^[a-z\d]+$/i.test(text), 'letters and digits', text)
    }),
  ),

  must('package.semver', 'Versions are SemVer', (server) =>
    eachPackage(server, ({ answer, versions }) => {
      for (const text of versions)
        answer.expect(/^\d\S*$/.test(text) && semver.valid(text), 'a SemVer version', text)
    }),
  ),

  must('download.version', 'Each listed version has its payload, as application/octet-stream', (server) =>
    eachPackage(server, async ({ name, versions }) => {
      for (const version of versions.slice(-SAMPLE_SIZE)) {
        const answer = await download(server, name, version)
        if (server.published.includes(name))
          answer.expectEqual(answer.text, payloadOf(name, version), 'the payload')
      }
    }),
  ),

  must('download.latest', '/latest is the payload of the version that is listed last', (server) =>
    eachPackage(server, async ({ name, versions }) => {
      const [answer, last] = [await download(server, name, 'latest'), versions.at(-1) as string]
      const { sha256 } = await given(download(server, name, last))
      answer.expect(answer.sha256 === sha256, `the payload of ${last}`)
    }),
  ),

  must('download.exact', 'A download needs an exact name and version', (server) =>
    eachPackage(server, async ({ name }) => {
      expectNoPayload(await server.get(pathOf(name, `0.0.0-${ABSENT}`)))
      expectNoPayload(await server.get(pathOf(name + ABSENT, 'latest')))
      // The start of a name, unless that is a name too.
      const start = name.slice(0, -1)
      if (start && !(await search(server, start)).text.includes(JSON.stringify(start))) {
        expectNoPayload(await server.get(pathOf(start, 'latest')))
      }
    }),
  ),

  client('client.archive', 'Payloads are also at /<name>/archive and /<name>/<version>/archive', (server) =>
    eachPackage(server, async ({ name, versions }) => {
      const latest = await download(server, name, 'archive')
      const exact = await download(server, name, versions.at(-1) as string, 'archive')
      latest.expect(latest.sha256 === exact.sha256, `the payload of ${versions.at(-1)}`)
    }),
  ),

  client('client.describe', '/<name> and /<name>/versions give the same object as a search', (server) =>
    eachPackage(server, async ({ answer: _, ...found }) => {
      for (const path of [pathOf(found.name), pathOf(found.name, 'versions')]) {
        const answer = await server.get(path)
        answer.expectEqual(answer.json(packageSchema), found, 'the package')
      }
    }),
  ),

  client(
    'client.plain',
    'Answers have a bare media type and no redirect, and JSON has Content-Length',
    (server) =>
      eachPackage(server, async ({ name, answer: result }) => {
        for (const answer of [result.expectLength(), await given(download(server, name, 'archive'))]) {
          answer.expectEqual(answer.headers.get('content-type'), answer.type, 'Content-Type')
          answer.expect(!answer.isRedirected, 'no redirect', 'a redirect')
        }
      }),
  ),

  client('client.empty', 'An empty search result is neither a 204 nor labelled as JSON', async (server) => {
    const answer = await search(server, ABSENT)
    need(answer.head.length === 0, 'an empty search result')
    answer.expect(
      answer.status !== 204 && answer.type !== 'application/json',
      'status 200 with no media type',
    )
  }),

  client('client.errors', 'An error is not labelled as a payload, which would be saved', async (server) => {
    const answer = await server.get(pathOf(ABSENT, 'archive'))
    answer.expect(answer.type !== PAYLOAD_TYPE, `a media type other than ${PAYLOAD_TYPE}`)
  }),
]
