import { ed25519, ed25519ph } from '@noble/curves/ed25519.js'
import { blake3 } from '@noble/hashes/blake3.js'
import { concatBytes, encodeText, fromBase64, fromHex, toBase64, toHex } from '@registry/bytes'
import type { SigningKey } from '@registry/s9pk'
import { KEY, SIGNATURE, toUrlAlphabet } from './pem.js'
import { RpcError } from './rpc-error.js'

export const SIGNATURE_HEADER = 'X-Start-Auth-Sig'
const BETA_HEADER = 'X-StartOS-Auth-Sig'

/** How far a request's clock may be from ours, either way. */
export const CLOCK_SECONDS = 30

/** What makes a request unique. */
export interface Stamp {
  /** In seconds since 1970. */
  readonly timestamp: number
  readonly nonce: bigint
}

/** What a request's header says. Nothing of it has been checked. Bytes are in hex. */
export interface RequestSignature extends Stamp {
  readonly isBeta: boolean
  readonly size: number
  readonly hash: string
  readonly signer: string
  readonly signature: string
}

/** The value of the header, in the first scheme, which every released server takes. */
export function signRequest(
  body: Uint8Array,
  key: SigningKey,
  host: string,
  stamp: Stamp = newStamp(),
): string {
  const hash = blake3(body)
  const message = messageV1(
    commitmentOf({ ...stamp, size: body.length, hash: toHex(hash) }),
    encodeText(host),
  )
  return new URLSearchParams({
    timestamp: String(stamp.timestamp),
    nonce: String(stamp.nonce),
    size: String(body.length),
    blake3: toUrlAlphabet(toBase64(hash)),
    signer: KEY.toBare(toHex(key.publicKey)),
    signature: SIGNATURE.toBare(toHex(ed25519.sign(message, key.secretKey))),
  }).toString()
}

function newStamp(): Stamp {
  const [nonce = 0n] = crypto.getRandomValues(new BigUint64Array(1))
  return { timestamp: Math.floor(Date.now() / 1000), nonce }
}

/** Undefined if the request has none, or one that cannot be read. */
export function readSignature(headers: Headers): RequestSignature | undefined {
  const fields = new URLSearchParams(headers.get(SIGNATURE_HEADER) ?? headers.get(BETA_HEADER) ?? '')
  const field = (name: string, form = /./): string => {
    const value = fields.get(name) ?? ''
    return form.test(value) ? value : ''
  }
  const [timestamp, size] = [field('timestamp', /^-?\d{1,15}$/), field('size', /^\d{1,15}$/)]
  const [nonce, hash] = [field('nonce', /^\d{1,20}$/), field('blake3', /^[\w+/-]{43}=?$/)]
  const [signer, signature] = [KEY.read(field('signer')), SIGNATURE.read(field('signature'))]
  if (!(timestamp && size && nonce && hash && signer && signature) || BigInt(nonce) >> 64n) return undefined
  return {
    isBeta: !headers.has(SIGNATURE_HEADER),
    timestamp: Number(timestamp),
    nonce: BigInt(nonce),
    size: Number(size),
    hash: toHex(fromBase64(hash)),
    signer,
    signature,
  }
}

/** Throws unless the signature is for one of the hosts, for now and for this body. */
export function checkSignature(signed: RequestSignature, body: Uint8Array, hosts: readonly string[]): void {
  if (!hosts.some((host) => isSignedFor(signed, encodeText(host)))) {
    throw new RpcError(
      signed.isBeta ? 'signature' : 'unauthorized',
      `The request's signature is not valid for ${hosts.join(' or ')}. ` +
        'If the registry has another name, its operator must give that with --public-url',
    )
  }
  const offset = signed.timestamp - Math.floor(Date.now() / 1000)
  if (Math.abs(offset) > CLOCK_SECONDS) {
    const distance = `${Math.abs(offset)} seconds ${offset < 0 ? 'behind' : 'ahead of'} the registry's clock`
    throw new RpcError('signature', `The request was signed ${distance}; the limit is ${CLOCK_SECONDS}`)
  }
  if (body.length !== signed.size || toHex(blake3(body)) !== signed.hash)
    throw new RpcError('signature', 'The body of the request is not the one that was signed')
}

/** Strictly: neither the key nor the signature's point may be of small order. */
function isSignedFor(signed: RequestSignature, host: Uint8Array): boolean {
  const [signature, signer, commitment] = [
    fromHex(signed.signature),
    fromHex(signed.signer),
    commitmentOf(signed),
  ]
  const isValid = signed.isBeta
    ? ed25519ph.verify(signature, commitment, signer, { context: host, zip215: false })
    : [messageV1, messageV2].some((messageOf) =>
        ed25519.verify(signature, messageOf(commitment, host), signer, { zip215: false }),
      )
  return isValid && !ed25519.Point.fromBytes(signature.subarray(0, 32)).isSmallOrder()
}

function commitmentOf({ timestamp, nonce, size, hash }: Stamp & { size: number; hash: string }): Uint8Array {
  const numbers = new DataView(new ArrayBuffer(24))
  numbers.setBigInt64(0, BigInt(timestamp))
  numbers.setBigUint64(8, nonce)
  numbers.setBigUint64(16, BigInt(size))
  return concatBytes([new Uint8Array(numbers.buffer), fromHex(hash)])
}

function messageV1(commitment: Uint8Array, host: Uint8Array): Uint8Array {
  return concatBytes([encodeText('Start-Auth-Sig v1\0'), commitment, host])
}

function messageV2(commitment: Uint8Array, host: Uint8Array): Uint8Array {
  const REQUEST = 3
  const label = encodeText('Start-Auth-Sig v2\0')
  return concatBytes([label, Uint8Array.of(host.length), host, Uint8Array.of(REQUEST), commitment])
}
