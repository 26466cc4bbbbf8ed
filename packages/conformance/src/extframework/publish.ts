import { encodeText, readBytes, writeZip } from '@registry/bytes'
import type { Answer } from '../answer.js'
import { need } from '../cases.js'
import { type Check, client, must, setup } from '../check.js'
import type { Server } from '../server.js'
import { errorSchema, filePath } from './repository.js'

type Files = Record<string, string>

const GROUP = 'com.example.conformance'
const SAMPLE = `${GROUP}:sample`
const VERSION = '1.0'
const RELEASES: Record<string, string[]> = { sample: [VERSION, '1.1-beta', '1.1-rc'], other: ['2.0'] }
/** The version of the bundles that must be refused. */
const REFUSED = '0.0.1'

/** A zip with no entries. */
const EMPTY_JAR = `PK\x05\x06${'\0'.repeat(18)}`

function partitionFiles(name: string): Files {
  const model = { type: 'main', name, repositories: [], dependencies: [], options: {} }
  return { [`${name}.jar`]: EMPTY_JAR, [`${name}.json`]: JSON.stringify(model) }
}

/** As the specification has them. The indentation shows if a server writes JSON anew. */
function declaredFiles(name: string, version: string): Files {
  const partitions = [{ type: 'main', name: 'main' }]
  const erm = { apiVersion: 1, groupId: GROUP, name, version, repositories: [], parents: [], partitions }
  const description = 'Published to check this server. It does nothing.'
  const metadata = {
    name: `Conformance ${name}`,
    developers: [],
    icon: null,
    description,
    tags: [],
    app: 'minecraft',
  }
  return {
    'erm.json': JSON.stringify(erm, null, 3),
    'metadata.json': JSON.stringify(metadata, null, 3),
    ...partitionFiles('main'),
    'notes.txt': `Notes on ${name} ${version}`,
  }
}

function sampleFiles(name: string, version: string): Files {
  return { ...declaredFiles(name, version), ...partitionFiles('undeclared') }
}

async function put(
  server: Server,
  files: Files,
  { path = '/registry', anonymous = false } = {},
): Promise<Answer> {
  const body = await readBytes(
    writeZip(Object.entries(files).map(([name, text]) => [name, encodeText(text)])),
  )
  return server.write('PUT', path, { body, credentials: anonymous ? 'none' : 'bearer' })
}

function needSamples(server: Server): void {
  need(server.published, 'the samples to be published')
}

function refusalCheck(id: string, title: string, missing: string): Check {
  return must(id, title, async (server) => {
    needSamples(server)
    const { [missing]: _, ...files } = declaredFiles('sample', REFUSED)
    const answer = await put(server, files)
    answer.expectRefusal().body(errorSchema)
    const leftover = await server.get(filePath(SAMPLE, REFUSED, 'notes.txt'))
    leftover.expectStatus(404)
  })
}

export const publishChecks: Check[] = [
  setup(
    must(
      'publish.accepted',
      'PUT /registry with a bearer token takes a bundle, and answers 200',
      async (server) => {
        for (const [name, versions] of Object.entries(RELEASES)) {
          for (const version of versions) (await put(server, sampleFiles(name, version))).ok()
          server.published.push(`${GROUP}:${name}`)
        }
      },
    ),
  ),

  must(
    'publish.unauthorised',
    'A bundle without a token is refused, with the standard error',
    async (server) => {
      const answer = await put(server, sampleFiles('sample', VERSION), { anonymous: true })
      answer.expectStatus(401, 403).body(errorSchema)
    },
  ),

  refusalCheck('publish.erm', 'A bundle without erm.json is refused', 'erm.json'),
  refusalCheck('publish.metadata', 'A bundle without metadata.json is refused', 'metadata.json'),
  refusalCheck('publish.partition', 'A bundle that lacks a declared partition is refused', 'main.jar'),

  must(
    'publish.files',
    "Each file of a bundle is served unchanged, under Maven's name for it",
    async (server) => {
      needSamples(server)
      for (const [file, text] of Object.entries(declaredFiles('sample', VERSION))) {
        const answer = (await server.get(filePath(SAMPLE, VERSION, file))).ok()
        answer.expectEqual(answer.text, text, `the content of ${file}`)
      }
    },
  ),

  must(
    'publish.undeclared',
    'A partition that the runtime model does not declare is not published',
    async (server) => {
      needSamples(server)
      for (const file of Object.keys(partitionFiles('undeclared'))) {
        const answer = await server.get(filePath(SAMPLE, VERSION, file))
        answer.expectStatus(404)
      }
    },
  ),

  client('publish.again', 'The same bundle may be sent again, and to //registry', async (server) => {
    needSamples(server)
    const answer = await put(server, sampleFiles('sample', VERSION), { path: '//registry' })
    answer.expect(!answer.isRedirected, 'no redirect', 'a redirect')
    answer.ok()
  }),
]
