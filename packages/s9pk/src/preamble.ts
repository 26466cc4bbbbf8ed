import { checkArgument, concatBytes, describeContent, FormatError } from '@registry/bytes'

const MAGIC = [0x3b, 0x3b]
const KEY_OFFSET = 3
const SIGNATURE_OFFSET = 35

/** Both formats start with the magic bytes, the format's number, a public key and a signature. */
export const PREAMBLE_LENGTH = 99

export interface Preamble {
  readonly publicKey: Uint8Array
  readonly signature: Uint8Array
}

/**
 * The format of a package, from its first bytes: 1 for StartOS 0.3, or 2 for StartOS 0.4. Three bytes are
 * enough, and with eight the error says what another kind of file is.
 *
 * @throws `FormatError` if it is neither.
 */
export function detectS9pkFormat(head: Uint8Array): 1 | 2 {
  checkArgument('head', head, 'bytes')
  const [first, second, format] = head
  if (first !== MAGIC[0] || second !== MAGIC[1]) {
    const content = describeContent(head)
    const reason = content ? `it is ${content}` : 'it does not start with ";;"'
    throw new FormatError(`This is not an s9pk package: ${reason}`)
  }
  if (format === 1 || format === 2) return format
  if (format === undefined) throw truncated('its header')
  throw new FormatError(`The package is s9pk format ${format}; only 1 and 2 are known`)
}

export function readPreamble(start: Uint8Array): Preamble {
  return {
    publicKey: start.subarray(KEY_OFFSET, SIGNATURE_OFFSET),
    signature: start.subarray(SIGNATURE_OFFSET, PREAMBLE_LENGTH),
  }
}

export function writePreamble(format: 1 | 2, { publicKey, signature }: Preamble): Uint8Array {
  return concatBytes([Uint8Array.of(...MAGIC, format), publicKey, signature])
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

export function truncated(place: string): FormatError {
  return new FormatError(`The package is truncated in ${place}`)
}

export function damagedToc(reason: string): FormatError {
  return new FormatError(`The package's table of contents is damaged: ${reason}`)
}
