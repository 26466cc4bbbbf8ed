import { type ByteSource, checkArgument, encodeText, fromHex, toBase64 } from '@registry/bytes'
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
  /**
   * The packages that the answer was made from, if it is about those alone. It is then reused although other
   * packages or `internal` settings change.
   */
  readonly dependsOn?: readonly string[]
  /** Gives a URL that serves the same body. A GET is then redirected there. */
  readonly elsewhere?: () => Promise<string | undefined>
  /** Called for each GET that is answered in full with this reply, cached or not. A promise is waited for. */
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
  checkArgument('file.digest', file?.digest, 'string')
  const body = await (file.size <= SMALL_FILE_BYTES ? repository.read(file) : repository.open(file))
  const digest = `sha-256=:${toBase64(fromHex(file.digest))}:`
  return { ...bytesReply(body, type, { 'Repr-Digest': digest, ...headers }), digest: file.digest }
}

/**
 * The same as {@link fileReply}, except that a large file is answered with a redirect if the store hands out
 * signed URLs. Use it only where the protocol's real clients follow one and need no header of the protocol's.
 */
export async function downloadReply(
  repository: Pick<Repository, 'open' | 'read' | 'store'>,
  file: FileRef,
  type: string,
  headers?: Reply['headers'],
): Promise<Reply> {
  const reply = await fileReply(repository, file, type, headers)
  const { blobs } = repository.store
  if (reply.body instanceof Uint8Array || !blobs.signUrl) return reply
  const disposition = headers?.['Content-Disposition']
  const wanted = { 'Content-Type': type, ...(disposition && { 'Content-Disposition': disposition }) }
  return { ...reply, elsewhere: async () => blobs.signUrl?.(file.digest, wanted) }
}

/** The header that has a download saved under a name. curl reads only the plain form of it (RFC 6266). */
export function attachment(fileName: string): Record<'Content-Disposition', string> {
  checkArgument('fileName', fileName, 'string')
  const plain = fileName.replace(/[^\x20-\x7e]|["\\%/;]/gu, '_')
  const exact = encodeURIComponent(fileName.replace(/\p{Cs}/gu, '_')).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return { 'Content-Disposition': `attachment; filename="${plain}"; filename*=UTF-8''${exact}` }
}
