import { chunksOf } from '@registry/bytes'
import { type ClientOptions, type Limits, RegistryError } from '@registry/core'
import { RpcError } from './rpc-error.js'

const MAX_REDIRECTS = 10
const REDIRECTS = [301, 302, 303, 307, 308]

/** Fetches what publishers point at, from the hosts that the operator has named and from no others. */
export class Fetcher {
  readonly #patterns: readonly RegExp[]
  readonly #fetch: NonNullable<ClientOptions['fetch']>

  constructor(hosts: readonly string[], send: ClientOptions['fetch']) {
    this.#patterns = hosts.map(patternOf)
    this.#fetch = (url, init) => (send ?? fetch)(url, init)
  }

  allows(url: string): boolean {
    const { protocol, hostname } = new URL(url)
    return /^https?:$/.test(protocol) && this.#patterns.some((pattern) => pattern.test(hostname))
  }

  #check(url: string): void {
    if (this.allows(url)) return
    throw new RegistryError(
      'bad_request',
      this.#patterns.length === 0
        ? 'This registry fetches no URLs, as it was started without --fetch-from. Upload the file with `registry publish startos`'
        : `${nameOf(url)} is not an HTTP URL on a host that this registry's --fetch-from names`,
    )
  }

  /** The file, ended with an error if it is too large or its server falls silent. */
  async *read(url: string, limits: Limits): AsyncGenerator<Uint8Array> {
    const { uploadBytes } = limits
    const tooLarge = new RegistryError(
      'too_large',
      `${nameOf(url)} is larger than the limit of ${uploadBytes} bytes`,
    )
    const link = new Link(url, limits.uploadIdleMs)
    try {
      const { headers, body } = await this.#open('GET', url, link)
      if (Number(headers.get('content-length')) > uploadBytes) throw tooLarge
      const chunks = chunksOf(body ?? new Blob([]).stream())
      for (let size = 0; ; ) {
        const { value, done } = await link.wait(chunks.next())
        if (done) return
        size += value.length
        if (size > uploadBytes) throw tooLarge
        yield value
      }
    } finally {
      link.close()
    }
  }

  /** The length that a HEAD gives, if it gives one. */
  async sizeOf(url: string, limits: Limits): Promise<number | undefined> {
    const link = new Link(url, limits.uploadIdleMs)
    const { headers } = await this.#open('HEAD', url, link).finally(() => link.close())
    return headers.has('content-length') ? Number(headers.get('content-length')) : undefined
  }

  async #open(method: string, start: string, link: Link): Promise<Response> {
    const init = {
      method,
      redirect: 'manual',
      signal: link.signal,
      headers: { 'Accept-Encoding': 'identity' },
    } as const
    for (let [url, hops] = [start, 0]; hops <= MAX_REDIRECTS; hops++) {
      this.#check(url)
      const response = await link.wait(this.#fetch(url, init))
      if (response.status === 200) return response
      await response.body?.cancel().catch(() => {})
      const location = REDIRECTS.includes(response.status) && response.headers.get('location')
      if (!location || !URL.canParse(location, url))
        throw new RpcError('network', `${nameOf(url)} answered with status ${response.status}`)
      url = new URL(location, url).href
    }
    throw new RpcError('network', `${nameOf(start)} redirects more than ${MAX_REDIRECTS} times`)
  }
}

/** One conversation with a file host. Only the time spent waiting for the host counts as silence. */
class Link {
  readonly #controller = new AbortController()
  readonly signal = this.#controller.signal
  readonly #url: string
  readonly #idleMs: number

  constructor(url: string, idleMs: number) {
    this.#url = url
    this.#idleMs = idleMs
  }

  wait<T>(step: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const fail = (reason: string, cause?: unknown): void =>
        reject(new RpcError('network', `${nameOf(this.#url)} could not be fetched: ${reason}`, { cause }))
      const timer = setTimeout(() => fail(`it was silent for ${this.#idleMs} ms`), this.#idleMs)
      step
        .then(resolve, (error) => fail(error?.cause?.message || error?.cause?.code || error?.message, error))
        .finally(() => clearTimeout(timer))
    })
  }

  close(): void {
    this.#controller.abort()
  }
}

/** Without the query, which may be a signed URL's secret. */
function nameOf(url: string): string {
  const { protocol, host, pathname } = new URL(url)
  return `${protocol}//${host}${pathname}`.slice(0, 300)
}

/** `*` stands for any characters. */
function patternOf(host: string): RegExp {
  return new RegExp(`^${host.replace(/[.[\]]/g, '\\$&').replaceAll('*', '.*')}$`)
}

/** A host's name as a URL has it: in lower case and ASCII, with IPv6 in brackets. */
export function hostnameOf(host: string): string | undefined {
  if (/[/@?#\s]|^[^:]*:\d*$|]:/.test(host)) return undefined
  if (host.includes('*')) return /^[\w.*-]+$/.test(host) ? host.toLowerCase() : undefined
  const url = `http://${/^[^[].*:|^:/.test(host) ? `[${host}]` : host}`
  const name = URL.canParse(url) ? new URL(url).hostname : ''
  return /^[\w.:[\]-]+$/.test(name) ? name : undefined
}
