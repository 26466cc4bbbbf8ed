import { checkArgument } from './arguments.js'
import { FormatError } from './errors.js'

export { bytesToHex as toHex, hexToBytes as fromHex } from '@noble/hashes/utils.js'

/** The chunks as one array. A lone chunk is returned as it is. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  checkArgument('chunks', chunks, 'array')
  if (chunks.length === 1) return chunks[0] as Uint8Array
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    whole.set(chunk, offset)
    offset += chunk.length
  }
  return whole
}

/** Standard, padded base64. */
export function toBase64(bytes: Uint8Array): string {
  checkArgument('bytes', bytes, 'bytes')
  const step = 8192
  let binary = ''
  for (let offset = 0; offset < bytes.length; offset += step) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(offset, offset + step))
  }
  return btoa(binary)
}

/**
 * Reads base64 in the standard or the URL alphabet, with or without padding and line breaks.
 *
 * @throws {@link FormatError} for any other character.
 */
export function fromBase64(text: string): Uint8Array {
  checkArgument('text', text, 'string')
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index))
  } catch (cause) {
    throw new FormatError('The text is not valid base64', { cause })
  }
}
