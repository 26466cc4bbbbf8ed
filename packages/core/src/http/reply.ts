import { type ByteSource, encodeText, fromHex, toBase64 } from '@registry/bytes'
import type { FileRef } from '../repository/records.js'
import type { Repository } from '../repository/repository.js'

/** A route's answer. The handler adds the length, the validator and CORS, and serves HEAD and ranges. */
export interface Reply {
  /** Default: 200. */
  readonly status?: number
  /** Spelled in their usual capitalisation, as in `Content-Type`. */
  readonly headers?: Readonly<Record<string, string>>
  /** Bytes in memory can be cached. A source is streamed. */
  readonly body?: Uint8Array | ByteSource
  /** The SHA-256 of the body in hex, if it is known already. */
  readonly digest?: string
  /** How long the handler may reuse this answer, if it depends on more than the repository. 0 is never. */
  readonly maxAgeMs?: number
  /** Called for each GET that is answered in full with this reply, cached or not. */
  readonly onServed?: () => void
}

/** Files up to this size are read whole, checked against their digest, and cached. */
const SMALL_FILE_BYTES = 256 * 1024

/** A value as JSON. */
export function jsonReply(value: unknown, headers?: Reply['headers']): Reply {
  return {
    body: encodeText(JSON.stringify(value)),
    headers: { 'Content-Type': 'application/json', ...headers },
  }
}

/** Plain text. */
export function textReply(text: string): Reply {
  return { body: encodeText(text), headers: { 'Content-Type': 'text/plain; charset=utf-8' } }
}

/** Bytes that hold publishers' content. Whatever their type, a browser runs no script in them. */
export function bytesReply(body: Uint8Array | ByteSource, type: string, headers?: Reply['headers']): Reply {
  const policy = "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'"
  const inert = type === 'application/json' ? undefined : { 'Content-Security-Policy': policy }
  return { body, headers: { 'Content-Type': type, 'Accept-Ranges': 'bytes', ...inert, ...headers } }
}

/** A stored file, with its digest in `Repr-Digest` (RFC 9530) so that clients can verify it. */
export async function fileReply(
  repository: Pick<Repository, 'open' | 'read'>,
  file: FileRef,
  type: string,
  headers?: Reply['headers'],
): Promise<Reply> {
  const body = await (file.size <= SMALL_FILE_BYTES ? repository.read(file) : repository.open(file))
  const digest = `sha-256=:${toBase64(fromHex(file.digest))}:`
  return { ...bytesReply(body, type, { 'Repr-Digest': digest, ...headers }), digest: file.digest }
}
