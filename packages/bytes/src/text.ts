import { checkArgument } from './arguments.js'
import { decodeCodePage } from './code-pages.js'
import { describeContent } from './content.js'
import { FormatError } from './errors.js'

const encoder = /* @__PURE__ */ new TextEncoder()

/** The UTF-8 of a text. */
export function encodeText(text: string): Uint8Array {
  checkArgument('text', text, 'string')
  return encoder.encode(text)
}

/**
 * Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark.
 *
 * @param name - What to call the file in errors.
 * @throws {@link FormatError} naming the line, for any other encoding. Code pages are never guessed.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  checkArgument('bytes', bytes, 'bytes')
  const encoding = detectEncoding(bytes)
  if (encoding === 'utf-32') throw new FormatError(`${name} is UTF-32; save it as UTF-8`)
  try {
    // Some tools add a byte-order mark to a file that has one, and the decoder drops only the first.
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '')
    if (!text.includes('\0')) return text
  } catch {
    // Explained below.
  }
  const lines = new TextDecoder(encoding).decode(bytes).split('\n')
  const line = lines.findIndex((text) => text.includes('\uFFFD') || text.includes('\0')) + 1
  const content = describeContent(bytes)
  if (!content && !lines.some((text) => text.includes('\uFFFD'))) {
    throw new FormatError(`${name} has a NUL character at line ${line}`)
  }
  throw new FormatError(
    content
      ? `${name} is ${content}, not a plain text file`
      : `${name} is not valid ${encoding.toUpperCase()} text at line ${line}; save it as UTF-8`,
  )
}

/**
 * Reads text that only people will read, such as a licence. It takes what {@link decodeText} takes, and reads
 * other plain text as Windows-1252, with a warning that says so.
 *
 * @throws {@link FormatError} if the file is not plain text.
 */
export function decodeProse(bytes: Uint8Array, name: string): { text: string; warnings: string[] } {
  try {
    return { text: decodeText(bytes, name), warnings: [] }
  } catch (error) {
    const isPlain = error instanceof FormatError && !bytes.includes(0) && !describeContent(bytes)
    if (!isPlain || detectEncoding(bytes) !== 'utf-8') throw error
    return {
      text: decodeCodePage(bytes, 'windows-1252'),
      warnings: [`${name} is not UTF-8, so it was read as Windows-1252; if that is wrong, save it as UTF-8`],
    }
  }
}

function detectEncoding([a, b, c, d]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  if ((a === 0 && b === 0 && d) || (a && c === 0 && d === 0 && (b === 0 || b === 0xfe))) return 'utf-32'
  // Without a mark, UTF-16 shows in the zero half of a first character from the Latin range.
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be'
  return 'utf-8'
}
