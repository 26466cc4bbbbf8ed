import { parseWith } from '@registry/bytes'
import type * as z from 'zod'
import { RegistryError } from '../errors.js'
import { type Download, type DownloadCheck, download } from './download.js'
import {
  type CallOptions,
  type Endpoint,
  overNetwork,
  type RemoteFault,
  type RequestOptions,
  send,
  tryJson,
} from './request.js'

/** What every protocol's client takes. */
export interface ClientOptions {
  /** Where the protocol is served, mount path included. */
  baseUrl: string | URL
  /** Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** Sent with every request as a Bearer token. Default: the password in `baseUrl`, if it has one. */
  token?: string | undefined
}

/** What a client's `yank` takes. */
export interface YankOptions extends CallOptions {
  /** Lists the version again. */
  undo?: boolean | undefined
  /** Only this build of the version, in protocols that have several. */
  variant?: string | undefined
}

/**
 * The base of a protocol's client. Paths start with `/` and are already encoded. Every method rejects with
 * a {@link RegistryError} that carries the server's own message.
 */
export interface HttpClient {
  /** Sends a request and gives the 2xx response. The caller reads or cancels its body. */
  send(path: string, options?: RequestOptions): Promise<Response>
  /** Sends a request whose answer does not matter, and gives the status. */
  call(path: string, options?: RequestOptions): Promise<number>
  /** Reads a JSON answer and checks it against a schema. An empty answer is `undefined`. */
  json<T>(path: string, schema: z.ZodType<T>, options?: RequestOptions): Promise<T>
  /** Starts a download, verified by the server's `Repr-Digest` and by the protocol's own check. */
  download(
    path: string,
    options?: RequestOptions,
    createCheck?: (headers: Headers) => DownloadCheck,
  ): Promise<Download>
  /** Hides a version from listings and picks, or undoes that. */
  yank(name: string, version: string, options?: YankOptions): Promise<void>
}

/**
 * Makes the base of a protocol's client.
 *
 * @param readFault - Finds the message in the protocol's error shape, given the parsed body of an error.
 */
export function createHttpClient(
  options: ClientOptions,
  readFault: (body: unknown) => RemoteFault | undefined,
): HttpClient {
  const endpoint: Endpoint = {
    ...locate(options),
    readFault,
    fetch: (url, init) => (options.fetch ?? fetch)(url, init),
  }
  const client: HttpClient = {
    send: (path, request = {}) => send(endpoint, path, request),
    async call(path, request) {
      const response = await client.send(path, request)
      await response.body?.cancel()
      return response.status
    },
    async json(path, schema, request = {}) {
      const response = await client.send(path, request)
      const text = await overNetwork(endpoint, request, () => response.text())
      const [value, name] = [tryJson(text), `The answer from ${endpoint.baseUrl}${path}`]
      if (text && value === undefined) throw new RegistryError('bad_response', `${name} is not JSON`)
      try {
        return parseWith(schema, value, name)
      } catch (cause) {
        throw new RegistryError('bad_response', (cause as Error).message, { cause })
      }
    },
    download: (path, request = {}, createCheck) => download(endpoint, path, request, createCheck),
    async yank(name, version, { undo, variant, signal } = {}) {
      const path = `/-/yank/${encodeURIComponent(name)}/${encodeURIComponent(version)}`
      await client.call(path, { method: undo ? 'DELETE' : 'PUT', query: { variant }, signal })
    },
  }
  return client
}

/** Checked here because fetch's own complaints would quote the credentials. */
function locate({ baseUrl, token }: ClientOptions): Pick<Endpoint, 'baseUrl' | 'token'> {
  const url = URL.canParse(String(baseUrl)) ? new URL(baseUrl) : undefined
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new TypeError('The base URL must be absolute and start with http:// or https://')
  }
  const secret = (token || decodeURIComponent(url.password)).trim()
  if (/[^\x20-\x7e]/.test(secret)) throw new TypeError('The token must be printable ASCII')
  return { baseUrl: url.origin + url.pathname.replace(/\/+$/, ''), token: secret || undefined }
}
