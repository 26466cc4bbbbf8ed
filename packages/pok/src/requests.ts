import { checkArgument } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  createHttpClient,
  type Download,
  type HttpClient,
  ignoreMissing,
  RegistryError,
  type TransferOptions,
} from '@registry/core'
import { checkSegment, pokIdOf } from './names.js'
import { errorSchema, PAYLOAD_TYPE, type PokPackage, pokPackageSchema } from './schemas.js'

// The reads that the client, the remote and the mirror share. Each works with our servers, with the original
// ones, and with one that has only the specification's routes.

export function connect(options: ClientOptions): HttpClient {
  return createHttpClient(options, (body) => {
    const fault = errorSchema.safeParse(body).data
    return fault && { message: fault.meaning }
  })
}

export function searchPackage(
  http: HttpClient,
  term: string,
  call?: CallOptions,
): Promise<PokPackage | undefined> {
  checkArgument('term', term, 'string')
  return readPackage(http, `/search/${encode(term)}`, call)
}

/** Exactly this package. The specification has only the search, whose best match may be any other. */
export async function findPackage(
  http: HttpClient,
  pkg: string,
  call?: CallOptions,
): Promise<PokPackage | undefined> {
  const described = await readPackage(http, pathOf(pkg), call)
  if (described) return described
  const found = await searchPackage(http, pkg, call)
  return found && (found.name === pkg || pokIdOf(found) === pkg.toLowerCase()) ? found : undefined
}

function readPackage(http: HttpClient, path: string, call?: CallOptions): Promise<PokPackage | undefined> {
  return http.json(path, pokPackageSchema.optional(), call).catch(ignoreMissing)
}

/** Starts a payload's download. `fileName` is what the server calls it, if it says. */
export async function openPayload(
  http: HttpClient,
  pkg: string,
  version: string,
  transfer: TransferOptions,
): Promise<Download & { fileName: string | undefined }> {
  let fileName: string | undefined
  const download = await atPayload(pkg, version, (path) =>
    http.download(path, transfer, (headers) => {
      requirePayload(headers)
      fileName = fileNameIn(headers)
      return { update() {}, finish() {} }
    }),
  )
  if (!download) throw new RegistryError('not_found', `The server has no payload for ${pkg} ${version}`)
  return { ...download, fileName }
}

/** Whether a payload is served, listed or not. */
export async function hasPayload(
  http: HttpClient,
  pkg: string,
  version: string,
  call?: CallOptions,
): Promise<boolean> {
  const isServed = await atPayload(pkg, version, async (path) => {
    requirePayload((await http.send(path, { ...call, method: 'HEAD' })).headers)
    return true
  })
  return isServed ?? false
}

/** Asks at the specification's route, and after a 404 at the only one that the original servers have. */
export async function atPayload<T>(
  pkg: string,
  version: string,
  ask: (path: string) => Promise<T>,
): Promise<T | undefined> {
  const path = pathOf(pkg, version)
  return (await ask(path).catch(ignoreMissing)) ?? ask(`${path}/archive`).catch(ignoreMissing)
}

export function pathOf(pkg: string, version?: string): string {
  const path = `/${encode(checkSegment('package', pkg))}`
  return version === undefined ? path : `${path}/${encode(checkSegment('version', version))}`
}

/** `+` is sent as it is, like the original clients do. */
function encode(segment: string): string {
  return encodeURIComponent(segment).replaceAll('%2B', '+')
}

/** A 200 need not be a payload: `/search/latest` is a search, and a proxy may answer with a page. */
function requirePayload(headers: Headers): void {
  if (!headers.get('content-type')?.startsWith(PAYLOAD_TYPE)) {
    throw new RegistryError('not_found', 'The answer is not a payload')
  }
}

/** A name that a publish would refuse counts as none. */
function fileNameIn(headers: Headers): string | undefined {
  const [, escaped = ''] = /filename\*=UTF-8''([^;\s]+)/i.exec(headers.get('content-disposition') ?? '') ?? []
  try {
    return checkSegment('filename', decodeURIComponent(escaped))
  } catch {
    return undefined
  }
}
