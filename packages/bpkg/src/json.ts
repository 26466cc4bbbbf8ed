import { checkArgument, decodeText, encodeText, FormatError, parseJson } from '@registry/bytes'

export const MAX_DOCUMENT_BYTES = 1 << 20

// Both also match strings, so that nothing inside one is mistaken for what they look for.
const COMMENTS = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/[^\r\n]*|\/\*.*?\*\//gs
/** A trailing comma, or a number that is long enough to overflow, as `1e999` does. */
const SUSPECTS = /"[^"\\]*(?:\\.[^"\\]*)*"|,(?=\s*[\]}])|-?\d[\d.eE+-]{4,}/gs
/** No shorter integer is beyond 64 bits, and every longer one is. */
const INTEGER_DIGITS = 19

/**
 * Reads JSON as BrowserPlus does. Its parser takes comments, but only plain UTF-8, no trailing comma and no
 * integer beyond 64 bits.
 *
 * @param name - What to call the document in errors.
 * @throws `FormatError` for what BrowserPlus would refuse.
 */
export function parseClientJson(json: Uint8Array, name: string): unknown {
  checkArgument('json', json, 'bytes')
  const value = parseJson(json, { name })
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(json)
  const fault = findFault(text)
  if (fault) throw new FormatError(`${name} has ${fault}, which BrowserPlus cannot read`)
  return value
}

/**
 * Rewrites a JSON file, however it was saved, so that BrowserPlus can read it. Strict JSON in UTF-8 stays as it is.
 *
 * @param name - What to call the document in errors.
 * @throws `FormatError` if it is not JSON, or has a number that is too large for BrowserPlus.
 */
export function toClientJson(json: Uint8Array | string, name: string): Uint8Array {
  if (typeof json !== 'string') checkArgument('json', json, 'bytes')
  const text = decodeText(typeof json === 'string' ? encodeText(json) : json, name)
  parseJson(text, { name })
  // Cut from the text, because parsing and writing it again would round large integers.
  const strict = withoutComments(text).replace(SUSPECTS, (token) => (token === ',' ? '' : token))
  const bytes = encodeText(strict)
  parseClientJson(bytes, name)
  return bytes
}

/** Every line keeps its number. */
function withoutComments(json: string): string {
  return json.replace(COMMENTS, (token) => (token.startsWith('"') ? token : token.replace(/[^\r\n]/g, '')))
}

function findFault(json: string): string | undefined {
  if (json.includes('\0')) return 'text in UTF-16'
  if (json.startsWith('\uFEFF')) return 'a byte-order mark'
  const text = withoutComments(json)
  for (const { 0: token, index } of text.matchAll(SUSPECTS)) {
    if (token.startsWith('"')) continue
    const fault = token === ',' ? 'a trailing comma' : numberFault(token)
    if (fault) return `${fault} at line ${text.slice(0, index).split(/\r\n?|\n/).length}`
  }
  return undefined
}

function numberFault(token: string): string | undefined {
  if (/[.eE]/.test(token))
    return Number.isFinite(Number(token)) ? undefined : 'a number that overflows a double'
  if (token.length < INTEGER_DIGITS) return undefined
  const fits = token.length <= INTEGER_DIGITS + 1 && BigInt.asIntN(64, BigInt(token)) === BigInt(token)
  return fits ? undefined : 'an integer beyond 64 bits'
}
