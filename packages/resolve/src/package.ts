import type { Provider, Selector } from './model.js'
import { ABSENT, type Clause, type Values, type Variable } from './search.js'

/** A package's versions, and the translation between them and the search's sets of values. */
export class Package<Version> implements Variable {
  /** Lowest first. */
  readonly versions: readonly Version[]
  /** Every value, absence included. */
  readonly all: Values
  /** The value of the installed version, or none. */
  readonly installed: Values
  readonly clauses: Clause<this>[] = []
  domain: Values
  readonly #ranges = new Map<string, Values>()

  constructor(
    readonly name: string,
    readonly provider: Provider<Version>,
    listed: readonly Version[],
    installed: Version | undefined,
  ) {
    const isSame = (a: Version, b: Version | undefined): boolean =>
      b !== undefined && provider.compare(a, b) === 0
    this.versions = (installed === undefined ? [...listed] : [...listed, installed])
      .sort((a, b) => provider.compare(a, b))
      .filter((version, index, sorted) => !isSame(version, sorted[index - 1]))
    this.all = bitOf(this.versions.length) - 1n
    this.domain = this.all
    this.installed = this.#filter((version) => isSame(version, installed))
  }

  /** Whether every plan that is still possible holds it. */
  get isNeeded(): boolean {
    return !(this.domain & ABSENT)
  }

  select({ range, where }: Selector<Version>): Values {
    const inRange = range === undefined ? this.all ^ ABSENT : this.#inRange(range)
    return where ? inRange & this.#filter(where) : inRange
  }

  /** The version to try next, of a package that is needed. */
  best(prefer: 'highest' | 'lowest'): Values {
    const { domain, installed } = this
    return domain & installed || (prefer === 'lowest' ? domain & -domain : bitOf(highestIndex(domain)))
  }

  versionOf(value: Values): Version {
    return this.versions[highestIndex(value)] as Version
  }

  /** Versions in words, with runs of neighbours shortened: `1.0, 1.2 to 1.9`. */
  format(values: Values): string {
    const has = (index: number): boolean => index >= 0 && Boolean(values & bitOf(index))
    return this.versions
      .map((version, index) => {
        if (!has(index) || (has(index - 1) && has(index + 1))) return ''
        const separator = has(index - 1) && has(index - 2) ? ' to ' : ', '
        return separator + (this.provider.format?.(version) ?? String(version))
      })
      .join('')
      .slice(', '.length)
  }

  #inRange(range: string): Values {
    const values =
      this.#ranges.get(range) ?? this.#filter((version) => this.provider.satisfies(version, range))
    this.#ranges.set(range, values)
    return values
  }

  #filter(test: (version: Version) => boolean): Values {
    const digits = this.versions.reduce((lower, version) => (test(version) ? '1' : '0') + lower, '0')
    return BigInt(`0b${digits}`)
  }
}

const bitOf = (index: number): Values => 2n << BigInt(index)

const highestIndex = (values: Values): number => values.toString(2).length - 2
