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

  /** One loop over local variables, since sorting and picking spend nearly all their time here. */
  version(): Version {
    const text = this.#text
    let position = this.#position
    let parts = 0
    let major = 0
    let minor = 0
    let patch = 0
    for (; ; position++) {
      const start = position
      let value = 0
      let code = codeAt(text, position)
      for (; isDigit(code); code = codeAt(text, ++position)) value = value * 10 + (code - DIGIT_0)
      if (position === start) this.#fail('a number', start)
      if (value > Number.MAX_SAFE_INTEGER) this.#fail('a number below 2^53', start)
      if (++parts === 1) major = value
      else if (parts === 2) minor = value
      else if (parts === 3) patch = value
      if (parts < 4 && code === DOT && codeAt(text, position + 1) !== X) continue
      this.#position = position
      this.#parts = parts
      return { major, minor, patch, revision: parts === 4 ? value : 0 }
    }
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

  #peek(): number {
    return codeAt(this.#text, this.#position)
  }

  #fail(expected: string, position = this.#position): never {
    throw new EmverSyntaxError(this.#text, position, expected)
  }
}

/** Reading past the end would give NaN, and with it slower code for every character. */
function codeAt(text: string, position: number): number {
  return position < text.length ? text.charCodeAt(position) : END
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
