import {
  concatBytes,
  FormatError,
  fromBase64,
  fromHex,
  hash,
  LimitError,
  toBase64,
  toHex,
} from '@registry/bytes'
import { checkKey, type SigningKey } from '../keys.js'
import { isSigned, signDigest } from '../signature.js'
import { type Signed, u64 } from './toc.js'

/** What the signature covers, and so what identifies a package's content, as 0.4 registries publish it. */
export interface S9pkCommitment {
  /** The hash of the root directory in base64. It is written without padding, and read with or without. */
  readonly rootSighash: string
  /** The length that the root's table of contents had when it was signed. */
  readonly rootMaxsize: number
}

/** A signature on a commitment. The one in a package's header is such a signature too. */
export interface S9pkSignature {
  /** The signer's Ed25519 key, in hex. Anyone can sign, so compare it with one that you trust. */
  readonly publicKey: string
  /** The 64 bytes of the Ed25519ph signature, in hex. */
  readonly signature: string
}

type SignedRoot = Omit<Signed, 'name'>

/** What StartOS allows the root's table when no commitment vouches for more. */
const MAX_ROOT_BYTES = 1 << 20

/**
 * Signs a commitment, as a publisher does to vouch for a package.
 *
 * @throws `FormatError` if the commitment's hash is not 32 bytes in base64.
 */
export function signCommitment(commitment: S9pkCommitment, key: SigningKey): S9pkSignature {
  checkKey('key', key)
  const { publicKey, signature } = signDigest(digestOf(rootOf(commitment)), key)
  return { publicKey: toHex(publicKey), signature: toHex(signature) }
}

/**
 * Whether a signature is valid for a commitment, by the strict rules of StartOS.
 *
 * @throws `FormatError` if the commitment's hash is not 32 bytes in base64.
 */
export function verifyCommitment(commitment: S9pkCommitment, signed: S9pkSignature): boolean {
  const digest = digestOf(rootOf(commitment))
  const { publicKey, signature } = Object(signed)
  if (typeof publicKey !== 'string' || typeof signature !== 'string')
    throw new TypeError('signed must have a publicKey and a signature, each in hex')
  if (!/^[\da-f]{64} [\da-f]{128}$/i.test(`${publicKey} ${signature}`)) return false
  return isSigned(digest, { publicKey: fromHex(publicKey), signature: fromHex(signature) })
}

export function commitmentOf(root: SignedRoot): S9pkCommitment {
  return { rootSighash: toBase64(root.hash).replace(/=+$/, ''), rootMaxsize: root.size }
}

export function signedBytes(root: SignedRoot): Uint8Array {
  return concatBytes([root.hash, u64(root.size)])
}

export function digestOf(root: SignedRoot): Uint8Array {
  return hash('sha512', signedBytes(root))
}

export function checkCommitment(root: SignedRoot, expected: S9pkCommitment | undefined): void {
  if (expected && toHex(rootOf(expected).hash) !== toHex(root.hash)) {
    const { rootSighash } = commitmentOf(root)
    throw new FormatError(`The package has the root hash ${rootSighash}, not ${expected.rootSighash}`)
  }
  const limit = expected?.rootMaxsize ?? MAX_ROOT_BYTES
  if (root.size > limit)
    throw new LimitError(`The root directory is signed for ${root.size} bytes; the limit is ${limit}`)
}

function rootOf(commitment: S9pkCommitment): SignedRoot {
  const { rootSighash, rootMaxsize } = Object(commitment)
  if (typeof rootSighash !== 'string' || !Number.isSafeInteger(rootMaxsize) || rootMaxsize < 0)
    throw new TypeError('commitment must have a rootSighash in base64 and a rootMaxsize in bytes')
  if (!/^[\w+/-]{43}=?$/.test(rootSighash))
    throw new FormatError("The commitment's rootSighash is not 32 bytes in base64")
  return { hash: fromBase64(rootSighash), size: rootMaxsize }
}
