import { type Content, checkArgument, toSource } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  type Download,
  RegistryError,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
import { parseIdentity } from './names.js'
import { connect, findPackage, openPayload, pathOf, searchPackage } from './requests.js'
import { type PokPackage, receiptSchema } from './schemas.js'

/** Which payload to download. */
export interface PokDownloadOptions extends TransferOptions {
  /** An exact version. Default: the latest. */
  version?: string | undefined
}

/** How to publish a payload. */
export interface PokPublishOptions extends TransferOptions {
  /** Whether it becomes the latest, even if it is there already. Default: the server decides by its version. */
  latest?: boolean | undefined
  /** The name under which browsers and `curl -OJ` save it. */
  fileName?: string | undefined
}

/** What a publish did. */
export interface PokPublished {
  /** The package's id. */
  id: string
  /** The version. */
  version: string
  /** False if the same bytes were there already. */
  created: boolean
  /** What the publisher should know, if there is anything, such as that the version stays yanked. */
  warnings?: string[] | undefined
}

/**
 * A POK server's routes. `pkg` is a bare name or an id, `<author>.<name>`. Every method rejects with a
 * `RegistryError`; a missing package has the code `not_found`.
 */
export interface PokClient {
  /** The best match, if there is any. It may be another package than the one that `term` names. */
  search(term: string, options?: CallOptions): Promise<PokPackage | undefined>
  /** Exactly this package. */
  describe(pkg: string, options?: CallOptions): Promise<PokPackage>
  /** Starts a download, which is verified if the server gives a digest. */
  download(pkg: string, options?: PokDownloadOptions): Promise<Download>
  /** Uploads a payload as a SemVer version of `<Author>.<Name>`. */
  publish(id: string, version: string, payload: Content, options?: PokPublishOptions): Promise<PokPublished>
  /** Hides a version from listings and from `latest`, or undoes that. */
  yank(pkg: string, version: string, options?: YankOptions): Promise<void>
  /** Removes a version for good. It cannot be published again. */
  delete(pkg: string, version: string, options?: CallOptions): Promise<void>
}

/**
 * Makes a client that reads from this package's servers, from the original ones, and from any that follows
 * the specification.
 *
 * @example
 * ```ts
 * import { createPokClient } from '@registry/pok'
 *
 * const client = createPokClient({ baseUrl: 'http://localhost:15060' })
 * const { body } = await client.download('tides', { version: '1.4.0' })
 * const payload = await new Response(body).blob()
 * ```
 */
export function createPokClient(options: ClientOptions): PokClient {
  const http = connect(options)
  return {
    search: async (term, call) => searchPackage(http, term, call),

    async describe(pkg, call) {
      const found = await findPackage(http, pkg, call)
      if (!found) throw new RegistryError('not_found', `There is no package ${pkg}`)
      return found
    },

    async download(pkg, { version = 'latest', ...transfer } = {}) {
      const { size, body } = await openPayload(http, pkg, version, transfer)
      return { size, body }
    },

    async publish(id, version, payload, { latest, fileName, ...transfer } = {}) {
      parseIdentity(id)
      checkArgument('version', version, 'string')
      checkArgument('latest', latest, 'boolean?')
      checkArgument('fileName', fileName, 'string?')
      const query = { latest: latest?.toString(), filename: fileName }
      const request = { ...transfer, method: 'PUT', query, body: toSource(payload, 'payload') }
      const { status, json } = await http.write(
        pathOf(id, version),
        request,
        (answer) => receiptSchema.safeParse(answer.json).data?.version === version,
      )
      return { ...receiptSchema.parse(json), created: status === 201 }
    },

    yank: http.yank,
    delete: http.delete,
  }
}
