import { argumentError, type Content, checkArgument, parseWith, toSource } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  type DeleteOptions,
  type Download,
  type HttpClient,
  ignoreMissing,
  RegistryError,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
import {
  type Arch,
  COORDINATES,
  checkCoordinates,
  describeKey,
  matches,
  type PackageFilter,
  type PackageKey,
  pathOf,
} from './coordinates.js'
import type { Collection } from './envelope.js'
import { LocalCopy, type Origin, type SyncResult } from './local-copy.js'
import { type MpmPickOptions, pick } from './pick.js'
import { checkWanted, type MpmPlanOptions, type MpmWanted, plan } from './plan.js'
import {
  type ListingData,
  listingsSchema,
  type Package,
  type PackageListing,
  packageSchema,
  receiptSchema,
  singlePackageSchema,
} from './schemas.js'
import type { MpmStorage } from './storage.js'
import { connect, downloadChunks, uploadChunk } from './transfer.js'

/** What {@link createMpmClient} takes. */
export interface MpmClientOptions extends ClientOptions {
  /** Where the local copy and the cache are kept. Default: in memory, for as long as the client lives. */
  storage?: MpmStorage | undefined
  /** The only arch that the local copy covers. Default: all. */
  arch?: Arch | undefined
}

/** Which listings to ask a repository for. */
export interface MpmListOptions extends CallOptions {
  /** Only those changed in this second since 1970 or later. */
  after?: number | undefined
  /** Only the providers of this interface. Other servers may ignore it. */
  provides?: string | undefined
}

/** A package to publish. What is left out is empty, or `Universal`. */
export type NewPackage = Pick<Package, 'ID' | 'Version' | 'Arch'> & Partial<Package>

/** What a publish did. */
export interface MpmPublished {
  /** The package as it is stored. */
  record: Package
  /** False if it was there already. */
  created: boolean
  /** What the publisher should know, if there is anything, such as that MPM's own client will not see it. */
  warnings?: string[] | undefined
}

/** A repository's routes, and a local copy of its listings. A failed request rejects with a `RegistryError`. */
export interface MpmClient {
  /** Brings the local copy up to date, transferring only what changed. */
  sync(options?: CallOptions): Promise<SyncResult>
  /** The listings in the local copy, as of the last sync. It makes no request. */
  listings(filter?: PackageFilter): Promise<PackageListing[]>
  /** Asks the repository for listings, leaving the local copy alone. */
  list(
    filter?: Omit<PackageFilter, 'Version'>,
    options?: MpmListOptions,
  ): Promise<Collection<PackageListing, ListingData>>
  /**
   * Asks the repository for the highest version of a package that suits the options. An exact version is
   * found also if it has been yanked. It rejects if there is none, or if the options leave a choice of builds.
   */
  pick(id: string, options?: MpmPickOptions): Promise<PackageListing>
  /** A package, if it exists. It is cached until a sync tells of a change to it. */
  package(key: PackageKey, options?: CallOptions): Promise<Package | undefined>
  /**
   * Syncs, and works out what to install or change in an instance, dependencies first.
   *
   * @throws `ResolutionError` of `@registry/resolve`, which explains why there is no plan.
   */
  plan(wanted: readonly MpmWanted[], options: MpmPlanOptions): Promise<Package[]>
  /** A package's `.mpk` file, with each chunk checked against its hash. */
  download(key: PackageKey, options?: TransferOptions): Promise<Download>
  /**
   * Uploads `payload`, if there is one, as the package's only chunk, and then the package.
   *
   * @throws `FormatError` before any request, if the package is not valid.
   */
  publish(record: NewPackage, payload?: Content, options?: TransferOptions): Promise<MpmPublished>
  /** Removes a package. Its chunks are served for at least another day, so that it can be published again. */
  delete(key: PackageKey, options?: CallOptions): Promise<void>
  /** Removes every build of a version for good, with the chunks that no other package uses. */
  delete(id: string, version: string, options?: DeleteOptions): Promise<void>
  /** Hides a version from listings, or undoes that. A variant is `Arch/Platform/Side`. */
  yank(id: string, version: string, options?: YankOptions): Promise<void>
}

