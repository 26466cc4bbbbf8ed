import {
  type Content,
  checkArgument,
  chunksOf,
  concatBytes,
  createHasher,
  toHex,
  toSource,
} from '@registry/bytes'
import { limitsOf, type S9pkLimits } from '../limits.js'
import { checkSignature } from '../signature.js'
import { checkSize, type Header, headerLength, readHeader, TOC_OFFSET } from './header.js'
import type { Manifest } from './manifest-types.js'
import { checkManifest, decodeManifest, manifestSpan } from './open.js'

/** What a valid signature establishes. It proves that the package is whole, not who made it. */
export interface VerifiedS9pk {
  /** The signer's Ed25519 key, in hex. */
  readonly publicKey: string
  /** The SHA-512 of the signed bytes in base32, as in a marketplace's `X-S9PK-HASH` header. */
  readonly hash: string
  /** The manifest that was signed. */
  readonly manifest: Manifest
}

/** Checks a package as it passes by, holding only its header and manifest in memory. */
export interface S9pkVerifier {
  /** Takes the next bytes. Throws a `FormatError` as soon as the header shows that they cannot be right. */
  update(chunk: Uint8Array): void
  /** Ends the package. Throws a `FormatError` if it is truncated or altered. */
  finish(): VerifiedS9pk
}

/** Starts checking a format 1 package that arrives in pieces, such as an upload or a download. */
export function createS9pkVerifier(limits?: S9pkLimits): S9pkVerifier {
  const bounds = limitsOf(limits)
  const hasher = createHasher('sha512')
  const manifest: Uint8Array[] = []
  let start: Uint8Array = new Uint8Array()
  let header: Header | undefined
  let size = 0

  function takeSigned(header: Header, chunk: Uint8Array): void {
    const { position, length } = manifestSpan(header, bounds)
    const part = chunk.subarray(Math.max(position - size, 0), Math.max(position + length - size, 0))
    if (part.length > 0) manifest.push(Uint8Array.from(part))
    hasher.update(chunk)
    size += chunk.length
  }

  return {
    update(chunk) {
      checkArgument('chunk', chunk, 'bytes')
      if (header) return takeSigned(header, chunk)
      start = concatBytes([start, chunk])
      if (start.length < TOC_OFFSET || start.length < headerLength(start)) return
      header = readHeader(start)
      size = header.length
      takeSigned(header, start.subarray(header.length))
    },
    finish() {
      header ??= readHeader(start)
      checkSize(header, size)
      const digest = hasher.digest()
      checkSignature(digest, header)
      return {
        publicKey: toHex(header.publicKey),
        hash: toBase32(digest),
        manifest: checkManifest(decodeManifest(concatBytes(manifest), bounds)),
      }
    },
  }
}

/**
 * Checks the layout and the signature of a format 1 package in one pass.
 *
 * @throws `FormatError` saying whether the file is of another kind, truncated or altered.
 */
export async function verifyS9pk(file: Content, limits?: S9pkLimits): Promise<VerifiedS9pk> {
  const verifier = createS9pkVerifier(limits)
  for await (const chunk of chunksOf(toSource(file, 'file').stream())) verifier.update(chunk)
  return verifier.finish()
}

function toBase32(bytes: Uint8Array): string {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('')
  return bits.replace(/.{1,5}/g, (group) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.charAt(Number.parseInt(group.padEnd(5, '0'), 2)),
  )
}
