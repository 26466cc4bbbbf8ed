import { checkArgument } from './arguments.js'
import { toHex } from './encoding.js'

const SIGNATURES: readonly (readonly [pattern: RegExp, description: string])[] = [
  [/^504b0(304|506)/, 'a zip archive'],
  [/^1f8b/, 'a gzip file'],
  [/^fd377a585a/, 'an xz file'],
  [/^377abcaf/, 'a 7z archive'],
  [/^4c5a4950/, 'a bpkg bundle or another lzip file'],
  [/^3b3b0[12]/, 'an s9pk package'],
  [/^3c(21|68746d6c|3f786d6c)/, 'an HTML or XML document'],
  [/^7b5c727466/, 'a rich text document'],
  [/^$/, 'empty'],
]

/**
 * What a file seems to be by its first eight bytes, to complete "it is …" in the message for a file of
 * the wrong kind.
 */
export function describeContent(head: Uint8Array): string | undefined {
  checkArgument('head', head, 'bytes')
  const hex = toHex(head.subarray(0, 8))
  return SIGNATURES.find(([pattern]) => pattern.test(hex))?.[1]
}
