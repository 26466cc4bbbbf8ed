import { type Content, checkArgument, createHasher, toHex } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  type DeleteOptions,
  type Download,
  type DownloadCheck,
  ignoreMissing,
  RegistryError,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
import { type Erm, ermSchema, type Metadata, metadataSchema } from '@registry/erm'
import { type Ancestry, traceAncestry } from './ancestry.js'
import { canonicalId, filePath, folderPath, requireCoordinates } from './coordinates.js'
import { type Extension, extensionSchema, type Info, infoSchema, searchResultSchema } from './schemas.js'
import { connect, upload } from './wire.js'

/** Which page of a search is wanted. */
export interface ExtframeworkSearchOptions extends CallOptions {
  /** From 0, which is the default. */
  page?: number | undefined
  /** Default: 20. */
  perPage?: number | undefined
}

/**
 * A repository's routes. An `id` is `group:name`, or the same with slashes or dots. Every method rejects with
 * a `RegistryError`; a missing extension, version or file has the code `not_found`.
 */
export interface ExtframeworkClient {
  /** What the repository says of itself. */
  info(options?: CallOptions): Promise<Info>
  /** One page of ids, best first. An empty query lists everything. */
  search(query: string, options?: ExtframeworkSearchOptions): Promise<string[]>
  /** An extension's versions and download count. */
  extension(id: string, options?: CallOptions): Promise<Extension>
  /** The version that the launcher would pick: the latest release, or else candidate, or else beta. */
  version(id: string, options?: CallOptions): Promise<string>
  /** A version's `metadata.json`. */
  metadata(id: string, version: string, options?: CallOptions): Promise<Metadata>
  /** A version's ERM. This counts as a download. */
  erm(id: string, version: string, options?: CallOptions): Promise<Erm>
  /** The ERMs of a version and of all its parents that this repository has. No other host is asked. */
  ancestry(id: string, version: string, options?: CallOptions): Promise<Ancestry>
  /** A file by its name in the bundle, such as `main.jar`, checked against its SHA-1 file if it has one. */
  download(id: string, version: string, file: string, options?: TransferOptions): Promise<Download>
  /**
   * Uploads a bundle. `created` is false if the version was there already.
   *
   * @throws `FormatError` if the bundle is faulty, before anything is sent.
   */
  publish(
    file: Content,
    options?: TransferOptions,
  ): Promise<{ id: string; version: string; created: boolean }>
  /** Hides a version from listings and picks, or undoes that. */
  yank(id: string, version: string, options?: YankOptions): Promise<void>
  /** Removes a version for good. It cannot be published again. */
  delete(id: string, version: string, options?: DeleteOptions): Promise<void>
}

/**
 * Makes a client for an extension repository, ours or another. Its base URL does not end in `/registry`.
 *
 * @example
 * ```ts
 * import { createExtframeworkClient } from '@registry/extframework'
 *
 * const client = createExtframeworkClient({ baseUrl: 'http://127.0.0.1:8080/extframework' })
 * for (const id of await client.search('map')) console.log(id, await client.version(id))
 * ```
 */
export function createExtframeworkClient(options: ClientOptions): ExtframeworkClient {
  const http = connect(options)
  const client: ExtframeworkClient = {
    info: ({ signal } = {}) => http.json('/metadata', infoSchema, { signal }),

    async search(query, { page = 0, perPage = 20, signal } = {}) {
      checkArgument('query', query, 'string')
      checkArgument('page', page, 'number')
      checkArgument('perPage', perPage, 'number')
      const request = { query: { query, page, pagination: perPage }, signal }
      const { result } = await http.json('/search', searchResultSchema, request)
      return result.map(({ group, name }) => `${group}:${name}`)
    },

    async extension(id, { signal } = {}) {
      const extension = await http.json(`/metadata/${folderPath(id)}`, extensionSchema, { signal })
      // This is how the reference server answers for an extension that it does not have.
      if (extension.versions.length === 0)
        throw new RegistryError('not_found', `${id} is not in this repository`)
      return extension
    },

    async version(id, call) {
      const { latest } = await client.extension(id, call)
      const version = latest.release ?? latest.rc ?? latest.beta
      if (version === null) throw new RegistryError('bad_response', `${id} has versions, but no latest one`)
      return version
    },

    metadata: async (id, version, { signal } = {}) =>
      http.json(filePath(id, version, 'metadata.json'), metadataSchema, { signal }),

    async erm(id, version, { signal } = {}) {
      const erm = await http.json(filePath(id, version, 'erm.json'), ermSchema, { signal })
      requireCoordinates(erm, id, version)
      return erm
    },

    ancestry: async (id, version, call) =>
      traceAncestry(await client.erm(id, version, call), (parent) =>
        client.erm(`${parent.group}:${parent.extension}`, parent.version, call).catch(ignoreMissing),
      ),

    async download(id, version, file, { signal, onProgress } = {}) {
      const path = filePath(id, version, file)
      const sha1 = await http
        .send(`${path}.sha1`, { signal })
        .then((response) => response.text(), ignoreMissing)
      return http.download(path, { signal, onProgress }, sha1 ? () => checkSha1(file, sha1) : undefined)
    },

    async publish(file, transfer) {
      const { name: id, version, created } = await upload(http, file, transfer)
      return { id, version, created }
    },

    yank: async (id, version, call) => http.yank(canonicalId(id), version, call),
    delete: async (id, version, call) => http.delete(canonicalId(id), version, call),
  }
  return client
}

function checkSha1(file: string, checksumFile: string): DownloadCheck {
  const hasher = createHasher('sha1')
  return {
    update: (chunk) => hasher.update(chunk),
    finish() {
      if (checksumFile.trim().toLowerCase().startsWith(toHex(hasher.digest()))) return
      throw new RegistryError('bad_response', `The download is damaged: ${file} does not match ${file}.sha1`)
    },
  }
}
