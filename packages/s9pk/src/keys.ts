import { ed25519 } from '@noble/curves/ed25519.js'
import {
  argumentError,
  concatBytes,
  decodeText,
  FormatError,
  fromBase64,
  fromHex,
  toBase64,
  toHex,
} from '@registry/bytes'

/** A developer's Ed25519 key pair. */
export interface SigningKey {
  /** 32 bytes. */
  readonly secretKey: Uint8Array
  /** 32 bytes, written into every package that the key signs. */
  readonly publicKey: Uint8Array
}

// PKCS#8 for Ed25519 has fixed lengths, so its DER is these bytes round the two keys.
const BEFORE_SECRET = '3051020101300506032b657004220420'
const BEFORE_PUBLIC = '812100'
// Also without the public key (OpenSSL), and with it in an explicit tag (early Start9 tools).
const PKCS8 = /^30..02010[01]300506032b657004220420(.{64})(?:(?:812100|a123032100)(.{64}))?$/

function isKeyBytes(value: unknown): boolean {
  return ArrayBuffer.isView(value) && value.byteLength === 32
}

export function checkKey(argumentName: string, key: SigningKey): void {
  if (!isKeyBytes(key?.secretKey) || !isKeyBytes(key.publicKey))
    throw argumentError(argumentName, 'a key from generateKey or parseKey', key)
}

/** Makes a random key, or the one that belongs to a 32-byte secret. */
export function generateKey(secretKey: Uint8Array = crypto.getRandomValues(new Uint8Array(32))): SigningKey {
  if (!isKeyBytes(secretKey)) throw argumentError('secretKey', '32 bytes', secretKey)
  return { secretKey, publicKey: ed25519.getPublicKey(secretKey) }
}

/** The key as Start9's tools keep it in `developer.key.pem`: PKCS#8 that also carries the public key. */
export function formatKey(key: SigningKey): string {
  checkKey('key', key)
  const { secretKey, publicKey } = key
  const der = concatBytes([fromHex(BEFORE_SECRET), secretKey, fromHex(BEFORE_PUBLIC), publicKey])
  return `-----BEGIN PRIVATE KEY-----\n${toBase64(der).replace(/.{1,64}/g, '$&\n')}-----END PRIVATE KEY-----\n`
}

/**
 * Reads a PEM key written by Start9's tools, by {@link formatKey} or by OpenSSL.
 *
 * @throws `FormatError` if it is not an unencrypted Ed25519 private key.
 */
export function parseKey(pem: string | Uint8Array): SigningKey {
  if (typeof pem !== 'string' && !ArrayBuffer.isView(pem))
    throw argumentError('pem', 'a string or bytes', pem)
  const text = typeof pem === 'string' ? pem : decodeText(pem, 'The key')
  const body = /-----BEGIN PRIVATE KEY-----([^-]*)-----END PRIVATE KEY-----/.exec(text)?.[1]
  if (body === undefined) throw new FormatError('The key is not an unencrypted PEM "PRIVATE KEY"')
  const [, secret, stated] = PKCS8.exec(toHex(fromBase64(body))) ?? []
  if (!secret) throw new FormatError('The key is not an Ed25519 key')
  const key = generateKey(fromHex(secret))
  if (stated && stated !== toHex(key.publicKey))
    throw new FormatError('The key is damaged: its halves do not match')
  return key
}
