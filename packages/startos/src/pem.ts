import { decodeText, FormatError, fromBase64, fromHex, toBase64, toHex } from '@registry/bytes'

/** One kind of value that travels as DER, with or without PEM round it. In memory it is hex. */
export interface DerCodec {
  /** Reads PEM, or the bare base64 of the DER in either alphabet. */
  read(text: string): string | undefined
  toPem(hex: string): string
  /** The spelling of request headers: base64url without padding. */
  toBare(hex: string): string
}

/** Lengths are fixed, so the DER is a prefix and the bytes. The first prefix is the one that is written. */
function derCodec(label: string, length: number, prefixes: readonly [string, ...string[]]): DerCodec {
  const der = new RegExp(`^(?:${prefixes.join('|')})(.{${2 * length}})$`)
  const armour = new RegExp(`-----(BEGIN|END) ${label}-----|\\s`, 'g')
  const encode = (hex: string): string => toBase64(fromHex(prefixes[0] + hex))
  return {
    read(text) {
      try {
        return text.length > 1024 ? undefined : der.exec(toHex(fromBase64(text.replace(armour, ''))))?.[1]
      } catch {
        return undefined
      }
    },
    toPem: (hex) =>
      `-----BEGIN ${label}-----\n${encode(hex).replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`,
    toBare: (hex) => toUrlAlphabet(encode(hex)),
  }
}

export function toUrlAlphabet(base64: string): string {
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

export const KEY: DerCodec = /* @__PURE__ */ derCodec('PUBLIC KEY', 32, ['302a300506032b6570032100'])

/** The second prefix is how later releases label Ed25519ph. */
export const SIGNATURE: DerCodec = /* @__PURE__ */ derCodec('SIGNATURE', 64, [
  '3049300506032b65700440',
  '30593015061369aef5f5b1e7898a85c99c9ae3bb85fbf2895b0440',
])

/** An Ed25519 public key of 32 bytes as PEM, the form in which a registry takes and lists keys. */
export function formatPublicKey(publicKey: Uint8Array): string {
  if (!(publicKey instanceof Uint8Array) || publicKey.length !== 32)
    throw new TypeError('publicKey must be 32 bytes')
  return KEY.toPem(toHex(publicKey))
}

/**
 * Every public key in a PEM file, such as what `start-cli pubkey` prints. Text between the keys is ignored.
 *
 * @param name - What to call the file in errors.
 * @throws `FormatError` if there is no key, or one is private or not Ed25519.
 */
export function parsePublicKeys(file: string | Uint8Array, name = 'The file'): string[] {
  if (typeof file !== 'string' && !(file instanceof Uint8Array))
    throw new TypeError('file must be text or bytes')
  const text = typeof file === 'string' ? file : decodeText(file, name)
  if (/-----BEGIN [A-Z ]*PRIVATE KEY/.test(text))
    throw new FormatError(
      `${name} holds a private key. Give its public half, which \`start-cli pubkey\` prints`,
    )
  const blocks = text.match(/-----BEGIN PUBLIC KEY-----[^-]*(-----END PUBLIC KEY-----)?/g) ?? []
  if (blocks.length === 0) throw new FormatError(`${name} holds no PEM "PUBLIC KEY"`)
  return blocks.map((block, index) => {
    const key = block.endsWith('-') && KEY.read(block)
    if (!key) throw new FormatError(`${name}: key ${index + 1} is not a whole Ed25519 public key`)
    return KEY.toPem(key)
  })
}
