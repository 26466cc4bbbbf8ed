import { type OpenOptions, openData, openDirectory } from '@registry/bpkg'
import {
  argumentError,
  type ByteSource,
  checkArgument,
  type FolderEntry,
  FormatError,
  parseJson,
  parseWith,
  readBytes,
  toSource,
} from '@registry/bytes'
import {
  type Acknowledgement,
  defaultLimits,
  type HttpClient,
  RegistryError,
  type TransferOptions,
} from '@registry/core'
import type * as z from 'zod'
import { checkVerifyOptions, fetchBundle } from './bundles.js'
import type {
  BrowserPlusClient,
  BrowserPlusClientOptions,
  Receipt,
  ServiceLocation,
  VerifiedBundle,
} from './client-types.js'
import { manifestSchema } from './generated/manifest.js'
import { type Metadata, metadataSchema } from './generated/metadata.js'
import { platformVersionSchema } from './generated/platform-version.js'
import { synopsisSchema } from './generated/synopsis.js'
import { localize } from './locale.js'
import { notOffered, planInstall } from './plan.js'
import { banned, followRules } from './rules.js'
import { API, defaultPlatform, pathOf, receiptSchema, SERVICE_PLATFORMS, versionOf } from './schemas.js'
import { connectAll, mergeListings } from './servers.js'
import { bestMatch, checkRequirement, checkService, isPlatformBlacklisted } from './versions.js'

/**
 * Makes a client for a primary distribution server and any secondaries, ours or others.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { parseCertificates } from '@registry/bpkg'
 * import { createBrowserPlusClient } from '@registry/browserplus'
 *
 * const client = createBrowserPlusClient({
 *   baseUrl: 'http://127.0.0.1:8080/browserplus',
 *   trust: parseCertificates(await readFile('publisher.crt')),
 *   platform: 'win32',
 * })
 * for (const service of await client.plan([{ name: 'TideClock', version: '1' }])) {
 *   const { entries } = await client.download(service)
 *   console.log(service.name, service.version, entries.length)
 * }
 * ```
 */
export function createBrowserPlusClient(options: BrowserPlusClientOptions): BrowserPlusClient {
  checkOptions(options)
  const { platform = 'osx', onSkip } = options
  const servers = connectAll(options)
  const primary = servers[0].http
  const { permissions, current: rules, serviceFilter } = followRules(primary, options)

  function locate(route: string, service: ServiceLocation): [HttpClient, path: string] {
    checkService('service', service)
    const { name, version, server } = service
    const http = server === undefined ? primary : servers.find(({ url }) => url === server)?.http
    if (!http) throw new RegistryError('bad_request', `${server} is not one of this client's servers`)
    return [http, pathOf(`corelet/${route}`, name, version, platform)]
  }

  async function upload(
    path: string,
    body: ByteSource,
    { signal, onProgress }: TransferOptions = {},
    isSuccess = isReceipt,
  ): Promise<Receipt> {
    const { json } = await primary.write(path, { method: 'POST', body, signal, onProgress }, isSuccess)
    return receiptSchema.safeParse(json).data ?? { created: true }
  }

  const client: BrowserPlusClient = {
    permissions,
    listing: (list = {}) => mergeListings(servers, { platform, onSkip }, list),

    async available(list) {
      const isAllowed = await serviceFilter(list)
      return (await client.listing(list)).filter(isAllowed)
    },

    async find(requirement, { signal } = {}) {
      checkRequirement('requirement', requirement)
      const service = bestMatch(await client.available({ signal }), requirement)
      if (service) return service
      throw notOffered(requirement)
    },

    async plan(requirements, { installed, update, signal } = {}) {
      checkArgument('requirements', requirements, 'array')
      for (const requirement of requirements) checkRequirement('requirements[]', requirement)
      checkArgument('options.installed', installed, 'array?')
      const isAllowed = await serviceFilter({ signal })
      const listed = (await client.listing({ signal })).filter(isAllowed)
      return planInstall(requirements, listed, { installed: installed?.filter(isAllowed), update })
    },

    async metadata(service, { signal } = {}) {
      const [http, path] = locate('metadata', service)
      return http.json(path, metadataSchema, { signal })
    },

    synopsis: async (service, call) =>
      fetchBundle(...locate('synopsis', service), { ...options, ...call }, async (file, open) =>
        parseDocument((await openData(file, open)).data, synopsisSchema, 'The synopsis'),
      ),

    async prompt(service, locale, call) {
      checkArgument('locale', locale, 'string')
      const { localizations = {}, permissions: keys = [] } = await client.synopsis(service, call)
      const texts = new Map(Object.entries((await rules(call)).servicePermissionLocalizations))
      const { title = service.name, summary = '' } = localize(localizations, locale) ?? {}
      return { title, summary, permissions: keys.map((key) => localize(texts.get(key) ?? {}, locale) ?? key) }
    },

    async download(service, transfer) {
      checkService('service', service)
      if (!(await serviceFilter(transfer))(service)) throw banned(service.name, service.version)
      return fetchBundle(...locate('package', service), { ...options, ...transfer }, async (file, open) => {
        const bundle = await openBundle(file, open)
        return { ...bundle, manifest: await readDocument(bundle.entries, 'manifest.json', manifestSchema) }
      })
    },

    latestUpdate: ({ signal } = {}) =>
      primary.json(pathOf('platform/latest/version', platform), platformVersionSchema.strip(), { signal }),

    async downloadUpdate(transfer) {
      const latest = await client.latestUpdate(transfer)
      if (isPlatformBlacklisted(latest.version, await rules(transfer)))
        throw banned('BrowserPlus', latest.version)
      const path = pathOf('platform/latest/update', platform)
      return { ...latest, ...(await fetchBundle(primary, path, { ...options, ...transfer }, openBundle)) }
    },

    async publish(file, { platform: target, ...transfer } = {}) {
      const body = toSource(file, 'file')
      const metadata = await describeUpload(body)
      const [name, version] = [metadata.name, versionOf(metadata)]
      const path = pathOf('internal/corelet', name, version, target ?? defaultPlatform(metadata))
      return { name, version, ...(await upload(path, body, transfer, isAcceptedService)) }
    },

    publishPermissions: async (file, transfer) =>
      upload(`${API}/internal/permissions`, toSource(file, 'file'), transfer),

    async publishUpdate(file, version, target, transfer) {
      checkArgument('version', version, 'string')
      checkArgument('platform', target, 'string')
      return upload(pathOf('internal/platform', version, target), toSource(file, 'file'), transfer)
    },

    async withdrawUpdate(target, { signal } = {}) {
      checkArgument('platform', target, 'string')
      await primary.write(
        pathOf('internal/platform', target),
        { method: 'DELETE', signal },
        ({ status }) => status === 204,
      )
    },

    delete: primary.delete,
    yank: primary.yank,
  }
  return client
}

