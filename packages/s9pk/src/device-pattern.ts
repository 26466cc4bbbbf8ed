import { FormatError } from '@registry/bytes'

/** Rust's own limit on groups and classes within each other. */
const MAX_DEPTH = 250

const ANY = '[\\x{0}-\\x{10FFFF}]'
const CONTROLS = new Map(Object.entries({ a: 7, f: 12, t: 9, n: 10, r: 13, v: 11 }))
const HEX_DIGITS = new Map(Object.entries({ x: 2, u: 4, U: 8 }))
const POSIX_CLASS =
  /\[:\^?(alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):\]/y

/** A code point, or a set of characters as it is written inside one of RE2's classes. */
type Member = number | string

/**
 * Checks a device pattern against the syntax of Rust's `regex`, with which StartOS reads it, and gives it in
 * the syntax of RE2. Where RE2 has no equal, as for the intersection of classes, the result matches more.
 *
 * @throws `FormatError` with the reason and the position.
 * @category Internal
 */
export function translateDevicePattern(pattern: string): string {
  return new Translator(pattern).whole()
}

/** Why StartOS could not read a device pattern, if it could not. */
export function patternFault(pattern: string): string | undefined {
  try {
    translateDevicePattern(pattern)
    return undefined
  } catch (error) {
    if (error instanceof FormatError) return error.message
    throw error
  }
}

class Translator {
  readonly #text: string
  readonly #names = new Set<string>()
  #at = 0
  /** The flag `x`, under which spaces and comments mean nothing. */
  #isVerbose = false
  /** Whether the class being read has a part that RE2 lacks. */
  #isInexact = false

  constructor(text: string) {
    this.#text = text
  }

  whole(): string {
    const result = this.#sequence(0)
    if (this.#at < this.#text.length) throw this.#fault('a ")" closes no group')
    return result
  }

  #sequence(depth: number): string {
    let result = ''
    let last = ''
    let isRepeated = false
    for (this.#skip(); this.#at < this.#text.length && this.#text[this.#at] !== ')'; this.#skip()) {
      const repetition = this.#repetition()
      if (repetition) {
        if (/^(\||\(\?[\w-]*\))?$/.test(last)) throw this.#fault('there is nothing to repeat')
        // RE2 refuses one repetition straight after another.
        last = (isRepeated ? `(?:${last})` : last) + repetition
      } else {
        result += last
        last = this.#atom(depth)
      }
      isRepeated = Boolean(repetition)
    }
    return result + last
  }

  #repetition(): string | undefined {
    const found = this.#take(/[*+?]\??|\{\s*(\d+)\s*(?:,\s*(?:(\d+)\s*)?)?\}\??/y)
    if (!found && this.#text[this.#at] === '{') throw this.#fault('a "{" starts no count such as {2,5}')
    if (found && Number(found[1]) > Number(found[2])) throw this.#fault('a count runs backwards')
    return found?.[0].replace(/\s|\b0+\B/g, '')
  }

