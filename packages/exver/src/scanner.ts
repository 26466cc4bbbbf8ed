import { type BareVersion, STABLE, type Version, ZERO } from './model.js'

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
const NUMBER = /\d*/y
const SEGMENT = /[0-9A-Za-z-]*/y
const DIGITS = /^\d+$/
const HYPHEN = 45
const DOT = 46
const DIGIT_0 = 48
const DIGIT_9 = 57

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

  /** Matching spends most of its time here, so the usual halves are read in one loop over local variables. */
  half(): BareVersion {
    const text = this.#text
    let position = this.position
    let count = 0
    let first = 0
    let second = 0
    let value: number
    let code: number
    do {
      this.position = position
      value = 0
      for (code = codeAt(text, position); isDigit(code); code = codeAt(text, ++position))
        value = value * 10 + (code - DIGIT_0)
      if (position === this.position) this.fail('a number')
      if (value > Number.MAX_SAFE_INTEGER) this.fail('a number below 2^53')
      if (++count === 1) first = value
      else if (count === 2) second = value
      this.position = position++
    } while (code === DOT && count < 3)
    // An array that grows costs several times what a literal does.
    const numbers = count === 1 ? [first] : count === 2 ? [first, second] : [first, second, value]
    return code === DOT || code === HYPHEN ? this.#longHalf(numbers) : { numbers, prerelease: STABLE }
  }

  #longHalf(numbers: number[]): BareVersion {
    while (this.take('.')) numbers.push(this.number())
    if (!this.take('-')) return { numbers, prerelease: STABLE }
    const prerelease = [this.#segment()]
    while (this.take('.')) prerelease.push(this.#segment())
    return { numbers, prerelease }
  }

  number(): number {
    const start = this.position
    const digits = this.#match(NUMBER)
    const value = Number(digits)
    if (digits !== '' && value <= Number.MAX_SAFE_INTEGER) return value
    this.position = start
    return this.fail(digits ? 'a number below 2^53' : 'a number')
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
    if (codeAt(this.#text, this.position) !== character.charCodeAt(0)) return false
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

/** Reading past the end would give NaN, and with it slower code for every character. */
export function codeAt(text: string, position: number): number {
  return position < text.length ? text.charCodeAt(position) : -1
}

function isDigit(code: number): boolean {
  return code >= DIGIT_0 && code <= DIGIT_9
}
