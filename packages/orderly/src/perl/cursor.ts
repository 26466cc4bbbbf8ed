/** A part of a pattern that is malformed, or that JavaScript cannot match as Perl does. */
export class PatternError extends SyntaxError {
  constructor(
    readonly offset: number,
    readonly expected: string,
  ) {
    super(`Expected ${expected} at position ${offset} of a pattern`)
  }
}

/** A position in a pattern. */
export class Cursor {
  offset = 0
  /** Where the part that is being read began, which is where its faults are reported. */
  start = 0

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.offset === this.text.length
  }

  /** Takes what a sticky pattern matches, if that comes next. */
  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset
    const match = token.exec(this.text)
    if (match) this.offset = token.lastIndex
    return match
  }

  /** Takes one code point. */
  next(): number {
    const character = this.take(/./suy)?.[0] ?? this.fail('a character after the backslash')
    return character.codePointAt(0) as number
  }

  fail(expected: string, offset = this.start): never {
    throw new PatternError(offset, expected)
  }

  unsupported(what: string): never {
    return this.fail(`a regular expression that JavaScript can compile (it has no ${what})`)
  }
}
