import { type OpenOptions, openData, openDirectory } from '@registry/bpkg'
import {
  type ByteSource,
  type FolderEntry,
  FormatError,
  parseJson,
  parseWith,
  readBytes,
} from '@registry/bytes'
import {
  type CallOptions,
  defaultLimits,
  type HttpClient,
  RegistryError,
  type TransferOptions,
} from '@registry/core'
import type * as z from 'zod'
import { fetchBundle } from './bundles.js'
import type {
  BrowserPlusClient,
  BrowserPlusClientOptions,
  Receipt,
  ServiceLocation,
  SignedPermissions,
  VerifiedBundle,
} from './client-types.js'
import { manifestSchema } from './generated/manifest.js'
import { metadataSchema } from './generated/metadata.js'
import { platformVersionSchema } from './generated/platform-version.js'
import { synopsisSchema } from './generated/synopsis.js'
import { localize } from './locale.js'
import { notOffered, planInstall } from './plan.js'
import { API, type LocalizedPermissions, parsePermissions, receiptSchema, versionOf } from './schemas.js'
import { connectAll, mergeListings } from './servers.js'
import { bestMatch, isBlacklisted, isPlatformBlacklisted, type ServiceVersion } from './versions.js'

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
  const { platform = 'osx', platformVersion, onSkip } = options
  const servers = connectAll(options)
  const primary = servers[0].http
  let lastSignedAt = options.permissionsSignedAt

  function locate(route: string, { name, version, server }: ServiceLocation): [HttpClient, path: string] {
    const http = server === undefined ? primary : servers.find(({ url }) => url === server)?.http
    if (!http) throw new RegistryError('bad_request', `${server} is not one of this client's servers`)
    return [http, pathOf(`corelet/${route}`, name, version, platform)]
  }

  async function permissions(call?: CallOptions): Promise<SignedPermissions> {
    const found = await fetchBundle(
      primary,
      `${API}/permissions`,
      { ...options, ...call },
      async (file, open) => {
        const { data, signature } = await openData(file, open)
        return { ...parsePermissions(data), signedAt: signature.signedAt }
      },
    )
    if (lastSignedAt && found.signedAt < lastSignedAt) {
      const [theirs, ours] = [found.signedAt.toISOString(), lastSignedAt.toISOString()]
      throw new RegistryError(
        'bad_response',
        `The permissions (${theirs}) are older than the last ones (${ours})`,
      )
    }
    lastSignedAt = found.signedAt
    return found
  }

  /** A server that has never had permissions bans nothing. Once it has, their absence lifts no ban. */
  function rules(call: CallOptions = {}): Promise<LocalizedPermissions> {
    return permissions({ signal: call.signal }).catch((error) => {
      if (error?.code === 'not_found' && !lastSignedAt) return parsePermissions('{}')
      throw error
    })
  }

  /** Which services may run. None may on a BrowserPlus that is itself banned. */
  async function serviceFilter(call?: CallOptions): Promise<(service: ServiceVersion) => boolean> {
    const current = await rules(call)
    if (platformVersion && isPlatformBlacklisted(platformVersion, current))
      throw banned('BrowserPlus', platformVersion)
    return (service) => !isBlacklisted(service, current)
  }

  async function upload(
    path: string,
    body: ByteSource,
    { signal, onProgress }: TransferOptions = {},
  ): Promise<Receipt> {
    const response = await primary.send(path, { method: 'POST', body, signal, onProgress })
    return receiptSchema.safeParse(await response.json().catch(() => {})).data ?? { created: true }
  }

  const client: BrowserPlusClient = {
    permissions,
    listing: (list = {}) => mergeListings(servers, { platform, onSkip }, list),

    async available(list) {
      const isAllowed = await serviceFilter(list)
      return (await client.listing(list)).filter(isAllowed)
    },

    async find(requirement, { signal } = {}) {
      const service = bestMatch(await client.available({ signal }), requirement)
      if (service) return service
      throw notOffered(requirement)
    },

    async plan(requirements, { installed, update, signal } = {}) {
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
      const { localizations = {}, permissions: keys = [] } = await client.synopsis(service, call)
      const texts = new Map(Object.entries((await rules(call)).servicePermissionLocalizations))
      const { title = service.name, summary = '' } = localize(localizations, locale) ?? {}
      return { title, summary, permissions: keys.map((key) => localize(texts.get(key) ?? {}, locale) ?? key) }
    },

    async download(service, transfer) {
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
      // Only to learn the address: whom to trust is for the server to decide.
      const { entries } = await openDirectory(file, { trust: 'anyone', limits: defaultLimits })
      const metadata = await readDocument(entries, 'description.json', metadataSchema)
      const { name, CoreletType } = metadata
      if (!target && CoreletType !== 'dependent') {
        throw new RegistryError('bad_request', `${name} is native code, so give its platform: osx or win32`)
      }
      const version = versionOf(metadata)
      return {
        name,
        version,
        ...(await upload(pathOf('internal/corelet', name, version, target ?? 'ind'), file, transfer)),
      }
    },

    publishPermissions: (file, transfer) => upload(`${API}/internal/permissions`, file, transfer),
    publishUpdate: (file, version, target, transfer) =>
      upload(pathOf('internal/platform', version, target), file, transfer),

    async withdrawUpdate(target, { signal } = {}) {
      await primary.call(pathOf('internal/platform', target), { method: 'DELETE', signal })
    },

    yank: primary.yank,
  }
  return client
}

function pathOf(route: string, ...parameters: string[]): string {
  return [API, route, ...parameters.map(encodeURIComponent)].join('/')
}

function banned(name: string, version: string): RegistryError {
  return new RegistryError('forbidden', `${name} ${version} is blacklisted`)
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
