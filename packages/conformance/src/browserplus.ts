import {
  type DataBundle,
  type DirectoryBundle,
  openBpkg,
  openData,
  openDirectory,
  packUpload,
} from '@registry/bpkg'
import { createMemoryFolder, parseJson, parseWith, readBytes } from '@registry/bytes'
import * as z from 'zod'
import type { Answer } from './answer.js'
import { ABSENT, each, given, inTurn, need, SAMPLE_SIZE } from './cases.js'
import { type Check, client, must, setup, should } from './check.js'
import { pathOf, type Server } from './server.js'

const PLATFORMS = ['osx', 'win32']
const SAMPLES = [
  { name: 'ConformanceHost', platform: 'osx', manifest: { type: 'provider', CoreletLibrary: 'main' } },
  {
    name: 'ConformanceSample',
    platform: 'ind',
    manifest: { type: 'dependent', uses: { corelet: 'ConformanceHost' } },
  },
]
/** Fixed, so that each run sends the same bytes. */
const SIGNED_AT = '2020-01-01'
/** Who signed a bundle is the matter of one check. */
const ANYONE = { trust: 'anyone' } as const

const text = z.string()
const version = text.regex(/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/, 'is not major.minor.micro')
const versionPattern = text.regex(/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){0,2}$/, 'is not one to three numbers')
const strings = z.record(text, z.object({ title: text, summary: text }))
const entrySchema = z.looseObject({ name: text, versionString: text, size: z.int(), os: text.optional() })

type Service = z.output<typeof entrySchema> & { platform: string }

/** As the real client does, it asks for JSON even where the answer is a bundle. */
function ask(server: Server, ...segments: string[]): Promise<Answer> {
  return server.get(pathOf('api', 'v3', ...segments), {}, { headers: { Accept: 'application/json' } })
}

function askAbout(server: Server, part: string, { name, versionString, platform }: Service): Promise<Answer> {
  return ask(server, 'corelet', part, name, versionString, platform)
}

/** A secondary server lacks these routes, and a primary may have nothing on them yet. */
async function askPrimary(server: Server, what: string, ...segments: string[]): Promise<Answer> {
  const answer = await ask(server, ...segments)
  need(answer.status !== 404, `a primary server that has ${what}`)
  return answer.ok()
}

async function readLatest(server: Server, platform: string): Promise<{ version: string; size: number }> {
  const answer = await askPrimary(server, 'a platform update', 'platform', 'latest', 'version', platform)
  return answer.json(z.strictObject({ version, size: z.int() }))
}

async function list(server: Server, platform: string): Promise<{ answer: Answer; services: Service[] }> {
  const answer = await ask(server, 'corelets', platform)
  return { answer, services: answer.json(z.array(entrySchema)).map((entry) => ({ ...entry, platform })) }
}

function eachListing(server: Server, judge: (answer: Answer, services: Service[]) => unknown): Promise<void> {
  return each(PLATFORMS, 'a platform', async (platform) => {
    const { answer, services } = await given(list(server, platform))
    await judge(answer, need(services, 'a service'))
  })
}

async function examined(server: Server): Promise<Service[]> {
  const all = (await given(inTurn(PLATFORMS, (platform) => list(server, platform)))).flatMap(
    ({ services }) => services,
  )
  const names = await server.names(async () => all.map(({ name }) => name))
  return names.flatMap((name) => all.filter((service) => service.name === name).slice(0, SAMPLE_SIZE))
}

async function eachService(server: Server, judge: (service: Service) => unknown): Promise<void> {
  await each(await examined(server), 'a service', judge)
}

const dataOf = (answer: Answer): Promise<DataBundle> =>
  answer.read('a signed data bundle', ({ bytes }) => openData(bytes, ANYONE))

const directoryOf = (answer: Answer): Promise<DirectoryBundle> =>
  answer.read('a signed directory bundle', ({ bytes }) => openDirectory(bytes, ANYONE))

/** Judges a JSON document inside a bundle, which may have comments. */
function expectDocument(
  answer: Answer,
  name: string,
  bytes: Uint8Array,
  schema: z.ZodType,
): Promise<unknown> {
  return answer.read(`${name} of the specified shape`, async () =>
    parseWith(schema, parseJson(bytes, { name }), name),
  )
}

