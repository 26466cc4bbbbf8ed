import { decodeText, fromBase64, toBase64 } from '@registry/bytes'

/** Base64 in lines of 64, each of them ended. */
export function base64Lines(bytes: Uint8Array): string {
  return toBase64(bytes).replace(/.{1,64}/g, '$&\n')
}

export function writePem(label: string, der: Uint8Array): string {
  return `-----BEGIN ${label}-----\n${base64Lines(der)}-----END ${label}-----\n`
}

/** The content of every block with this label. Text round the blocks is ignored. */
export function readPem(pem: string | Uint8Array, label: string, name: string): Uint8Array[] {
  const text = typeof pem === 'string' ? pem : decodeText(pem, name)
  const blocks = text.matchAll(new RegExp(`-----BEGIN ${label}-----([^-]*)-----END ${label}-----`, 'g'))
  return [...blocks].map(([, body = '']) => fromBase64(body.replace(/\s/g, '')))
}
