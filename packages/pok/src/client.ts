import { type Content, toSource } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  createHttpClient,
  type Download,
  type DownloadCheck,
  ignoreMissing,
  RegistryError,
  type RemoteFault,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
import { checkSegment, parseIdentity, pokIdOf } from './names.js'
import { errorSchema, PAYLOAD_TYPE, type PokPackage, pokPackageSchema } from './schemas.js'

/** Which payload to download. */
export interface PokDownloadOptions extends TransferOptions {
  /** An exact version. Default: the latest. */
  version?: string | undefined
}

/** How to publish a payload. */
export interface PokPublishOptions extends TransferOptions {
  /** Whether it becomes the latest, even if it is there already. Default: if it is higher and no prerelease. */
  latest?: boolean | undefined
  /** The name under which browsers save it. */
  fileName?: string | undefined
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
  /** Uploads a payload as a SemVer version of `<Author>.<Name>`. `created` is false if it was there already. */
  publish(
    id: string,
    version: string,
    payload: Content,
    options?: PokPublishOptions,
  ): Promise<{ id: string; version: string; created: boolean }>
  /** Hides a version from listings and from `latest`, or undoes that. */
  yank(pkg: string, version: string, options?: YankOptions): Promise<void>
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
  const http = createHttpClient(options, readFault)
  const read = (path: string, call?: CallOptions): Promise<PokPackage | undefined> =>
    http.json(path, pokPackageSchema.optional(), call).catch(ignoreMissing)
  const search: PokClient['search'] = async (term, call) => read(`/search/${encode(term)}`, call)

  return {
    search,

    async describe(pkg, call) {
      const described = await read(pathOf(pkg), call)
      if (described) return described
      // The specification has only the search, whose best match may be any package.
      const found = await search(pkg, call)
      if (found && (found.name === pkg || pokIdOf(found) === pkg.toLowerCase())) return found
      throw new RegistryError('not_found', `There is no package ${pkg}`)
    },

    async download(pkg, { version = 'latest', ...transfer } = {}) {
      // The specification's route, then the only one that the original servers have.
      for (const path of [pathOf(pkg, version), `${pathOf(pkg, version)}/archive`]) {
        const download = await http.download(path, transfer, requirePayload).catch(ignoreMissing)
        if (download) return download
      }
      throw new RegistryError('not_found', `The server has no payload for ${pkg} ${version}`)
    },

    async publish(spelledId, version, payload, { latest, fileName, ...transfer } = {}) {
      const { id } = parseIdentity(spelledId)
      const query = { latest: latest?.toString(), filename: fileName }
      const request = { ...transfer, method: 'PUT', query, body: toSource(payload) }
      return { id, version, created: (await http.call(pathOf(spelledId, version), request)) === 201 }
    },

    yank: http.yank,
  }
}

function readFault(body: unknown): RemoteFault | undefined {
  const fault = errorSchema.safeParse(body).data
  return fault && { message: fault.meaning }
}

function pathOf(pkg: string, version?: string): string {
  const path = `/${encode(checkSegment('package', pkg))}`
  return version === undefined ? path : `${path}/${encode(checkSegment('version', version))}`
}

/** `+` is sent as it is, like the original clients do. */
function encode(segment: string): string {
  return encodeURIComponent(segment).replaceAll('%2B', '+')
}

/** A 200 need not be a payload: `/search/latest` is a search, and a proxy may answer with a page. */
function requirePayload(headers: Headers): DownloadCheck {
  if (!headers.get('content-type')?.startsWith(PAYLOAD_TYPE)) {
    throw new RegistryError('not_found', 'The answer is not a payload')
  }
  return { update() {}, finish() {} }
}
