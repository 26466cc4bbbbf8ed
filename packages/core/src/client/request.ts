import { type ByteSource, chunksOf, streamOf } from '@registry/bytes'
import { codeOfStatus, type ErrorCode, RegistryError } from '../errors.js'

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
  /** Called for each chunk. */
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

/** What the body of an error response says. */
export interface RemoteFault {
  /** For users. */
  readonly message: string
  /** Only where it is not what the status implies. */
  readonly code?: ErrorCode | undefined
}

export interface Endpoint {
  /** Without credentials or a closing slash. */
  readonly baseUrl: string
  readonly token: string | undefined
  fetch(url: string, init: RequestInit): Promise<Response>
  readFault(body: unknown): RemoteFault | undefined
}

export function isWrite({ method = 'GET', isRead }: RequestOptions): boolean {
  return !isRead && method !== 'GET' && method !== 'HEAD'
}

/** Sends a request, and turns anything but a 2xx into a `RegistryError`. */
export async function send(endpoint: Endpoint, path: string, options: RequestOptions): Promise<Response> {
  const { method = 'GET', signal = null } = options
  const { headers, ...payload } = payloadOf(options)
  const authorization = endpoint.token ? { Authorization: `Bearer ${endpoint.token}` } : undefined
  const init = { ...payload, method, signal, headers: { ...headers, ...authorization, ...options.headers } }
  const response = await overNetwork(endpoint, options, () =>
    endpoint.fetch(endpoint.baseUrl + path + queryOf(options), init),
  )
  if (response.ok) return response

  const text = await response.text().catch(() => '')
  const body = tryJson(text)
  const fault = readWrongMount(body) ?? endpoint.readFault(body)
  const plain = response.headers.get('content-type')?.includes('html') ? '' : text.trim().slice(0, 1000)
  const message =
    fault?.message ?? (plain || `${endpoint.baseUrl}${path} answered with status ${response.status}`)
  throw new RegistryError(fault?.code ?? codeOfStatus(response.status), message)
}

/** What `@registry/server` answers outside every protocol's path. It must not pass for a missing package. */
function readWrongMount(body: unknown): RemoteFault | undefined {
  const { code, message } = Object(body)
  return code === 'not_mounted' ? { code: 'bad_request', message: String(message) } : undefined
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
    const { message, code } = ((cause as Error).cause ?? cause) as Error & { code?: string }
    throw new RegistryError(
      'unreachable',
      `The connection to ${endpoint.baseUrl} failed: ${message || code}`,
      { cause },
    )
  }
}

export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function queryOf({ query = {} }: RequestOptions): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((item) => `${name}=${encodeURIComponent(item)}`),
  )
  return pairs.length > 0 ? `?${pairs.join('&')}` : ''
}

function payloadOf({
  json,
  body,
  onProgress,
}: RequestOptions): RequestInit & { headers?: Record<string, string> } {
  if (json !== undefined)
    return { body: JSON.stringify(json), headers: { 'Content-Type': 'application/json' } }
  if (!body) return {}
  // Following a redirect would make fetch keep a copy of the whole body.
  const upload = { redirect: 'error', headers: { 'Content-Type': 'application/octet-stream' } } as const
  // Browsers send a Blob over any connection, and a stream only over HTTP/2.
  if (body instanceof Blob && !onProgress) return { ...upload, body }
  const headers = { ...upload.headers, 'Content-Length': String(body.size) }
  return { ...upload, headers, body: streamOf(counted(body, onProgress)), duplex: 'half' }
}

async function* counted(
  body: ByteSource,
  onProgress: TransferOptions['onProgress'],
): AsyncGenerator<Uint8Array> {
  let transferred = 0
  for await (const chunk of chunksOf(body.stream())) {
    transferred += chunk.length
    onProgress?.({ transferred, total: body.size })
    yield chunk
  }
}
