import { createHasher, FormatError, paced } from '@registry/bytes'

/** The digests that a signature may use. The original tools write SHA-1. */
export type DigestAlgorithm = 'sha1' | 'sha256'

const SCHEME = 'RSASSA-PKCS1-v1_5'
const HASHES = { sha1: 'SHA-1', sha256: 'SHA-256' } as const

export async function digestOf(digest: DigestAlgorithm, data: Uint8Array): Promise<Uint8Array> {
  const hasher = createHasher(digest)
  for await (const chunk of paced([data])) hasher.update(chunk)
  return hasher.digest()
}

/** A private key as PKCS#8, and its public key as SPKI. */
export async function generateKeys(bits: number): Promise<{ privateKey: Uint8Array; publicKey: Uint8Array }> {
  const publicExponent = Uint8Array.of(1, 0, 1)
  const parameters = { name: SCHEME, hash: HASHES.sha256, modulusLength: bits, publicExponent }
  const pair = await crypto.subtle.generateKey(parameters, true, ['sign', 'verify'])
  return {
    privateKey: new Uint8Array(await crypto.subtle.exportKey('pkcs8', pair.privateKey)),
    publicKey: new Uint8Array(await crypto.subtle.exportKey('spki', pair.publicKey)),
  }
}

export async function sign(key: Uint8Array, digest: DigestAlgorithm, data: Uint8Array): Promise<Uint8Array> {
  try {
    const parameters = { name: SCHEME, hash: HASHES[digest] }
    const imported = await crypto.subtle.importKey('pkcs8', key, parameters, false, ['sign'])
    return new Uint8Array(await crypto.subtle.sign(SCHEME, imported, data))
  } catch (cause) {
    throw new FormatError('The private key is damaged, or is not an RSA key', { cause })
  }
}

/** A key that is not RSA has signed nothing. */
export function verify(
  key: Uint8Array,
  digest: DigestAlgorithm,
  data: Uint8Array,
  signature: Uint8Array,
): Promise<boolean> {
  return crypto.subtle.importKey('spki', key, { name: SCHEME, hash: HASHES[digest] }, false, ['verify']).then(
    (imported) => crypto.subtle.verify(SCHEME, imported, signature, data),
    () => false,
  )
}
