import { literal, readCharacter, readQuoted } from './characters.js'
import { Cursor } from './cursor.js'

const ASSERTIONS: Record<string, string> = {
  '^': '^',
  // Perl's also matches before a final line break, which would let "1.0\n" pass for a version.
  $: '$',
  '\\A': '^',
  '\\z': '$',
  '\\Z': '(?=\\n?$)',
  '\\b': '\\b',
  '\\B': '\\B',
}

const LINE_BREAK = '(?:\\r\\n|(?!\\r\\n)[\\n-\\r\\x85\\u2028\\u2029])'

interface Group {
  readonly start: number
  /** As JavaScript writes it. */
  readonly opening: string
  readonly number: number | undefined
  /** How many captures were certain when it opened. */
  readonly certainBefore: number
  hasAlternatives: boolean
}

/**
 * Turns a Perl pattern into one for JavaScript's `u` mode that matches the same texts.
 *
 * @throws PatternError at the first part that is malformed, or has no translation.
 */
export function translatePattern(pattern: string): string {
  return new Translation(pattern).run()
}

class Translation {
  readonly #cursor: Cursor
  readonly #groups: Group[] = []
  readonly #numbers = new Map<string, number>()
  #captures = 0
  /**
   * The captures that have matched exactly once, whichever way the match has come. A reference to any other
   * can fail in Perl where it matches the empty text in JavaScript.
   */
  readonly #certain: number[] = []
  /** If the last part may be repeated, how many captures were certain before it. */
  #repeatable: number | undefined

  constructor(pattern: string) {
    this.#cursor = new Cursor(pattern)
  }

  run(): string {
    const cursor = this.#cursor
    let source = ''
    while (!cursor.atEnd) {
      cursor.start = cursor.offset
      if (!cursor.take(/\(\?#[^)]*\)/y)) source += this.#quantifier() ?? this.#structure() ?? this.#atom()
    }
    const unclosed = this.#groups.at(-1)
    return unclosed ? cursor.fail('a group with a closing ")"', unclosed.start) : source
  }

  #quantifier(): string | undefined {
    const cursor = this.#cursor
    const match = cursor.take(/(?:[*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y)
    if (!match) {
      // Perl reads these as counts from 5.34 on, and as text before that.
      return cursor.take(/\{(?=[ \t,]*\d)[\d \t,]*\}/y) ? cursor.fail('a count such as {0,3}') : undefined
    }
    const [quantifier, min, max, mode] = match
    if (mode === '+') cursor.unsupported('possessive quantifiers')
    if (max && Number(max) < Number(min)) cursor.fail('a count that goes from low to high')
    this.#certain.length = this.#repeatable ?? cursor.fail('something to repeat')
    this.#repeatable = undefined
    return quantifier
  }

  #structure(): string | undefined {
    const token = this.#cursor.take(/[()|^$]|\\[AzZ]|\\[bB](?!\{)/y)?.[0]
    if (!token) return undefined
    this.#repeatable = undefined
    if (token === '(') return this.#open()
    if (token === ')') return this.#close()
    if (token !== '|') return ASSERTIONS[token]
    const group = this.#groups.at(-1)
    if (group) group.hasAlternatives = true
    this.#certain.length = group?.certainBefore ?? 0
    return token
  }

  #open(): string {
    const cursor = this.#cursor
    const kind = cursor.take(/\?(?::|<?[=!])/y)?.[0] ?? ''
    const name = kind ? undefined : cursor.take(/\?(?:P?<|')([A-Za-z_]\w*)[>']/y)?.[1]
    if (!kind && !name && cursor.take(/[?*]/y)) cursor.unsupported('flags or groups of this kind')
    const number = kind ? undefined : ++this.#captures
    if (name && this.#numbers.has(name)) cursor.unsupported('two groups of one name')
    if (name) this.#numbers.set(name, this.#captures)
    const opening = `(${kind}`
    const certainBefore = this.#certain.length
    this.#groups.push({ start: cursor.start, opening, number, certainBefore, hasAlternatives: false })
    return opening
  }

  #close(): string {
    const { opening, number, certainBefore, hasAlternatives } =
      this.#groups.pop() ?? this.#cursor.fail('a "(" before this ")"')
    if (hasAlternatives || /[!<]/.test(opening)) this.#certain.length = certainBefore
    if (number) this.#certain.push(number)
    if (!/[=!]/.test(opening)) this.#repeatable = certainBefore
    return ')'
  }

  #atom(): string {
    const cursor = this.#cursor
    const quoted = readQuoted(cursor)
    if (quoted?.length !== 0) this.#repeatable = this.#certain.length
    if (quoted) return quoted.map((code) => literal(code)).join('')
    if (cursor.take(/\.|\\N(?!\{\D)/y)) return '[^\\n]'
    if (cursor.take(/\\R/y)) return LINE_BREAK
    if (cursor.take(/\\b/y)) cursor.unsupported('\\b{…}')
    return this.#reference() ?? readCharacter(cursor)
  }

  #reference(): string | undefined {
    const match = this.#cursor.take(/\\(?:([1-9]\d*)|g(-?\d+)|[gk]\{([-\w]+)\}|k[<'](\w+)[>'])/y)
    if (!match) return undefined
    const target = match[1] ?? match[2] ?? match[3] ?? match[4] ?? ''
    const number =
      this.#numbers.get(target) ?? Number(target) + (target.startsWith('-') ? this.#captures + 1 : 0)
    // JavaScript matches what lies behind from right to left.
    if (this.#certain.includes(number) && !this.#groups.some(({ opening }) => opening.includes('<')))
      return `(?:\\${number})`
    return this.#cursor.fail('a reference to an earlier group that always matches once')
  }
}
