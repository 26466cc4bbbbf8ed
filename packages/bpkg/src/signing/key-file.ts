import { argumentError, decodeText, FormatError, fromBase64 } from '@registry/bytes'
import { Der, OID, TAG } from './der.js'

/** The content of a file of keys or certificates: PEM as text or bytes, or DER as bytes. */
export type KeyFile = string | Uint8Array | ArrayBuffer

/** A value in a key file, under the label that PEM has for its kind. */
interface Block {
  readonly label: string
  readonly der: Uint8Array
}

/** What a PEM or DER file holds under one label. Text round PEM's blocks is ignored. */
export function readKeyFile(file: KeyFile, label: string, name: string): Uint8Array[] {
  const content = typeof file === 'string' ? file : new Uint8Array(file)
  const block = typeof content === 'string' ? undefined : readDer(content, name)
  if (block) return block.label === label ? [block.der] : []
  const text = typeof content === 'string' ? content : decodeText(content, name)
  const blocks = text.matchAll(new RegExp(`-----BEGIN ${label}-----([^-]*)-----END ${label}-----`, 'g'))
  return [...blocks].map(([, body = '']) => fromBase64(body.replace(/\s/g, '')))
}

export function checkKeyFile(name: string, file: KeyFile): void {
  const isBytes = ArrayBuffer.isView(file) || file instanceof ArrayBuffer
  if (typeof file !== 'string' && !isBytes) throw argumentError(name, "the file's text or bytes", file)
}

/** No text starts as a long SEQUENCE does. The first fields tell the kinds apart. */
function readDer(bytes: Uint8Array, name: string): Block | undefined {
  const [tag, length = 0] = bytes
  if (tag !== TAG.sequence || length < 0x80 || length > 0x84) return undefined
  // Java and Windows may leave lengths open, so a container is known by its first field alone.
  const first = new Der(bytes.subarray(2 + length - 0x80), name)
  if (first.tag === TAG.integer && first.hex === '03') {
    throw new FormatError(
      `${name} is a PKCS#12 file (.p12 or .pfx); convert it with "openssl pkcs12 -in FILE -nodes -out signer.pem"`,
    )
  }
  if (first.tag === TAG.oid && first.hex === OID.signedData) {
    throw new FormatError(
      `${name} is a PKCS#7 file (.p7b); convert it with "openssl pkcs7 -inform DER -in FILE -print_certs"`,
    )
  }
  const root = new Der(bytes, name)
  const der = root.bytes
  if (first.tag === TAG.integer)
    return { label: root.at(1).tag === TAG.integer ? 'RSA PRIVATE KEY' : 'PRIVATE KEY', der }
  return { label: root.children.length === 3 ? 'CERTIFICATE' : 'OTHER', der }
}
