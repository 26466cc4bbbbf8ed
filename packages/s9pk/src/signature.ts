import { eddsa } from '@noble/curves/abstract/edwards.js'
import { ed25519 } from '@noble/curves/ed25519.js'
import { sha512 } from '@noble/hashes/sha2.js'
import { encodeText, FormatError } from '@registry/bytes'
import type { SigningKey } from './keys.js'
import type { Preamble } from './preamble.js'

const context = encodeText('s9pk')
const DOMAIN = encodeText('SigEd25519 no Ed25519 collisions')

// Ed25519ph (RFC 8032, section 5.1) over a finished SHA-512 digest. The stock variant hashes the
// message itself, which would need the whole package in memory.
const prehashed = eddsa(ed25519.Point, sha512, {
  adjustScalarBytes: (bytes) =>
    Uint8Array.from(bytes, (byte, index) =>
      index === 0 ? byte & 248 : index === 31 ? (byte & 127) | 64 : byte,
    ),
  prehash: (digest) => Uint8Array.from(digest),
  domain: (data, label) => Uint8Array.of(...DOMAIN, 1, label.length, ...label, ...data),
  zip215: false,
})

export function signDigest(digest: Uint8Array, { secretKey, publicKey }: SigningKey): Preamble {
  return { publicKey, signature: prehashed.sign(digest, secretKey, { context }) }
}

/** Strict, as format 2 requires: neither the key nor the signature's point may be of small order. */
export function isSigned(digest: Uint8Array, { signature, publicKey }: Preamble): boolean {
  const isValid = prehashed.verify(signature, digest, publicKey, { context })
  return isValid && !ed25519.Point.fromBytes(signature.subarray(0, 32)).isSmallOrder()
}

export function checkSignature(digest: Uint8Array, preamble: Preamble): void {
  if (isSigned(digest, preamble)) return
  throw new FormatError('The signature does not match: the package was altered or damaged after signing')
}
