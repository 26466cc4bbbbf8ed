import { argumentError, checkArgument, encodeText, FormatError } from '@registry/bytes'
import { type Certificate, formatCertificate, parseCertificates, readCertificate } from './certificate.js'
import { algorithm, encode, oid, sequence, set, smallInteger, TAG, time } from './der.js'
import { checkKeyFile, type KeyFile, readKeyFile } from './key-file.js'
import { writePem } from './pem.js'
import { generateKeys, sign, verify } from './rsa.js'

/** An RSA key, and the certificate by which readers know it. */
export interface Signer {
  /** The secret, as PKCS#8. */
  readonly privateKey: Uint8Array
  /** What readers must trust. */
  readonly certificate: Certificate
}

/** What goes into a new key and its certificate. */
export interface SignerOptions {
  /** The certificate's common name. Default: `BrowserPlus publisher`. */
  name?: string | undefined
  /** The size of the key. Default: 3072. */
  bits?: number | undefined
  /** Default: a day ago, for readers whose clocks are behind. */
  validFrom?: Date | undefined
  /** Bundles stop verifying at this time, whenever they were signed. Default: in twenty years. */
  validUntil?: Date | undefined
}

const DAY_MS = 86_400_000

/** Makes a key and a self-signed certificate for it. */
export async function generateSigner(options: SignerOptions = {}): Promise<Signer> {
  checkArgument('options', options, 'object')
  checkArgument('options.name', options.name, 'string?')
  checkArgument('options.bits', options.bits, 'number?')
  checkDate('options.validFrom', options.validFrom)
  checkDate('options.validUntil', options.validUntil)
  const {
    name = 'BrowserPlus publisher',
    bits = 3072,
    validFrom = new Date(Date.now() - DAY_MS),
    validUntil = new Date(Date.now() + 20 * 365 * DAY_MS),
  } = options
  const { privateKey, publicKey } = await generateKeys(bits)
  const holder = sequence(set(sequence(oid('commonName'), encode(TAG.text, encodeText(name)))))
  // The first byte keeps the number positive.
  const serial = encode(TAG.integer, Uint8Array.of(1), crypto.getRandomValues(new Uint8Array(15)))
  const scheme = algorithm('sha256WithRsa')
  const body = sequence(
    serial,
    scheme,
    holder,
    sequence(time(validFrom), time(validUntil)),
    holder,
    publicKey,
  )
  const signature = encode(TAG.bits, Uint8Array.of(0), await sign(privateKey, 'sha256', body))
  return { privateKey, certificate: readCertificate(sequence(body, scheme, signature)) }
}

/** The key and its certificate as one PEM file, which must be kept secret. */
export function formatSigner(signer: Signer): string {
  checkSigner('signer', signer)
  const { privateKey, certificate } = signer
  return writePem('PRIVATE KEY', privateKey) + formatCertificate(certificate)
}

/**
 * Reads a key and its certificate from PEM or DER, as {@link formatSigner} or OpenSSL wrote them.
 *
 * @param certificates - The certificate's file, if it is not in the key's.
 * @throws `FormatError` unless there is an unencrypted RSA key, and a certificate that belongs to it.
 */
export async function parseSigner(key: KeyFile, certificates: KeyFile = key): Promise<Signer> {
  checkKeyFile('key', key)
  checkKeyFile('certificates', certificates)
  const name = 'The key file'
  const [privateKey] = [
    ...readKeyFile(key, 'PRIVATE KEY', name),
    ...readKeyFile(key, 'RSA PRIVATE KEY', name).map(toPkcs8),
  ]
  if (!privateKey) throw new FormatError(`${name} holds no whole, unencrypted PEM "PRIVATE KEY"`)
  const probe = encodeText('probe')
  const signature = await sign(privateKey, 'sha256', probe)
  for (const certificate of parseCertificates(certificates, certificates === key ? name : undefined)) {
    if (await verify(certificate.publicKey, 'sha256', probe, signature)) return { privateKey, certificate }
  }
  throw new FormatError('The certificate does not belong to the private key')
}

export function checkSigner(name: string, signer: Signer): void {
  if (signer?.privateKey && signer.certificate) return
  throw argumentError(name, 'a signer from generateSigner or parseSigner', signer)
}

export function checkDate(name: string, date: Date | undefined): void {
  if (date !== undefined && !Number.isFinite(date?.getTime?.()))
    throw argumentError(name, 'a valid Date', date)
}

function toPkcs8(pkcs1: Uint8Array): Uint8Array {
  return sequence(smallInteger(0), algorithm('rsa'), encode(TAG.octets, pkcs1))
}