export const browserplusChecks: Check[] = [
  setup(
    client('publish.accepted', "The original tool's upload gets exactly 200", async (server) => {
      need(server.options.publish, 'permission to publish samples')
      const signer = need(server.options.signer, 'a signing key that the server trusts')
      for (const { name, platform, manifest } of SAMPLES) {
        const en = { title: name, summary: 'Published to check this server. It does nothing.' }
        const folder = createMemoryFolder({
          'manifest.json': JSON.stringify({ ...manifest, strings: { en } }),
          main: '',
        })
        const { file } = await packUpload(folder, {
          signer,
          signedAt: new Date(SIGNED_AT),
          name,
          version: '1.0.0',
        })
        const answer = await server.write('POST', `/api/v3/internal/corelet/${name}/1.0.0/${platform}`, {
          body: file,
        })
        answer.ok()
        server.published.push(name)
      }
    }),
  ),

  must('platform.version', 'The latest platform version comes with the size of its update', (server) =>
    each(PLATFORMS, 'a platform', (platform) => readLatest(server, platform)),
  ),

  must('platform.update', 'The update is a compressed, signed bundle of that size', (server) =>
    each(PLATFORMS, 'a platform', async (platform) => {
      const { size } = await given(readLatest(server, platform))
      const answer = await ask(server, 'platform', 'latest', 'update', platform)
      await directoryOf(answer)
      answer.expectEqual(answer.bytes.length, size, 'the size')
    }),
  ),

  must('permissions.bundle', 'The permissions are a signed bundle', async (server) =>
    dataOf(await askPrimary(server, 'permissions', 'permissions')),
  ),

  must('permissions.shape', 'They hold the two blacklists and the translations', async (server) => {
    const answer = await given(askPrimary(server, 'permissions', 'permissions'))
    const schema = z.strictObject({
      blacklist: z.array(z.tuple([text, versionPattern])),
      platformBlacklist: z.array(version),
      servicePermissionLocalizations: z.record(text, z.record(text, text)),
    })
    await expectDocument(answer, 'permissions', (await given(dataOf(answer))).data, schema)
  }),

  must('corelets.list', 'Each platform has a JSON list of services', async (server) => {
    const listings = await inTurn(PLATFORMS, (platform) => list(server, platform))
    const listed = listings.flatMap(({ services }) => services.map(({ name }) => name))
    for (const name of [...server.published, ...(server.options.names ?? [])]) {
      listings[0]?.answer.expect(listed.includes(name), `${name} in the list of some platform`, listed)
    }
  }),

  must('corelets.versions', 'Listed versions are major.minor.micro', (server) =>
    eachListing(server, (answer) => answer.json(z.array(z.object({ versionString: version })))),
  ),

  must('corelets.platform', "A platform's list has no service for another platform", (server) =>
    eachListing(server, (answer, services) =>
      each(services, 'a service', ({ os, platform, name }) => {
        const isRight = [platform, 'ind'].includes(need(os, 'a listing that gives platforms'))
        answer.expect(isRight, `only services for ${platform} or ind`, `${name} for ${os}`)
      }),
    ),
  ),

  must('corelet.metadata', "A listed service's metadata has its name and version", (server) =>
    eachService(server, async (service) => {
      const answer = await askAbout(server, 'metadata', service)
      const parts = z.object({ major: z.int(), minor: z.int(), micro: z.int() })
      const { name, version } = answer.json(z.object({ name: text, version: parts }))
      answer.expectEqual(
        [name, Object.values(version).join('.')],
        [service.name, service.versionString],
        'the service',
      )
    }),
  ),

  must(
    'corelet.synopsis',
    "A listed service's synopsis is a signed bundle of its texts and permissions",
    (server) =>
      eachService(server, async (service) => {
        const answer = await askAbout(server, 'synopsis', service)
        const schema = z.object({ localizations: strings, permissions: z.array(text) }).partial()
        await expectDocument(answer, 'a synopsis', (await dataOf(answer)).data, schema)
      }),
  ),

  must('corelet.package', "A listed service's package is a signed bundle with a manifest", (server) =>
    eachService(server, async (service) => {
      const answer = await askAbout(server, 'package', service)
      const { entries } = await directoryOf(answer)
      const manifest = entries.find(({ path }) => path === 'manifest.json')?.content
      if (!manifest)
        return answer.expect(
          false,
          'manifest.json',
          entries.map(({ path }) => path),
        )
      const schema = z.object({ type: z.enum(['standalone', 'provider', 'dependent']), strings })
      return expectDocument(answer, 'manifest.json', await readBytes(manifest), schema)
    }),
  ),

  must('bundles.trusted', 'Bundles are signed with a trusted certificate', async (server) => {
    const { trust: certificates, signer } = server.options
    const trust = need(certificates, 'the certificates to trust').concat(signer?.certificate ?? [])
    const paths = [
      ['permissions'],
      ...PLATFORMS.map((platform) => ['platform', 'latest', 'update', platform]),
      ...(await examined(server)).flatMap(({ name, versionString, platform }) =>
        ['synopsis', 'package'].map((part) => ['corelet', part, name, versionString, platform]),
      ),
    ]
    await each(paths, 'a bundle', async (segments) => {
      const answer = await ask(server, ...segments)
      need(answer.status === 200, 'a bundle')
      await answer.read('a trusted signature', ({ bytes }) => openBpkg(bytes, { trust }))
    })
  }),

  should('corelets.size', 'A listed size is that of the package', (server) =>
    eachService(server, async (service) => {
      const answer = (await askAbout(server, 'package', service)).ok()
      answer.expectEqual(answer.bytes.length, service.size, 'the size')
    }),
  ),

  client('client.providers', 'A listed dependent service names its provider', (server) =>
    eachListing(server, (answer, services) => {
      const dependents = services.filter(({ CoreletType }) => CoreletType === 'dependent')
      const schema = z.object({ Name: text.min(1) })
      return each(dependents, 'a dependent service', (service) =>
        answer.expect(
          schema.safeParse(service.CoreletRequires).success,
          'CoreletRequires with a Name',
          service,
        ),
      )
    }),
  ),

  client(
    'client.all',
    '/corelets lists all platforms, and services for "ind" are in the list of each',
    async (server) => {
      const whole = await ask(server, 'corelets')
      await each(whole.json(z.array(entrySchema)), 'a service', async ({ name, versionString, os }) => {
        for (const platform of need(
          PLATFORMS.filter((name) => os === name || os === 'ind'),
          'a service',
        )) {
          const { answer, services } = await given(list(server, platform))
          const isListed = services.some(
            (other) => other.name === name && other.versionString === versionString,
          )
          answer.expect(
            isListed,
            `${name} ${versionString} in the list`,
            services.map((other) => other.name),
          )
        }
      })
    },
  ),

  client('client.unknown', 'An unknown service is not a 200', async (server) => {
    for (const part of ['metadata', 'synopsis', 'package']) {
      const answer = await ask(server, 'corelet', part, ABSENT, '1.0.0', 'osx')
      answer.expectRefusal()
    }
  }),
]
