import { argumentError, type Content, checkArgument, encodeText, parseWith, toSource } from '@registry/bytes'
import {
  blameInput,
  type CallOptions,
  type ClientOptions,
  createHttpClient,
  type DeleteOptions,
  type Download,
  RegistryError,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
import {
  formatBareVersion,
  formatRange,
  formatVersion,
  parseBareVersion,
  type RangeLike,
  type VersionLike,
} from '@registry/exver'
import { openS9pkV2, type SigningKey, signCommitment } from '@registry/s9pk'
import * as z from 'zod'
import { DEVICE_HEADER } from './device.js'
import { downloadOffer } from './download.js'
import { SIGNATURE } from './pem.js'
import { pickVariant, type StartOsDevice, type StartOsPick } from './pick.js'
import { SIGNATURE_HEADER, signRequest } from './request-signature.js'
import { readFault } from './rpc-error.js'
import {
  type Category,
  infoSchema,
  listingSchema,
  notesSchema,
  type PackageListing,
  type PackageVersion,
  packageVersionSchema,
  type RegistryInfo,
  type Uploaded,
  uploadedSchema,
} from './schemas.js'

/** What {@link createStartOsClient} takes. */
export interface StartOsClientOptions extends ClientOptions {
  /** Signs every call, as start-cli does. */
  key?: SigningKey | undefined
  /** The host name to sign for, if the registry knows itself by another than that of `baseUrl`. */
  hostname?: string | undefined
  /** The device that packages must suit. */
  device?: StartOsDevice | undefined
}

/** Which versions to list. */
export interface StartOsListOptions extends CallOptions {
  /** Default: any version. */
  range?: RangeLike | undefined
  /** Only the versions to which this one can be updated. */
  installed?: VersionLike | undefined
}

/** Which variant of which version is meant. */
export interface StartOsPickOptions extends StartOsListOptions {
  /** Its name, such as `x86_64`. Default: the first that suits the client's `device`. */
  variant?: string | undefined
}

/** A package on its way, and what was picked. */
export interface StartOsDownload extends Download, StartOsPick {}

/** A registry's methods. Every one rejects with a `RegistryError`; a missing package has the code `not_found`. */
export interface StartOsClient {
  /** The registry's name, icon and categories. */
  info(options?: CallOptions): Promise<RegistryInfo>
  /** Every package by its id, as a device browses them. */
  packages(options?: StartOsListOptions): Promise<Record<string, PackageListing>>
  /** One package, with all its versions in full. An unknown package has none. */
  package(id: string, options?: StartOsListOptions): Promise<PackageListing<PackageVersion>>
  /**
   * The highest version that has a suitable variant. Versions without a flavour come before any that have one. Our
   * own registries also give a yanked version, if the range is exactly that version, as in `=1.2:0`.
   */
  pick(id: string, options?: StartOsPickOptions): Promise<StartOsPick>
  /**
   * The s9pk that `pick` chooses, checked against the listing's signatures and commitment, and file by file. A
   * download that breaks off is resumed, and if its URL fails the next is tried.
   */
  download(id: string, options?: StartOsPickOptions & TransferOptions): Promise<StartOsDownload>
  /** Uploads one variant to a registry of ours, which takes a token. A version that is yanked stays yanked. */
  publish(file: Content, options?: TransferOptions): Promise<Uploaded>
  /** Has any registry list a file that is already at these URLs, as start-cli does. The client needs a `key`. */
  add(file: Content, urls: readonly string[], options?: CallOptions): Promise<void>
  /** On a registry of ours: hides a version from listings and picks, or undoes that. */
  yank(id: string, version: string, options?: YankOptions): Promise<void>
  /** On a registry of ours: removes a version for good. */
  delete(id: string, version: string, options?: DeleteOptions): Promise<void>
  /** Adds or changes a category, or with null removes it. */
  setCategory(name: string, category: Category | null, options?: CallOptions): Promise<void>
  /** Puts a package into a category, or with `undo` takes it out. */
  categorize(
    id: string,
    category: string,
    options?: CallOptions & { undo?: boolean | undefined },
  ): Promise<void>
  /** Calls any method, such as `admin.signer.add`, and gives its result. */
  call(method: string, params?: object, options?: CallOptions): Promise<unknown>
}

const RPC_PATH = '/rpc/v0'

/**
 * Makes a client for a StartOS 0.4 registry, ours or another.
 *
 * @example
 * ```ts
 * import { createStartOsClient } from '@registry/startos'
 *
 * const client = createStartOsClient({ baseUrl: 'http://127.0.0.1:8080/startos', device: { arch: 'x86_64' } })
 * for (const [id, { best }] of Object.entries(await client.packages())) console.log(id, Object.keys(best))
 * ```
 */
export function createStartOsClient(options: StartOsClientOptions): StartOsClient {
  const http = createHttpClient(options, readFault)
  const { key, hostname = new URL(options.baseUrl).hostname, device = {} } = options
  if (key !== undefined && !(key?.secretKey instanceof Uint8Array))
    throw argumentError('key', 'what parseKey gives', key)
  checkArgument('hostname', hostname, 'string')
  const deviceHeaders = headersOf(device)

  async function rpc<T>(
    kind: 'read' | 'write',
    method: string,
    params: object,
    schema: z.ZodType<T>,
    { signal }: CallOptions = {},
  ): Promise<T> {
    const json = { jsonrpc: '2.0', id: 0, method, params }
    const signature = key && {
      [SIGNATURE_HEADER]: signRequest(encodeText(JSON.stringify(json)), key, hostname),
    }
    const request = { method: 'POST', json, signal, headers: { ...deviceHeaders, ...signature } }
    const answer =
      kind === 'read'
        ? await http.json(RPC_PATH, z.unknown(), { ...request, isRead: true })
        : (await http.write(RPC_PATH, request, (written) => isAnswer(written.json))).json
    const fault = readFault(answer)
    if (fault) throw new RegistryError(fault.code, fault.message)
    try {
      return parseWith(z.object({ result: schema }), answer, `The answer to ${method}`).result
    } catch (cause) {
      throw new RegistryError('bad_response', (cause as Error).message, { cause })
    }
  }

  function get<T>(
    params: object,
    schema: z.ZodType<T>,
    { range, installed, signal }: StartOsListOptions = {},
  ): Promise<T> {
    const targetVersion = range === undefined ? null : formatRange(range)
    const sourceVersion = installed === undefined ? null : formatVersion(installed)
    return rpc('read', 'package.get', { ...params, targetVersion, sourceVersion }, schema, { signal })
  }

  function getFull(
    id: string,
    extra: object,
    list?: StartOsListOptions,
  ): Promise<PackageListing<PackageVersion>> {
    checkArgument('id', id, 'string')
    return get(
      { id, otherVersions: 'full', allRevisions: true, ...extra },
      listingSchema(packageVersionSchema),
      list,
    )
  }

  const client: StartOsClient = {
    info: (call) => rpc('read', 'info', {}, infoSchema, call),
    packages: async (list) =>
      get({ id: null, otherVersions: 'short' }, z.record(z.string(), listingSchema(notesSchema)), list),
    package: async (id, list) => getFull(id, {}, list),
    pick: async (id, pick = {}) => pickVariant(id, { ...pick, device }, (extra) => getFull(id, extra, pick)),

    async download(id, pick = {}) {
      const picked = await client.pick(id, pick)
      return { ...picked, ...(await downloadOffer(options, picked, pick)) }
    },

    async publish(file, { signal, onProgress } = {}) {
      const body = toSource(file, 'file')
      const { id } = (await openS9pkV2(body).catch(blameInput)).manifest
      const request = { method: 'POST', query: { id }, body, signal, onProgress }
      const { json } = await http.write(
        '/upload',
        request,
        (answer) => uploadedSchema.safeParse(answer.json).success,
      )
      return uploadedSchema.parse(json)
    },

    async add(file, urls, call) {
      checkArgument('urls', urls, 'array')
      if (!key) throw new TypeError('add needs a client that has a key')
      const { commitment } = await openS9pkV2(toSource(file, 'file')).catch(blameInput)
      const signature = SIGNATURE.toPem(signCommitment(commitment, key).signature)
      await client.call('package.add', { urls, commitment, signature }, call)
    },

    yank: http.yank,
    delete: http.delete,

    async setCategory(name, category, call) {
      checkArgument('name', name, 'string')
      if (category !== null) checkArgument('category', category, 'object')
      await client.call(`package.category.${category ? 'add' : 'remove'}`, { ...category, id: name }, call)
    },

    async categorize(id, category, { undo, signal } = {}) {
      checkArgument('id', id, 'string')
      checkArgument('category', category, 'string')
      await client.call(
        `package.category.${undo ? 'remove' : 'add'}-package`,
        { id: category, package: id },
        { signal },
      )
    },

    async call(method, params = {}, call = {}) {
      checkArgument('method', method, 'string')
      checkArgument('params', params, 'object')
      return rpc('write', method, params, z.unknown(), call)
    },
  }
  return client
}

function isAnswer(json: unknown): boolean {
  const answer = Object(json)
  return answer.jsonrpc === '2.0' && ('result' in answer || readFault(answer) !== undefined)
}

/** Hardware is left out, as today's devices do: a registry would then translate every text. */
function headersOf(device: StartOsDevice): Record<string, string> {
  checkArgument('device', device, 'object')
  checkArgument('device.osVersion', device.osVersion, 'string?')
  checkArgument('device.arch', device.arch, 'string?')
  checkArgument('device.ram', device.ram, 'number?')
  if (device.osVersion === undefined) return {}
  const version = formatBareVersion(parseBareVersion(device.osVersion))
  const fields = {
    'os.version': version,
    'os.compat': `>=0.3.0:0 <=${version}:0`,
    'os.platform': device.arch ?? 'x86_64',
  }
  return { [DEVICE_HEADER]: new URLSearchParams(fields).toString() }
}
