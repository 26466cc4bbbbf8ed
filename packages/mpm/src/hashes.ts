import { fromBase64, fromHex, toBase64, toHex } from '@registry/bytes'

// Packages name a chunk by its hash, `sha256:` and unpadded base64url. Stores name it by its digest, in hex.

const HASH = /^(?:sha256[:_])?(?:([\da-f]{64})|([\w+/-]{43})=?)$/i

/** The digest in any spelling of a hash that MPM has used, or nothing if `text` is not one. */
export function tryDigestOf(text: string): string | undefined {
  const [, hex, base64] = HASH.exec(text) ?? []
  return base64 ? toHex(fromBase64(base64)) : hex?.toLowerCase()
}

/** The digest of a hash that a schema has passed. */
export function digestOf(hash: string): string {
  return tryDigestOf(hash) as string
}

export function hashOf(digest: string): string {
  return `sha256:${toBase64(fromHex(digest)).replaceAll('+', '-').replaceAll('/', '_').slice(0, -1)}`
}

export function chunkPath(hash: string): string {
  return `/hashes/${hash.replace(':', '_')}`
}
