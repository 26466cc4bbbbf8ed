import type { Cursor } from './cursor.js'

// The parts of a Perl pattern that match one character: literals, escapes and classes.

/** A code point, or a set of them as JavaScript writes it between brackets. */
type Item = number | string

/** A hyphen in a class that has no backslash, and so may make a range. */
const HYPHEN = '-'

const LAST_CODE_POINT = 0x10ffff

/** Each pair of characters is the first and the last of a range. */
const SETS: Record<string, string> = {
  h: '\t\t  \xa0\xa0\u1680\u1680\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000',
  s: '\t\r  ',
  v: '\n\r\x85\x85\u2028\u2029',
  alnum: '09AZaz',
  alpha: 'AZaz',
  ascii: '\0\x7f',
  blank: '\t\t  ',
  cntrl: '\0\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '\t\r  ',
  upper: 'AZ',
  word: '09AZ__az',
  xdigit: '09AFaf',
}

/** `\b` comes here only from within a class, where it is a backspace. */
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 }

const POSIX_CLASS = /\[([:.=])(\^?)(\w+)\1\]/y

/** Reads a literal, an escape or a class, and gives it as JavaScript. */
export function readCharacter(cursor: Cursor): string {
  if (cursor.take(POSIX_CLASS)) cursor.fail('a POSIX class inside brackets of its own, as in [[:alpha:]]')
  if (cursor.take(/\[/y)) return readClass(cursor)
  const item = cursor.take(/\\/y) ? readEscape(cursor) : cursor.next()
  if (typeof item === 'number') return literal(item)
  return /^\\[dwp]/i.test(item) ? item : `[${item}]`
}

/** Reads `\Q…\E` or a stray `\E`, if one comes next. A slash in it still needs the backslash that Orderly asks for. */
export function readQuoted(cursor: Cursor): number[] | undefined {
  const match = cursor.take(/\\Q(.*?)(?:\\E|$)|\\E/sy)
  if (!match) return undefined
  return Array.from(match[1]?.replaceAll('\\/', '/') ?? '', (character) => character.codePointAt(0) as number)
}

/** A code point as JavaScript writes it, with a backslash if it is `special`. */
export function literal(code: number, special = /[$()*+./?[\\\]^{|}]/): string {
  const character = String.fromCodePoint(code)
  if (special.test(character)) return `\\${character}`
  if (character === ' ' || !/[\p{C}\p{Z}]/u.test(character)) return character
  if (code >= 9 && code <= 13) return `\\${'tnvfr'[code - 9]}`
  const hex = code.toString(16).padStart(2, '0')
  return code < 256 ? `\\x${hex}` : `\\u{${hex}}`
}

const member = (code: number): string => literal(code, /[-/\\\]^]/)

function readClass(cursor: Cursor): string {
  const { start } = cursor
  const opening = cursor.take(/\^/y) ? '[^' : '['
  const items: Item[] = []
  // A bracket that comes first is a member.
  while (items.length === 0 || !cursor.take(/\]/y)) {
    if (cursor.atEnd) cursor.fail('a class with a closing "]"', start)
    if (cursor.take(/-/y)) items.push(HYPHEN)
    else for (const item of readItems(cursor)) items.push(item)
  }
  let members = ''
  for (let at = 0; at < items.length; at++) {
    const [from = '', , to] = items.slice(at, at + 3).map((item) => (item === HYPHEN ? 0x2d : item))
    if (items[at] === HYPHEN && at === items.length - 1) members += '-'
    else members += typeof from === 'number' ? member(from) : from
    if (items[at + 1] !== HYPHEN || to === undefined) continue
    // Beside a set, as in `[\w-.]`, a hyphen is a member.
    const isRange = typeof from === 'number' && typeof to === 'number'
    if (isRange && to < from) cursor.fail('a class whose ranges go from low to high', start)
    members += isRange ? `-${member(to)}` : '\\-'
    at += isRange ? 2 : 1
  }
  return `${opening}${members}]`
}

function readItems(cursor: Cursor): Item[] {
  cursor.start = cursor.offset
  const posix = cursor.take(POSIX_CLASS)
  if (!posix) return readQuoted(cursor) ?? [cursor.take(/\\/y) ? readEscape(cursor) : cursor.next()]
  const [, kind, caret, name = ''] = posix
  if (kind !== ':' || name.length < 2 || !Object.hasOwn(SETS, name))
    cursor.fail('a POSIX class such as [:alpha:]')
  return [setOf(name, Boolean(caret))]
}

/** Reads what follows a backslash. */
function readEscape(cursor: Cursor): Item {
  const code = readCode(cursor)
  if (code !== undefined) return code <= LAST_CODE_POINT ? code : cursor.fail('a code point of Unicode')
  const property = cursor.take(/([pP])(?:\{([^}]*)\}|(\w))/y)
  if (property) return propertyOf(cursor, `\\${property[1]}{${property[2] ?? property[3]}}`)
  const letter = cursor.take(/[A-Za-z\d]/y)?.[0]
  if (!letter) return cursor.next()
  if ('dDwW'.includes(letter)) return `\\${letter}`
  const lower = letter.toLowerCase()
  if (lower in SETS) return setOf(lower, letter !== lower)
  return CONTROLS[letter] ?? cursor.unsupported(`\\${letter} of this kind`)
}

/** Reads a character that is given by its number. `\u` is JavaScript's, and means nothing in Perl. */
function readCode(cursor: Cursor): number | undefined {
  const pair = cursor.take(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y)
  if (pair) return (JSON.parse(`"\\${pair[0]}"`) as string).codePointAt(0)
  const hex = cursor.take(/(?:[xu]\{|N\{U\+)([\da-fA-F]+)\}|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})/y)
  if (hex) return Number.parseInt(hex[1] ?? hex[2] ?? hex[3] ?? '', 16)
  const octal = cursor.take(/o\{([0-7]+)\}|[0-7]{1,3}/y)
  if (octal) return Number.parseInt(octal[1] ?? octal[0], 8)
  const control = cursor.take(/c([?-[\]-_a-z])/y)?.[1]
  return control ? control.toUpperCase().charCodeAt(0) ^ 64 : undefined
}

function propertyOf(cursor: Cursor, property: string): string {
  // Perl takes the name of a script on its own.
  for (const spelling of [property, property.replace('{', '{scx=')]) {
    try {
      return new RegExp(spelling, 'u').source
    } catch {}
  }
  return cursor.unsupported('Unicode property of this name')
}

function setOf(name: string, isNegated: boolean): string {
  const held = Array.from(SETS[name] ?? '', (character) => character.charCodeAt(0))
  const ends = isNegated
    ? [0, ...held.map((code, at) => (at % 2 ? code + 1 : code - 1)), LAST_CODE_POINT]
    : held
  let set = ''
  for (let at = 0; at < ends.length; at += 2) {
    const [first = 0, last = 0] = ends.slice(at, at + 2)
    if (first <= last) set += first === last ? member(first) : `${member(first)}-${member(last)}`
  }
  return set
}
