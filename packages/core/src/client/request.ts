import { type ByteSource, toSource } from '@registry/bytes'
import { sleep } from '../sleep.js'
import type { Endpoint } from './endpoint.js'
import { connectionFault, faultOf, originOf, reasonOf, redirected } from './faults.js'
import { isBrowser, uploadOf } from './upload.js'

/** What every call of a client takes. */
export interface CallOptions {
  /** Ends the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

/** How far a transfer has come. */
export interface Progress {
  /** The bytes so far. */
  readonly transferred: number
  /** All the bytes, if that is known. */
  readonly total: number | undefined
}

/** What every upload and download takes. */
export interface TransferOptions extends CallOptions {
  /** Called for each chunk. A browser tells only of an upload's start and end. */
  onProgress?: ((progress: Progress) => void) | undefined
}

/** One request of a client. */
export interface RequestOptions extends TransferOptions {
  /** Default: GET. */
  method?: string
  /** A list repeats its parameter, and `undefined` leaves it out. */
  query?: Record<string, string | number | readonly string[] | undefined>
  /** Further headers. */
  headers?: Record<string, string>
  /** A value to send as JSON. */
  json?: unknown
  /** A file to stream. Its digest is stated, so that the server can refuse what arrives altered. */
  body?: ByteSource
  /** Says that a POST changes nothing, so that it may be repeated and redirected like a GET. Default: no. */
  isRead?: boolean
}

/** Too many requests, or a proxy whose server is away for a moment. */
const PASSING = [429, 502, 503, 504]
const RETRIES = 3
const FIRST_RETRY_MS = 200
/** A server that asks for a longer wait gets none: the call fails. */
const MAX_WAIT_MS = 60_000
const MAX_REDIRECTS = 5

export function isWrite({ method = 'GET', isRead }: RequestOptions): boolean {
  return !isRead && method !== 'GET' && method !== 'HEAD'
}

/** Sends a request, and turns anything but a 2xx into a `RegistryError`. */
export async function send(endpoint: Endpoint, path: string, options: RequestOptions): Promise<Response> {
  const url = endpoint.baseUrl + path + queryOf(options)
  const response = await (isWrite(options) ? write : read)(endpoint, url, options)
  if (response.ok) return response
  throw await faultOf(endpoint, url, response)
}

async function read(endpoint: Endpoint, url: string, options: RequestOptions): Promise<Response> {
  for (let retries = 0; ; retries++) {
    const response = await (options.body
      ? upload(endpoint, url, options)
      : fetchOnce(endpoint, url, options, {}))
    if (!PASSING.includes(response.status) || retries === RETRIES) return response
    const wait = retryAfter(response) ?? FIRST_RETRY_MS * 2 ** retries
    if (wait > MAX_WAIT_MS) return response
    await response.body?.cancel()
    await sleep(wait, options.signal)
  }
}

function retryAfter({ headers }: Response): number | undefined {
  const text = headers.get('retry-after') ?? ''
  const wait = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0)
}

/** Follows only the redirects that keep the method and the token. Left to fetch, a write could turn into a GET. */
async function write(endpoint: Endpoint, url: string, options: RequestOptions): Promise<Response> {
  if (options.body) return upload(endpoint, url, options)
  for (let [target, hops] = [url, 0]; ; hops++) {
    const response = await fetchOnce(endpoint, target, options, { redirect: 'manual' })
    const location = [307, 308].includes(response.status) && response.headers.get('location')
    if (!location || hops === MAX_REDIRECTS || !URL.canParse(location, target)) return response
    target = new URL(location, target).href
    if (originOf(target) !== originOf(url)) return response
    await response.body?.cancel()
  }
}

async function upload(endpoint: Endpoint, url: string, options: RequestOptions): Promise<Response> {
  const file = toSource(options.body as ByteSource, 'body')
  const init = { redirect: 'manual' as const, ...(await uploadOf(file, options)) }
  try {
    const response = await fetchOnce(endpoint, url, options, init)
    if (response.ok && isBrowser()) options.onProgress?.({ transferred: file.size, total: file.size })
    return response
  } catch (error) {
    if (!/redirect/i.test(reasonOf(error))) throw error
    // fetch does not say where to, and a request without the file would risk storing an empty one.
    const probe = { signal: options.signal, method: 'HEAD' }
    const answer = await fetchOnce(endpoint, url, probe, { redirect: 'manual' }).catch(() => undefined)
    throw redirected(url, answer?.headers.get('location') ?? null)
  }
}

function fetchOnce(
  endpoint: Endpoint,
  url: string,
  options: RequestOptions,
  init: RequestInit & { headers?: Record<string, string> },
): Promise<Response> {
  const { method = 'GET', signal = null, json } = options
  const headers = {
    ...init.headers,
    ...(json !== undefined && { 'Content-Type': 'application/json' }),
    ...(endpoint.token && { Authorization: `Bearer ${endpoint.token}` }),
    ...options.headers,
  }
  const payload = json === undefined ? init : { ...init, body: JSON.stringify(json) }
  return overNetwork(endpoint, options, () => endpoint.fetch(url, { ...payload, method, signal, headers }))
}

/** Runs a step that waits for the server, and says so if the connection fails. */
export async function overNetwork<T>(
  endpoint: Endpoint,
  { signal }: CallOptions,
  step: () => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted()
  try {
    return await step()
  } catch (cause) {
    signal?.throwIfAborted()
    throw connectionFault(endpoint, cause)
  }
}

function queryOf({ query = {} }: RequestOptions): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((item) => `${name}=${encodeURIComponent(item)}`),
  )
  return pairs.length > 0 ? `?${pairs.join('&')}` : ''
}