/**
 * Makes a client for a repository, ours or another.
 *
 * @example
 * ```ts
 * import { createMpmClient } from '@registry/mpm'
 *
 * const client = createMpmClient({ baseUrl: 'http://127.0.0.1:8080/mpm', arch: '1.8.9' })
 * await client.sync()
 * for (const listing of await client.listings({ Side: 'Client' })) console.log(await client.package(listing))
 * ```
 */
export function createMpmClient(options: MpmClientOptions): MpmClient {
  const http = connect(options)
  const { storage = new Map(), arch } = options
  checkArgument('arch', arch, 'string?')
  if (typeof storage?.get !== 'function')
    throw argumentError('storage', 'an object with get, set and delete', storage)
  const scope = { Arch: arch }
  const { origin, pathname } = new URL(options.baseUrl)
  const copy = new LocalCopy(originOf(http, scope), storage, origin + pathname.replace(/\/+$/, ''), scope)

  const client: MpmClient = {
    sync: (call = {}) => copy.sync(call),

    async listings(filter = {}) {
      checkCoordinates('filter', filter)
      return copy.listings(filter)
    },

    async list(filter = {}, { after, provides, signal } = {}) {
      checkCoordinates('filter', filter)
      checkArgument('after', after, 'number?')
      checkArgument('provides', provides, 'string?')
      const query = { ...timeQuery(after), Provides: provides }
      return http.json(pathOf({ ...filter, Version: undefined }), listingsSchema, { query, signal })
    },

    pick: (id, choice = {}) => pick(client, id, choice),

    async package(key, call = {}) {
      checkCoordinates('key', key, COORDINATES)
      return copy.package(key, call)
    },

    async plan(wanted, start) {
      checkWanted(wanted)
      checkCoordinates('instance', start?.instance, ['Arch'])
      const { Arch } = start.instance
      if (arch !== undefined && arch !== Arch) throw new TypeError(`This client covers ${arch}, not ${Arch}`)
      return plan(client, wanted, start)
    },

    async download(key, { signal, onProgress } = {}) {
      const record = await client.package(key, { signal })
      if (!record?.Hashes.length) {
        throw new RegistryError(
          'not_found',
          `${describeKey(key)} ${record ? 'has no file' : 'is not published'}`,
        )
      }
      return downloadChunks(http, record.Hashes, { signal, onProgress })
    },

    async publish(given, payload, { signal, onProgress } = {}) {
      checkArgument('record', given, 'object')
      const record = parseWith(packageSchema, given, 'The package')
      if (payload !== undefined)
        record.Hashes = [await uploadChunk(http, toSource(payload, 'payload'), { signal, onProgress })]
      const { status, json } = await http.write(
        pathOf(record),
        { method: 'PUT', json: record, signal },
        (answer) => Boolean(receiptSchema.safeParse(answer.json).data?.Item),
      )
      await copy.forget(record)
      const warnings = receiptSchema.parse(json).Data.Warnings
      return { record, created: status === 201, ...(warnings && { warnings }) }
    },

    async delete(key: PackageKey | string, second?: CallOptions | string, third?: DeleteOptions) {
      if (typeof key === 'string') return http.delete(key, second as string, third)
      checkCoordinates('key', key, COORDINATES)
      const { signal } = (second ?? {}) as CallOptions
      await http.write(pathOf(key), { method: 'DELETE', signal }, ({ status }) => status === 204)
      await copy.forget(key)
    },

    yank: http.yank,
  }
  return client
}

function originOf(http: HttpClient, scope: PackageFilter): Origin {
  return {
    list: ({ After, Cursor }, { signal }) =>
      http.json(pathOf(scope), listingsSchema, { query: { ...timeQuery(After), Cursor }, signal }),

    async package(key, Cursor, { signal }) {
      const answer = await http
        .json(pathOf(key), singlePackageSchema, { query: { Cursor }, signal })
        .catch(ignoreMissing)
      if (!answer?.Item) return undefined
      if (matches(answer.Item, key)) return answer.Item
      throw new RegistryError(
        'bad_response',
        `Asked for ${describeKey(key)}, but was sent ${describeKey(answer.Item)}`,
      )
    },
  }
}

/** The specification's table has one name for it, and its introduction another. */
function timeQuery(after: number | undefined): Record<string, number | undefined> {
  return { After: after, LastSync: after }
}
