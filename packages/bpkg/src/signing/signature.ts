import { argumentError, checkArgument, FormatError, toHex } from '@registry/bytes'
import { type Certificate, checkCertificates, commonNameOf } from './certificate.js'
import { algorithm, Der, encode, OID, oid, sequence, set, smallInteger, TAG, time } from './der.js'
import { type DigestAlgorithm, digestOf, sign, verify } from './rsa.js'
import { checkDate, checkSigner, type Signer } from './signer.js'
import { readSmime, writeSmime } from './smime.js'

const DIGESTS: readonly DigestAlgorithm[] = ['sha1', 'sha256']

/** A signature that is missing, does not match, or is not from a trusted and current certificate. */
export class SignatureError extends FormatError {
  /** Always `SignatureError`. */
  override readonly name: string = 'SignatureError'
}

/** How to sign a bundle. */
export interface SignOptions {
  /** The key and its certificate. */
  signer: Signer
  /** Kept to the second, and from 2000 to 2049. Default: now. */
  signedAt?: Date | undefined
  /** Default: `sha256`. */
  digest?: DigestAlgorithm | undefined
}

/** Whose signatures count. */
export interface TrustOptions {
  /**
   * The certificates that may have signed. With `'anyone'` the content must still match the digest in the
   * signature, which shows damage but not forgery.
   */
  trust: readonly Certificate[] | 'anyone'
  /** The time at which the certificate must be valid. Default: now. */
  now?: Date | undefined
}

/** What a signature says. It binds the content alone: no name, version or platform. */
export interface Signature {
  /** By the signer's own clock. */
  readonly signedAt: Date
  /** The digest that it uses. */
  readonly digest: DigestAlgorithm
  /** The common name of the issuer of the certificate that it names. */
  readonly issuer: string
  /** The trusted certificate that verified it. There is none if `'anyone'` was trusted. */
  readonly certificate: Certificate | undefined
}

export function checkSignOptions(options: SignOptions): void {
  checkArgument('options', options, 'object')
  const { signer, signedAt, digest = 'sha256' } = options
  checkSigner('options.signer', signer)
  checkDate('options.signedAt', signedAt)
  if (!DIGESTS.includes(digest)) throw argumentError('options.digest', '"sha256" or "sha1"', digest)
}

export function checkTrustOptions(options: TrustOptions): void {
  checkArgument('options', options, 'object')
  if (options.trust !== 'anyone') checkCertificates('options.trust', options.trust)
  checkDate('options.now', options.now)
}

/** A detached PKCS#7 signature of `content`, as an S/MIME message. */
export async function signContent(
  content: Uint8Array,
  { signer, signedAt = new Date(), digest = 'sha256' }: SignOptions,
): Promise<string> {
  const year = signedAt.getUTCFullYear()
  if (!(year >= 2000 && year < 2050)) throw new RangeError('The signing time must be from 2000 to 2049')
  const attributes = [
    sequence(oid('contentType'), set(oid('data'))),
    sequence(oid('signingTime'), set(time(signedAt))),
    sequence(oid('messageDigest'), set(encode(TAG.octets, await digestOf(digest, content)))),
  ]
  const signerInfo = sequence(
    smallInteger(1),
    signer.certificate.id,
    algorithm(digest),
    encode(TAG.context0, ...attributes),
    algorithm('rsa'),
    encode(TAG.octets, await sign(signer.privateKey, digest, set(...attributes))),
  )
  const signedData = sequence(smallInteger(1), set(algorithm(digest)), sequence(oid('data')), set(signerInfo))
  return writeSmime(sequence(oid('signedData'), encode(TAG.context0, signedData)))
}

/** Checks the S/MIME `message` against `content`. Certificates inside the message count for nothing. */
export async function verifyContent(
  content: Uint8Array,
  message: Uint8Array,
  { trust, now = new Date() }: TrustOptions,
): Promise<Signature> {
  const { id, digest, signedAt, contentDigest, signedBytes, value } = readSignerInfo(readSmime(message))
  if (contentDigest !== toHex(await digestOf(digest, content))) {
    throw new SignatureError('The bundle was changed after it was signed')
  }
  const issuer = commonNameOf(id.at(0))
  if (trust === 'anyone') return { signedAt, digest, issuer, certificate: undefined }

  let fault = `The bundle's certificate, issued by ${JSON.stringify(issuer)}, is not trusted`
  // A renewed certificate may have the issuer and serial number of an old one.
  for (const certificate of trust.filter((candidate) => toHex(candidate.id) === toHex(id.bytes))) {
    const { name, validFrom, validUntil, publicKey } = certificate
    const subject = `The certificate of ${JSON.stringify(name)}`
    if (!(await verify(publicKey, digest, signedBytes, value)))
      fault = `${subject} did not make this signature`
    else if (now < validFrom) fault = `${subject} is not valid until ${validFrom.toISOString()}`
    else if (now > validUntil) fault = `${subject} expired at ${validUntil.toISOString()}`
    else return { signedAt, digest, issuer, certificate }
  }
  throw new SignatureError(fault)
}

interface SignerInfo {
  id: Der
  digest: DigestAlgorithm
  signedAt: Date
  contentDigest: string | undefined
  signedBytes: Uint8Array
  value: Uint8Array
}

function readSignerInfo(der: Uint8Array): SignerInfo {
  const root = new Der(der, 'The signature')
  if (root.at(0).hex !== OID.signedData) throw new FormatError('The signature is not PKCS#7 signed data')
  const info = root.at(1).at(0).at(-1).at(0)
  const digest = DIGESTS.find((name) => OID[name] === info.at(2).at(0).hex)
  if (!digest) throw new SignatureError('The signature uses a digest other than SHA-1 or SHA-256')
  const attributes = info.at(3).tag === TAG.context0 ? info.at(3).children : []
  const attribute = (type: string): Der | undefined =>
    attributes
      .find((candidate) => candidate.at(0).hex === type)
      ?.at(1)
      .at(0)
  const signedAt = attribute(OID.signingTime)?.time
  if (!signedAt) throw new SignatureError('The signature has no signing time')
  return {
    id: info.at(1),
    digest,
    signedAt,
    contentDigest: attribute(OID.messageDigest)?.hex,
    signedBytes: set(info.at(3).content),
    value: info.at(5).content,
  }
}
