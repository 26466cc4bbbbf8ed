import { type BareVersion, type Version, ZERO } from './model.js'

/** Text that is not a version, or not a range. */
export class ExverSyntaxError extends SyntaxError {
  /** Always `ExverSyntaxError`. */
  override readonly name = 'ExverSyntaxError'
  /** The text that was refused. */
  readonly input: string
  /** Where in the text the fault is, counted from 0. */
  readonly position: number

  /** Describes what was `expected` at `position` of `input`. */
  constructor(input: string, position: number, expected: string) {
    const shown = JSON.stringify(input.length > 80 ? `${input.slice(0, 80)}...` : input)
    super(`Expected ${expected} at position ${position} of ${shown}`)
    this.input = input
    this.position = position
  }
}

const FLAVOR = /[a-z]*/y
const SEGMENT = /[0-9A-Za-z-]*/y
const DIGITS = /^\d+$/
const DIGIT_0 = 48

/**
 * Reads versions, and the characters around them:
 *
 *     version = ["#" flavor ":"] half ":" half
 *     half    = number ("." number)* ["-" segment ("." segment)*]
 */
export class Scanner {
  readonly #text: string
  position = 0

  constructor(text: string) {
    this.#text = text
  }

  /** Passes `value` on if the whole text was read. */
  finish<T>(value: T): T {
    return this.peek() === '' ? value : this.fail('the end')
  }

  version(): Version {
    const flavor = this.flavorPrefix()
    const upstream = this.half()
    if (!this.take(':')) this.fail(`":" and the packager's revision`)
    return { flavor, upstream, downstream: this.half() }
  }

  /** A version in a range, which may leave out its downstream half. */
  bound(flavor = this.flavorPrefix()): Version {
    return { flavor, upstream: this.half(), downstream: this.take(':') ? this.half() : ZERO }
  }

  flavor(): string {
    return this.#match(FLAVOR)
  }

  flavorPrefix(): string {
    if (!this.take('#')) return ''
    const flavor = this.flavor()
    return this.take(':') ? flavor : this.fail('a lower-case letter or ":"')
  }

  half(): BareVersion {
    const numbers = [this.number()]
    while (this.take('.')) numbers.push(this.number())
    const prerelease: (string | number)[] = []
    if (this.take('-')) {
      do prerelease.push(this.#segment())
      while (this.take('.'))
    }
    return { numbers, prerelease }
  }

  number(): number {
    const text = this.#text
    const start = this.position
    let position = start
    let value = 0
    for (; position < text.length; position++) {
      const digit = text.charCodeAt(position) - DIGIT_0
      if (digit < 0 || digit > 9) break
      value = value * 10 + digit
    }
    if (position === start) this.fail('a number')
    if (value > Number.MAX_SAFE_INTEGER) this.fail('a number below 2^53')
    this.position = position
    return value
  }

  #segment(): string | number {
    const start = this.position
    const segment = this.#match(SEGMENT)
    if (segment === '') this.fail('a prerelease of letters, digits or hyphens')
    if (!DIGITS.test(segment)) return segment
    this.position = start
    if (segment.length > 1 && segment.startsWith('0')) this.fail('a number with no leading zero')
    return this.number()
  }

  #match(pattern: RegExp): string {
    const start = this.position
    pattern.lastIndex = start
    pattern.test(this.#text)
    this.position = pattern.lastIndex
    return this.#text.slice(start, this.position)
  }

  /** Goes past any white space, and gives the character after it. */
  skipSpace(): string {
    for (; ; this.position++) {
      const next = this.peek()
      if (next !== ' ' && next !== '\t' && next !== '\n' && next !== '\r') return next
    }
  }

  take(character: string): boolean {
    if (this.peek() !== character) return false
    this.position++
    return true
  }

  /** The empty string at the end. */
  peek(ahead = 0): string {
    const position = this.position + ahead
    return position < this.#text.length ? this.#text.charAt(position) : ''
  }

  fail(expected: string): never {
    throw new ExverSyntaxError(this.#text, this.position, expected)
  }
}
