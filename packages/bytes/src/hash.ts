import { md5, sha1 } from '@noble/hashes/legacy.js'
import { sha256, sha512 } from '@noble/hashes/sha2.js'
import { argumentError, checkArgument } from './arguments.js'
import { toHex } from './encoding.js'

/** The digests that the supported formats use. */
export type HashAlgorithm = 'md5' | 'sha1' | 'sha256' | 'sha512'

/** A digest in progress. */
export interface Hasher {
  /** Adds the next bytes. */
  update(chunk: Uint8Array): Hasher
  /** Ends the digest. */
  digest(): Uint8Array
}

/** What is used of `node:crypto`. */
interface NativeCrypto {
  createHash(algorithm: HashAlgorithm): Hasher
  hash?(algorithm: HashAlgorithm, bytes: Uint8Array): string
}

const portable = { md5, sha1, sha256, sha512 }

/** Asking at run time keeps `node:` out of the import graph, so browsers need no shim. */
function nativeFor(algorithm: HashAlgorithm): NativeCrypto | undefined {
  if (!Object.hasOwn(portable, algorithm))
    throw argumentError('algorithm', 'md5, sha1, sha256 or sha512', algorithm)
  return globalThis.process?.getBuiltinModule?.('node:crypto')
}

/** Starts a digest, with `node:crypto` where the runtime has it and in JavaScript elsewhere. */
export function createHasher(algorithm: HashAlgorithm): Hasher {
  return nativeFor(algorithm)?.createHash(algorithm) ?? portable[algorithm].create()
}

/** The digest of bytes in memory. */
export function hash(algorithm: HashAlgorithm, bytes: Uint8Array): Uint8Array {
  checkArgument('bytes', bytes, 'bytes')
  return createHasher(algorithm).update(bytes).digest()
}

/** The same digest in lower-case hex. */
export function hashToHex(algorithm: HashAlgorithm, bytes: Uint8Array): string {
  checkArgument('bytes', bytes, 'bytes')
  return nativeFor(algorithm)?.hash?.(algorithm, bytes) ?? toHex(hash(algorithm, bytes))
}
