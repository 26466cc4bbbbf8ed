import { type Content, toSource } from '@registry/bytes'
import {
  type ClientOptions,
  createHttpClient,
  type HttpClient,
  type Published,
  RELEASE_STATUS_HEADER,
  type RemoteFault,
  type TransferOptions,
} from '@registry/core'
import { openBundle } from '@registry/erm'
import { publishedOf } from './published.js'
import { errorSchema } from './schemas.js'

// What the typed client and the remote share.

/** How large a bundle may be is for the server to say. */
const ANY_SIZE = { entries: Number.POSITIVE_INFINITY, unpackedBytes: Number.POSITIVE_INFINITY }

export function connect(options: ClientOptions): HttpClient {
  return createHttpClient(options, readFault)
}

export async function upload(
  http: HttpClient,
  file: Content,
  { signal, onProgress }: TransferOptions = {},
): Promise<Published> {
  const body = toSource(file, 'file')
  const bundle = await openBundle(body, ANY_SIZE)
  const request = { method: 'PUT', body, signal, onProgress }
  const { headers } = await http.write('/registry', request, ({ status, text }) => status === 200 && !text)
  return publishedOf(bundle, headers.get(RELEASE_STATUS_HEADER) ?? 'new')
}

function readFault(body: unknown): RemoteFault | undefined {
  const fault = errorSchema.safeParse(body).data
  return fault && { message: [fault.error_message, fault.details].filter(Boolean).join(': ') }
}
