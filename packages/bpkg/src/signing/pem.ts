import { toBase64 } from '@registry/bytes'

/** Base64 in lines of 64, each of them ended. */
export function base64Lines(bytes: Uint8Array): string {
  return toBase64(bytes).replace(/.{1,64}/g, '$&\n')
}

export function writePem(label: string, der: Uint8Array): string {
  return `-----BEGIN ${label}-----\n${base64Lines(der)}-----END ${label}-----\n`
}
