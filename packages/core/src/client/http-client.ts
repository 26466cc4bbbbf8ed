import { checkArgument, parseWith } from '@registry/bytes'
import type * as z from 'zod'
import { RegistryError } from '../errors.js'
import { type Download, type DownloadCheck, download } from './download.js'
import { type Endpoint, locate, type RemoteFault } from './endpoint.js'
import { tryJson } from './faults.js'
import { type CallOptions, isWrite, overNetwork, type RequestOptions, send } from './request.js'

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

/** What a client's `delete` takes. */
export interface DeleteOptions extends CallOptions {
  /** Only this build of the version, in protocols that have several. */
  variant?: string | undefined
}

/** The 2xx answer to a write. */
export interface Acknowledgement {
  /** Its status. */
  readonly status: number
  /** Its headers. */
  readonly headers: Headers
  /** Its body. */
  readonly text: string
  /** Its body as JSON, or `undefined` if it is not JSON. */
  readonly json: unknown
}

/**
 * The base of a protocol's client. Paths start with `/` and are already encoded. Every method rejects with
 * a {@link RegistryError} that carries the server's own message.
 */
export interface HttpClient {
  /** Sends a request and gives the 2xx response. The caller reads or cancels its body. */
  send(path: string, options?: RequestOptions): Promise<Response>
  /** Sends a request and gives the status. A web page does not count as the answer to a write. */
  call(path: string, options?: RequestOptions): Promise<number>
  /**
   * Sends a write, and throws unless the answer is the protocol's own word of success. A sign-in page or a
   * proxy may say 200 too.
   *
   * @param isSuccess - Recognises that word. Default: an empty body.
   */
  write(
    path: string,
    options: RequestOptions,
    isSuccess?: (answer: Acknowledgement) => boolean,
  ): Promise<Acknowledgement>
  /** What a HEAD says of a file: its digest, or else its ETag, or else its length. For `Remote.fingerprint`. */
  fingerprint(path: string, options?: RequestOptions): Promise<string | undefined>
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
  /** Removes a version for good. */
  delete(name: string, version: string, options?: DeleteOptions): Promise<void>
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
  checkArgument('fetch', options?.fetch, 'function?')
  const endpoint: Endpoint = {
    ...locate(options),
    readFault,
    fetch: (url, init) => (options.fetch ?? fetch)(url, init),
  }
  const client: HttpClient = {
    send: (path, request = {}) => send(endpoint, path, request),
    async write(path, request, isSuccess = ({ text }) => text === '') {
      const response = await client.send(path, request)
      const { status, headers } = response
      const text = await overNetwork(endpoint, request, () => response.text())
      const answer = { status, headers, text, json: tryJson(text) }
      if (isSuccess(answer)) return answer
      const body = isPage(answer) ? 'a web page' : text ? JSON.stringify(text.slice(0, 100)) : 'no body'
      throw new RegistryError(
        'bad_response',
        `${endpoint.baseUrl}${path} answered ${status} with ${body}, which is not how a registry confirms a write. ` +
          'Check the URL, and whether a proxy or a sign-in page stands before it',
      )
    },
    async fingerprint(path, request) {
      const identity = { 'Accept-Encoding': 'identity', ...request?.headers }
      const { headers } = await client.send(path, { ...request, method: 'HEAD', headers: identity })
      return headers.get('repr-digest') ?? headers.get('etag') ?? headers.get('content-length') ?? undefined
    },
    async call(path, request = {}) {
      if (isWrite(request)) return (await client.write(path, request, (answer) => !isPage(answer))).status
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
    yank: (name, version, options = {}) =>
      takeBack(options.undo ? 'DELETE' : 'PUT', ['yank', name, version], options),
    delete: (name, version, options = {}) => takeBack('DELETE', ['delete', name, version], options),
  }

  async function takeBack(
    method: string,
    segments: string[],
    { variant, signal }: DeleteOptions,
  ): Promise<void> {
    checkArgument('name', segments[1], 'string')
    checkArgument('version', segments[2], 'string')
    const path = `/-/${segments.map(encodeURIComponent).join('/')}`
    await client.write(path, { method, query: { variant }, signal }, ({ status }) => status === 204)
  }

  return client
}

function isPage({ headers, text }: Acknowledgement): boolean {
  return (
    text !== '' && (/html/i.test(headers.get('content-type') ?? '') || /^\s*<(!doctype|html)/i.test(text))
  )
}
