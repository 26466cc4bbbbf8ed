import { argumentError, checkArgument, FormatError, hashToHex } from '@registry/bytes'
import { Der, OID, sequence, TAG } from './der.js'
import { checkKeyFile, type KeyFile, readKeyFile } from './key-file.js'
import { writePem } from './pem.js'

/** An X.509 certificate. */
export interface Certificate {
  /** The common name of its holder. */
  readonly name: string
  /** The SHA-256 of `der`, in hex. */
  readonly fingerprint: string
  /** When it becomes valid. */
  readonly validFrom: Date
  /** When it expires. */
  readonly validUntil: Date
  /** Its issuer and serial number in DER, which is how a signature names it. */
  readonly id: Uint8Array
  /** The holder's key, as SPKI. */
  readonly publicKey: Uint8Array
  /** The whole certificate. */
  readonly der: Uint8Array
}

/**
 * Reads every certificate of a PEM file, and ignores anything else in it. A DER file holds one.
 *
 * @param name - What to call the file in errors.
 * @throws `FormatError` if there is none, one is damaged, or the file is PKCS#12.
 */
export function parseCertificates(file: KeyFile, name = 'The certificate file'): Certificate[] {
  checkKeyFile('file', file)
  const certificates = readKeyFile(file, 'CERTIFICATE', name).map(readCertificate)
  if (certificates.length === 0) throw new FormatError(`${name} holds no whole PEM "CERTIFICATE"`)
  return certificates
}

/** A certificate as PEM, to give to those who are to trust it. */
export function formatCertificate(certificate: Certificate): string {
  checkArgument('certificate.der', certificate?.der, 'bytes')
  return writePem('CERTIFICATE', certificate.der)
}

/**
 * Refuses what is not a list of certificates, such as the text of their file.
 *
 * @category Internal
 */
export function checkCertificates(name: string, certificates: readonly Certificate[]): void {
  if (!Array.isArray(certificates)) throw argumentError(name, 'an array from parseCertificates', certificates)
  for (const [index, certificate] of certificates.entries()) {
    if (!certificate?.publicKey) throw argumentError(`${name}[${index}]`, 'a certificate', certificate)
  }
}

export function readCertificate(der: Uint8Array): Certificate {
  const body = new Der(der, 'The certificate').at(0)
  // The oldest certificates have no version field.
  const first = body.at(0).tag === TAG.context0 ? 1 : 0
  const [serial, issuer, validity] = [body.at(first), body.at(first + 2), body.at(first + 3)]
  return {
    name: commonNameOf(body.at(first + 4)),
    fingerprint: hashToHex('sha256', der),
    validFrom: validity.at(0).time,
    validUntil: validity.at(1).time,
    id: sequence(issuer.bytes, serial.bytes),
    publicKey: body.at(first + 5).bytes,
    der,
  }
}

export function commonNameOf(name: Der): string {
  const parts = name.children.flatMap((group) => group.children)
  return parts.find((part) => part.at(0).hex === OID.commonName)?.at(1).text ?? 'unnamed'
}
