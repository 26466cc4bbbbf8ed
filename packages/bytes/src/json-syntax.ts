import { FormatError } from './errors.js'

const BLANK = /[ \t\r\n]+/y
const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//sy
/** A string as far as it is valid, without its closing quote. */
const STRING_START = /"[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*/y
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y

/** Whether the brackets outside strings and comments go deeper than `maxDepth`. Nothing is built. */
export function bracketsNestDeeper(text: string, maxDepth: number): boolean {
  for (let at = 0, depth = 0; at < text.length; at++) {
    const char = text[at]
    if (char === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++
    } else if (char === '/') {
      COMMENT.lastIndex = at
      // A stray slash is a fault, beyond which no parser reads.
      if (!COMMENT.test(text)) return false
      at = COMMENT.lastIndex - 1
    } else if (char === '[' || char === '{') {
      if (++depth > maxDepth) return true
    } else if (char === ']' || char === '}') depth--
  }
  return false
}

/**
 * The same document without comments and trailing commas. Its nesting must have been checked.
 *
 * @throws {@link FormatError} with the line and column of the first other fault.
 */
export function toStrictJson(text: string, name: string): string {
  const kept: string[] = []
  let [at, keptTo] = [0, 0]

  function fail(reason: string): never {
    const lines = text.slice(0, at).split(/\r\n?|\n/)
    const where = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
    throw new FormatError(`${name} is not valid JSON: ${reason} at ${where}`)
  }

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at
    if (!pattern.test(text)) return false
    at = pattern.lastIndex
    return true
  }

  /** Moves on to the next token, and gives its first character. */
  function peek(): string | undefined {
    for (;;) {
      if (text.charCodeAt(at) <= 0x20) take(BLANK)
      if (text[at] !== '/') return text[at]
      kept.push(text.slice(keptTo, at))
      if (!take(COMMENT)) fail(text[at + 1] === '*' ? 'unexpected end of comment' : 'invalid symbol')
      keptTo = at
    }
  }

  function skipString(): void {
    take(STRING_START)
    if (text[at] === '\\') fail('invalid escape character')
    if (text[at] !== '"')
      fail(/[^\r\n]/.test(text[at] ?? '') ? 'invalid character' : 'unexpected end of string')
    at++
  }

  function skipProperty(): void {
    if (peek() !== '"') fail('property name expected')
    skipString()
    if (peek() !== ':') fail('colon expected')
    at++
    skipValue()
  }

  function skipMembers(skipMember: () => void, closer: string, closerName: string): void {
    at++
    while (peek() !== closer) {
      skipMember()
      if (peek() === closer) break
      if (text[at] !== ',') fail(`${at < text.length ? 'comma' : closerName} expected`)
      const [comma, part, partStart] = [at++, kept.length, keptTo]
      if (peek() !== closer) continue
      // The comma is in the text that is not kept yet, unless a comment followed it.
      kept[part] = text.slice(partStart, comma)
      keptTo = at
    }
    at++
  }

  function skipValue(): void {
    const char = peek()
    if (char === '{') skipMembers(skipProperty, '}', 'close brace')
    else if (char === '[') skipMembers(skipValue, ']', 'close bracket')
    else if (char === '"') skipString()
    else if (!take(LITERAL)) fail('value expected')
  }

  skipValue()
  if (peek() !== undefined) fail('end of file expected')
  return kept.join('') + text.slice(keptTo)
}