  #atom(depth: number): string {
    if (this.#take(/\(/y)) return this.#group(depth + 1)
    if (this.#take(/\\(b\{(start|end)\}|[<>])/y)) return '\\b'
    if (this.#take(/\\b\{(start|end)-half\}/y)) return '(?:)'
    const same = this.#take(/[.^$|]|\\[AzbB]/y)
    if (same) return same[0]
    this.#isInexact = false
    const members = this.#take(/\[/y) ? this.#class(depth + 1) : spell(this.#member())
    return this.#isInexact ? ANY : `[${members}]`
  }

  #group(depth: number): string {
    if (depth > MAX_DEPTH) throw this.#fault('it nests too deep')
    this.#skip()
    if (this.#take(/\?<?[=!]/y)) throw this.#fault('Rust has no look-around')
    const wasVerbose = this.#isVerbose
    let flags = ''
    if (this.#take(/\?P?</y)) {
      const name = this.#take(/[_\p{L}][\p{L}\p{N}_.[\]]*>/uy)?.[0]
      if (!name || this.#names.has(name)) throw this.#fault("a group's name is faulty or taken")
      this.#names.add(name)
    } else if (this.#take(/\?/y)) {
      flags = this.#flags()
      if (this.#take(/\)/y)) return `(?${flags})`
      this.#at++
    }
    const body = this.#sequence(depth)
    if (!this.#take(/\)/y)) throw this.#fault('a group is not closed')
    this.#isVerbose = wasVerbose
    return `(?${flags}:${body})`
  }

  /** Reads flags up to the ":" or ")" after them, and gives those that RE2 has. */
  #flags(): string {
    const [all, on = '', off = ''] = this.#take(/(?!\))([imsUuxR]*)(?:-([imsUuxR]+))?(?=[:)])/y) ?? []
    if (all === undefined || new Set(all).size < all.length)
      throw this.#fault('a flag is unknown, missing or given twice')
    if (all.includes('x')) this.#isVerbose = on.includes('x')
    return `${on}-${off}`.replace(/[uxR]/g, '').replace(/-$/, '')
  }

  /** What stands between the brackets of a class. */
  #class(depth: number): string {
    if (depth > MAX_DEPTH) throw this.#fault('it nests too deep')
    this.#skip()
    let members = this.#take(/\^/y)?.[0] ?? ''
    this.#skip()
    const leading = this.#take(/-+|\]/y)?.[0]
    if (leading) members += spell(leading.charCodeAt(0))
    for (this.#skip(); !this.#take(/\]/y); this.#skip()) {
      if (this.#take(/&&|--|~~/y)) this.#isInexact = true
      else members += this.#take(POSIX_CLASS)?.[0] ?? this.#classPart(depth)
    }
    return members
  }

  #classPart(depth: number): string {
    if (this.#take(/\[/y)) {
      const inner = this.#class(depth + 1)
      this.#isInexact ||= inner.startsWith('^')
      return inner
    }
    const low = this.#member()
    this.#skip()
    if (!this.#take(this.#isVerbose ? /-(?!\s*[-\]])/y : /-(?![-\]])/y)) return spell(low)
    this.#skip()
    const high = this.#member()
    if (typeof low === 'string' || typeof high === 'string' || low > high)
      throw this.#fault('a range must run from one character up to another')
    return `${spell(low)}-${spell(high)}`
  }

  #member(): Member {
    const [, backslash, character] = this.#take(/(\\?)(.)/suy) ?? []
    if (!character) throw this.#fault('a class is not closed')
    if (!backslash && character === '\\') throw this.#fault('it ends in a backslash')
    if (!backslash || /[^\p{L}\d<>\P{ASCII}]/u.test(character)) return character.codePointAt(0) as number
    if (/[dsw]/i.test(character)) return `\\${character}`
    if (/p/i.test(character)) return this.#property(character)
    const digits = HEX_DIGITS.get(character)
    const point = digits ? this.#hex(digits) : CONTROLS.get(character)
    if (point === undefined) throw this.#fault(`Rust has no escape \\${character}`)
    return point
  }

  #hex(digits: number): number {
    const [, braced, plain] = this.#take(new RegExp(`\\{([\\da-f]+)\\}|([\\da-f]{${digits}})`, 'iy')) ?? []
    const point = Number.parseInt(braced ?? plain ?? '', 16)
    if (point < 0xd800 || (point > 0xdfff && point <= 0x10ffff)) return point
    throw this.#fault('an escape names no character')
  }

  /** RE2 is sure to know only the general categories, by their short names. */
  #property(letter: string): string {
    const [, braced, single] = this.#take(/\{([^}]*)\}|(\w)/y) ?? []
    const written = (braced ?? single ?? '').replace(/^.*[=:]/s, '').trim()
    if (!isProperty(written)) throw this.#fault('a Unicode class is unknown')
    this.#isInexact ||= !/^([LMNPSZ][a-z]?)$/.test(braced ?? written)
    return `\\${letter}{${written}}`
  }

  #skip(): void {
    while (this.#isVerbose && this.#take(/\s+|#[^\n]*/y));
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at
    const found = token.exec(this.#text)
    if (found) this.#at = token.lastIndex
    return found
  }

  #fault(reason: string): FormatError {
    return new FormatError(
      `is not a regular expression that StartOS can read: ${reason}, at character ${this.#at}`,
    )
  }
}

function spell(member: Member): string {
  return typeof member === 'string' ? member : `\\x{${member.toString(16)}}`
}

/** Rust takes a name in any case, and JavaScript only as Unicode spells it. */
function isProperty(written: string): boolean {
  const words = written.toLowerCase().split(/[ _-]/)
  const titled = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('_')
  return [written, written.toUpperCase(), titled, `Script=${titled}`].some((name) => {
    try {
      return Boolean(new RegExp(`\\p{${name}}`, 'u'))
    } catch {
      return false
    }
  })
}
