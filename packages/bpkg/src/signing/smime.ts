import { FormatError, fromBase64 } from '@registry/bytes'
import { base64Lines } from './pem.js'

const HEADERS = `MIME-Version: 1.0
Content-Disposition: attachment; filename="smime.p7m"
Content-Type: application/x-pkcs7-mime; smime-type=signed-data; name="smime.p7m"
Content-Transfer-Encoding: base64
`

export function writeSmime(der: Uint8Array): string {
  return `${HEADERS}\n${base64Lines(der)}\n`
}

/** The signature in a message of one part, or in the last part of a `multipart/signed` one. */
export function readSmime(message: Uint8Array): Uint8Array {
  const sections = new TextDecoder().decode(message).split(/\r?\n\r?\n/)
  const type = /^content-type: *([\w/-]+)/im.exec(sections[0] ?? '')?.[1]?.toLowerCase() ?? ''
  if (/^application\/(x-)?pkcs7-mime$/.test(type)) return fromBase64(sections[1] ?? '')
  const part = sections.findLastIndex((text) =>
    /^content-type: *application\/(x-)?pkcs7-signature/im.test(text),
  )
  if (type !== 'multipart/signed' || part < 0) throw new FormatError('The signature is not an S/MIME message')
  return fromBase64(sections[part + 1]?.split('--')[0] ?? '')
}
