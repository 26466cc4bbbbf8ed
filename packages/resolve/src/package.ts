import type { Provider, Selector } from './model.js'
import { ABSENT, type Clause, type Values, type Variable } from './search.js'
import { showVersion } from './show.js'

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
    this.installed = installed === undefined ? 0n : this.#filter((version) => isSame(version, installed))
  }

  /** Whether every plan that is still possible holds it. */
  get isNeeded(): boolean {
    return !(this.domain & ABSENT)
  }

  select({ range, where }: Selector<Version>): Values {
    const inRange = range === undefined ? this.all ^ ABSENT : this.#inRange(range)
    return where ? inRange & this.#filter((version) => where(version)) : inRange
  }

  /** Whether a range has been selected before, and held no version. */
  isKnownToLack(range: string | undefined): boolean {
    return range !== undefined && this.#ranges.get(range) === 0n
  }

  /** The version to try next, of a package that is needed. */
  best(prefer: 'highest' | 'lowest'): Values {
    const { domain, installed } = this
    return domain & installed || (prefer === 'lowest' ? domain & -domain : bitOf(highestIndex(domain)))
  }

  versionOf(value: Values): Version {
    return this.versions[highestIndex(value)] as Version
  }

  /** The indexes of the versions that are still possible, lowest first. */
  candidates(): number[] {
    const digits = this.domain.toString(2)
    const indexes: number[] = []
    for (let index = 0; index < digits.length - 1; index++) {
      if (digits[digits.length - 2 - index] === '1') indexes.push(index)
    }
    return indexes
  }

  valuesOf(indexes: ReadonlySet<number>): Values {
    return this.#filter((_, index) => indexes.has(index))
  }

  /** Versions in words, with runs of neighbours shortened: `1.0, 1.2 to 1.9`. */
  format(indexes: ReadonlySet<number>): string {
    return [...indexes]
      .filter((index) => !indexes.has(index - 1) || !indexes.has(index + 1))
      .sort((a, b) => a - b)
      .map((index) => {
        const version = this.versions[index] as Version
        const separator = indexes.has(index - 1) && indexes.has(index - 2) ? ' to ' : ', '
        return separator + (this.provider.format?.(version) ?? showVersion(version))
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

  #filter(test: (version: Version, index: number) => boolean): Values {
    const digits = this.versions.map((version, index) => (test(version, index) ? '1' : '0'))
    return BigInt(`0b${digits.reverse().join('')}0`)
  }
}

export const bitOf = (index: number): Values => 2n << BigInt(index)

export const highestIndex = (values: Values): number => values.toString(2).length - 2