function checkOptions(options: BrowserPlusClientOptions): void {
  checkVerifyOptions(options)
  const { platform = 'osx', permissionsSignedAt = new Date(0) } = options
  if (!SERVICE_PLATFORMS.includes(platform))
    throw argumentError('options.platform', 'osx, win32 or ind', platform)
  if (!(permissionsSignedAt instanceof Date))
    throw argumentError('options.permissionsSignedAt', 'a Date', permissionsSignedAt)
  checkArgument('options.platformVersion', options.platformVersion, 'string?')
  checkArgument('options.secondaries', options.secondaries, 'array?')
  checkArgument('options.onSkip', options.onSkip, 'function?')
}

function isReceipt({ json }: Acknowledgement): boolean {
  return receiptSchema.safeParse(json).success
}

/** What the original server answered is not known, and its tool reads only the status. A bare 200 or `ok` counts. */
function isAcceptedService(answer: Acknowledgement): boolean {
  return isReceipt(answer) || (answer.status === 200 && /^(ok)?$/i.test(answer.text.trim()))
}

/** Only to learn its address: whom to trust is for the server to decide. */
async function describeUpload(file: ByteSource): Promise<Metadata> {
  const { entries } = await openDirectory(file, { trust: 'anyone', limits: defaultLimits })
  return readDocument(entries, 'description.json', metadataSchema)
}

async function openBundle(file: Uint8Array, options: OpenOptions): Promise<VerifiedBundle> {
  const { entries, signature } = await openDirectory(file, options)
  return { file, entries, signature }
}

async function readDocument<T>(
  entries: readonly FolderEntry[],
  name: string,
  schema: z.ZodType<T>,
): Promise<T> {
  const content = entries.find(({ path }) => path === name)?.content
  if (!content) throw new FormatError(`The bundle has no ${name}`)
  return parseDocument(
    await readBytes(content, { name, maxBytes: defaultLimits.documentBytes }),
    schema,
    name,
  )
}

function parseDocument<T>(json: Uint8Array, schema: z.ZodType<T>, name: string): T {
  return parseWith(schema, parseJson(json, { name }), name)
}
