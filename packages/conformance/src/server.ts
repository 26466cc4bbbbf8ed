import { chunksOf, concatBytes, encodeText, toBase64 } from '@registry/bytes'
import { Answer } from './answer.js'
import { distinct, need, SAMPLE_SIZE } from './cases.js'
import type { ConformanceOptions } from './options.js'
import { Failure } from './outcome.js'

export type Query = Record<string, string | number>

interface Sending {
  query?: Query
  headers?: Record<string, string>
  body?: Uint8Array | string
  /** How the token is sent. Default: `bearer`. */
  credentials?: 'bearer' | 'basic' | 'none'
  /** How much of the answer is read. */
  maxBytes?: number
  /** What the evidence says after the URL. */
  note?: string
}

const MAX_BYTES = 32 << 20

/** The server under test. */
export class Server {
  readonly baseUrl: string
  readonly options: ConformanceOptions
  /** The names of the samples that this run has published. */
  readonly published: string[] = []
  private readonly answers = new Map<string, Promise<Answer>>()

  constructor(options: ConformanceOptions) {
    const url = URL.canParse(String(options.baseUrl)) ? new URL(options.baseUrl) : undefined
    if (!url || !/^https?:$/.test(url.protocol))
      throw new TypeError('The base URL must start with http:// or https://')
    if (url.password) throw new TypeError('Give the token apart from the base URL')
    if (/[^\x20-\x7e]/.test(options.token ?? '')) throw new TypeError('The token must be printable ASCII')
    if (options.publish && !options.token) throw new TypeError('Publishing the samples needs a token')
    this.baseUrl = url.origin + url.pathname.replace(/\/+$/, '')
    this.options = options
  }

  /** The packages to examine: the samples, and those that were named or else a few that `discover` finds. */
  async names(discover: () => Promise<string[]>): Promise<string[]> {
    const { names = [] } = this.options
    return distinct([
      ...this.published,
      ...(names.length > 0 ? names : distinct(await discover()).slice(0, SAMPLE_SIZE)),
    ])
  }

  /** Asks once, however many checks look at the answer. */
  get(path: string, query: Query = {}, sending: Sending = {}): Promise<Answer> {
    return this.once('GET', path, { ...sending, query })
  }

  /** The same for a POST that only reads. Its body is part of the evidence. */
  post(path: string, body: string, sending: Sending = {}): Promise<Answer> {
    return this.once('POST', path, { ...sending, body, note: ` ${body}` })
  }

  head(path: string): Promise<Answer> {
    return this.send('HEAD', path, {})
  }

  /** The only way to send what could change the server. */
  write(method: 'PUT' | 'POST', path: string, sending: Sending = {}): Promise<Answer> {
    need(this.options.publish, 'permission to publish samples')
    this.answers.clear()
    return this.send(method, path, sending)
  }

  private once(method: string, path: string, sending: Sending): Promise<Answer> {
    const key = JSON.stringify([method, path, sending])
    const answer = this.answers.get(key) ?? this.send(method, path, sending)
    this.answers.set(key, answer)
    return answer
  }

  /** `path` may also be a whole URL that the server gave. The token goes to no other origin. */
  private async send(method: string, path: string, sending: Sending): Promise<Answer> {
    const { query = {}, body, credentials = 'bearer', maxBytes = MAX_BYTES, note = '' } = sending
    const { timeoutMs = 30_000, fetch: send = fetch } = this.options
    const search = Object.entries(query).map(([key, value]) => `${key}=${encode(value)}`)
    const address = URL.canParse(path) ? path : this.baseUrl + path
    const url = address + (search.length > 0 ? `?${search.join('&')}` : '')
    const request = `${method} ${url}${note}`
    const token = new URL(url).origin === new URL(this.baseUrl).origin && this.options.token
    const headers = new Headers({ 'Accept-Encoding': 'identity', ...sending.headers })
    if (token && credentials === 'bearer') headers.set('Authorization', `Bearer ${token}`)
    if (token && credentials === 'basic')
      headers.set('Authorization', `Basic ${toBase64(encodeText(`admin:${token}`))}`)

    try {
      return await within(timeoutMs, async (signal) => {
        // Node 20 cannot send plain bytes again after a redirect.
        const repeatable = body instanceof Uint8Array ? new Blob([body]) : body
        const response = await send(url, { method, headers, body: repeatable, signal })
        const chunks: Uint8Array[] = []
        let size = 0
        for await (const chunk of response.body ? chunksOf(response.body) : []) {
          chunks.push(chunk)
          size += chunk.length
          if (size > maxBytes) break
        }
        return new Answer(request, response, concatBytes(chunks), size <= maxBytes)
      })
    } catch (error) {
      const { message, cause } = error as Error
      throw new Failure({
        request,
        expected: 'an answer',
        actual: cause instanceof Error ? cause.message : message,
      })
    }
  }
}

/** Gives up on `work` in time, also if it ignores the signal as a handler may. */
function within<T>(ms: number, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new Error(`none within ${ms} ms`))
      controller.abort()
    }, ms)
    work(controller.signal)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}

/** A path of these segments. `+` stays as it is, as real clients send it. */
export function pathOf(...segments: string[]): string {
  return segments.map((segment) => `/${encode(segment).replaceAll('%2B', '+')}`).join('')
}

/** Names come from the server's JSON, which may hold half a surrogate pair. */
function encode(value: string | number): string {
  return encodeURIComponent(String(value).replace(/\p{Cs}/gu, '\uFFFD'))
}
