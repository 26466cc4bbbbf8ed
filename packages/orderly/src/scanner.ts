/** Text that is not an Orderly schema. */
export class OrderlySyntaxError extends SyntaxError {
  /** Always `OrderlySyntaxError`. */
  override readonly name = 'OrderlySyntaxError'
  /** The line of the fault, from 1. */
  readonly line: number
  /** Its column, from 1. */
  readonly column: number
  /** What should have stood there. */
  readonly expected: string

  /** Describes what was `expected` at `offset` of `text`. */
  constructor(text: string, offset: number, expected: string) {
    const lines = text.slice(0, offset).split(/\r\n?|\n/)
    const column = [...(lines.at(-1) ?? '')].length + 1
    const found = /^(?:[\w.-]{1,30}|.)/su.exec(text.slice(offset))?.[0]
    super(`Expected ${expected} at line ${lines.length}, column ${column}, but found ${describe(found)}`)
    this.line = lines.length
    this.column = column
    this.expected = expected
  }
}

/** Characters that an editor does not show, such as a no-break space, are given by their code. */
function describe(found: string | undefined): string {
  if (found === undefined) return 'the end of the text'
  if (!/[\p{C}\p{Z}]/u.test(found)) return JSON.stringify(found)
  return `U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
}

const SPACE = /[ \t\r\n\v\f]*/y
const COMMENT = /(?:#+|\/\/+) ?([^\r\n]*)/y

interface Comment {
  readonly text: string
  /** Whether it follows a token on the same line. */
  readonly trails: boolean
}

/** A position in a text, always at the start of a token. It collects the comments that it passes. */
export class Scanner {
  offset = 0
  readonly #text: string
  readonly #maxDepth: number
  #depth = 0
  #comments: Comment[] = []

  constructor(text: string, maxDepth: number) {
    this.#text = text
    this.#maxDepth = maxDepth
    this.#advance(0)
  }

  get atEnd(): boolean {
    return this.offset === this.#text.length
  }

  sees(symbol: string): boolean {
    return this.#text.startsWith(symbol, this.offset)
  }

  /** Takes a symbol, or what a sticky pattern matches, if that comes next. */
  take(token: string | RegExp): string | undefined {
    const text = typeof token === 'string' ? this.sees(token) && token : this.#match(token)?.[0]
    if (!text) return undefined
    this.#advance(text.length)
    return text
  }

  expect(symbol: string, expected = `"${symbol}"`): void {
    if (!this.take(symbol)) this.fail(expected)
  }

  fail(expected: string, offset = this.offset): never {
    throw new OrderlySyntaxError(this.#text, offset, expected)
  }

  /** Reads something that contains other things, within the limit on depth. */
  nested<T>(read: () => T): T {
    if (++this.#depth > this.#maxDepth) this.fail(`nesting of at most ${this.#maxDepth} levels`)
    const result = read()
    this.#depth--
    return result
  }

  /** Hands over the comments passed so far, or only those that share a line with a token. */
  takeComments(which: 'all' | 'trailing'): string[] {
    const isTaken = ({ trails }: Comment): boolean => trails || which === 'all'
    const taken = this.#comments.filter(isTaken)
    this.#comments = this.#comments.filter((comment) => !isTaken(comment))
    return taken.map(({ text }) => text)
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset
    return pattern.exec(this.#text)
  }

  #advance(length: number): void {
    this.offset += length
    for (;;) {
      const space = this.#match(SPACE)?.[0] ?? ''
      this.offset += space.length
      const comment = this.#match(COMMENT)
      if (!comment) return
      this.offset += comment[0].length
      this.#comments.push({ text: comment[1]?.trimEnd() ?? '', trails: length > 0 && !/[\r\n]/.test(space) })
    }
  }
}
