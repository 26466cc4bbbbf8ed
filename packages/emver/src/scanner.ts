import { above, comparison, join, type Operator, type Range, type Version } from './model.js'

/** Text that is not a version, or not a range. */
export class EmverSyntaxError extends SyntaxError {
  /** Always `EmverSyntaxError`. */
  override readonly name = 'EmverSyntaxError'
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

const END = -1
const TAB = 9
const SPACE = 32
const BANG = 33
const OPEN = 40
const CLOSE = 41
const STAR = 42
const HYPHEN = 45
const DOT = 46
const DIGIT_0 = 48
const DIGIT_9 = 57
const LESS = 60
const EQUALS = 61
const GREATER = 62
const CARET = 94
const X = 120
const BAR = 124
const TILDE = 126

/**
 * Recursive descent over character codes, in one pass:
 *
 *     range   = product ("||" product)*
 *     product = term (space term)*
 *     term    = "(" range ")" | "*" | "!" | (operator | "^" | "~") version
 *             | version ".x" | version "-" version | version
 *     version = number ("." number){0,3}
 */
export class Scanner {
  readonly #text: string
  #position = 0
  /** How many numbers the last version spelled out, on which `~` and `.x` depend. */
  #parts = 0

  constructor(text: string) {
    this.#text = text
  }

  /** Passes `value` on if the whole text was read. */
  finish<T>(value: T): T {
    return this.#peek() === END ? value : this.#fail('the end')
  }

  version(): Version {
    this.#parts = 1
    return { major: this.#number(), minor: this.#part(), patch: this.#part(), revision: this.#part() }
  }

  range(depthLeft: number): Range {
    const first = this.#product(depthLeft)
    if (this.#peek() !== BAR) return first
    const products = [first]
    while (this.#take(BAR)) {
      if (!this.#take(BAR)) this.#fail('"||"')
      products.push(this.#product(depthLeft))
    }
    return join('any', products)
  }

  #product(depthLeft: number): Range {
    this.#skipSpace()
    const first = this.#term(depthLeft)
    if (!this.#hasNextTerm()) return first
    const terms = [first]
    do terms.push(this.#term(depthLeft))
    while (this.#hasNextTerm())
    return join('all', terms)
  }

  #hasNextTerm(): boolean {
    if (!this.#skipSpace()) return false
    const code = this.#peek()
    return code !== END && code !== BAR && code !== CLOSE
  }

  #term(depthLeft: number): Range {
    const code = this.#peek()
    if (isDigit(code)) return this.#bareTerm()
    this.#position++
    switch (code) {
      case GREATER:
        return this.#comparison(this.#take(EQUALS) ? '>=' : '>')
      case LESS:
        return this.#comparison(this.#take(EQUALS) ? '<=' : '<')
      case EQUALS:
        return this.#comparison('=')
      case BANG:
        return this.#take(EQUALS) ? this.#comparison('!=') : { kind: 'any', ranges: [] }
      case STAR:
        return { kind: 'all', ranges: [] }
      case CARET:
        return caret(this.#operand())
      case TILDE:
        return sharing(this.#operand(), this.#parts > 2 ? this.#parts - 1 : this.#parts)
      case OPEN: {
        if (depthLeft <= 0) this.#fail('fewer nested parentheses')
        const range = this.range(depthLeft - 1)
        return this.#take(CLOSE) ? range : this.#fail('")"')
      }
      default:
        this.#position--
        return this.#fail('a version or an operator')
    }
  }

  #bareTerm(): Range {
    const version = this.version()
    if (this.#parts < 4 && this.#take(DOT)) {
      return this.#take(X) ? sharing(version, this.#parts) : this.#fail('a number or "x"')
    }
    const end = this.#position
    this.#skipSpace()
    if (this.#take(HYPHEN))
      return { kind: 'all', ranges: [comparison('>=', version), this.#comparison('<=')] }
    this.#position = end
    return comparison('=', version)
  }

  #comparison(operator: Operator): Range {
    return comparison(operator, this.#operand())
  }

  #operand(): Version {
    this.#skipSpace()
    return this.version()
  }

  /** The next `.number`, or 0. */
  #part(): number {
    if (this.#peek() !== DOT || this.#peek(1) === X) return 0
    this.#position++
    this.#parts++
    return this.#number()
  }

  #number(): number {
    const start = this.#position
    let value = 0
    for (let code = this.#peek(); isDigit(code); code = this.#peek()) {
      value = value * 10 + (code - DIGIT_0)
      this.#position++
    }
    if (this.#position === start) this.#fail('a number')
    if (value > Number.MAX_SAFE_INTEGER) throw new EmverSyntaxError(this.#text, start, 'a number below 2^53')
    return value
  }

  #skipSpace(): boolean {
    const start = this.#position
    for (let code = this.#peek(); code === SPACE || code === TAB; code = this.#peek()) this.#position++
    return this.#position > start
  }

  #take(code: number): boolean {
    if (this.#peek() !== code) return false
    this.#position++
    return true
  }

  // Reading past the end would give NaN, and with it slower code for every character.
  #peek(ahead = 0): number {
    const index = this.#position + ahead
    return index < this.#text.length ? this.#text.charCodeAt(index) : END
  }

  #fail(expected: string): never {
    throw new EmverSyntaxError(this.#text, this.#position, expected)
  }
}

function isDigit(code: number): boolean {
  return code >= DIGIT_0 && code <= DIGIT_9
}

/** From `version` up, for as long as the first `parts` numbers stay the same. */
function sharing(version: Version, parts: number): Range {
  const limit = above(version, parts)
  const from = comparison('>=', version)
  return limit ? { kind: 'all', ranges: [from, comparison('<', limit)] } : from
}

function caret(version: Version): Range {
  const parts = version.major ? 1 : version.minor ? 2 : version.patch ? 3 : 0
  return parts ? sharing(version, parts) : comparison('=', version)
}
