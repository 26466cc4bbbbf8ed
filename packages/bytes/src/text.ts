import { describeContent } from './content.js'
import { FormatError } from './errors.js'

const encoder = /* @__PURE__ */ new TextEncoder()

/** The UTF-8 of a text. */
export function encodeText(text: string): Uint8Array {
  return encoder.encode(text)
}

/**
 * Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark.
 *
 * @param name - What to call the file in errors.
 * @throws {@link FormatError} naming the line, for any other encoding. Code pages are never guessed.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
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

function detectEncoding([a, b, c, d]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  if ((a === 0 && b === 0 && d) || (a && c === 0 && d === 0 && (b === 0 || b === 0xfe))) return 'utf-32'
  // Without a mark, UTF-16 shows in the zero half of a first character from the Latin range.
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be'
  return 'utf-8'
}
