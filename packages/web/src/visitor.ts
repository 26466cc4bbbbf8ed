import { pause } from '@registry/bytes'
import {
  type Category,
  type DirectoryQuery,
  type HandlerOptions,
  type PackageSummary,
  RegistryError,
  tokenOf,
} from '@registry/core'
import { languagesOf } from './languages.js'
import type { Shelf } from './site.js'

/** The catalogue as one request may see it: exactly what the protocols' own routes would let it read. */
export class Visitor {
  readonly languages: readonly string[]

  constructor(
    readonly request: Request,
    readonly options: Pick<HandlerOptions, 'authorize' | 'privateReads'>,
  ) {
    this.languages = languagesOf(request.headers.get('accept-language'))
  }

  /** Gives nothing if the visitor may not look at the shelf at all. */
  async search(
    shelf: Shelf,
    query: string,
    page: DirectoryQuery,
  ): Promise<{ total: number; packages: PackageSummary[] } | undefined> {
    const wanted = { ...page, languages: this.languages }
    const verdict = await this.#ask(shelf, undefined)
    if (verdict === true) return shelf.directory.search(query, wanted)
    if (verdict !== 'forbidden') return undefined
    // The token is good, but not for every package.
    const all = await shelf.directory.search(query, { ...wanted, offset: 0, limit: Number.MAX_SAFE_INTEGER })
    const readable = await this.#readable(shelf, all.packages, ({ name }) => name)
    return { total: readable.length, packages: readable.slice(page.offset, page.offset + page.limit) }
  }

  /** They belong to the whole repository, so a token for some packages sees none. */
  async categories(shelf: Shelf): Promise<readonly Category[]> {
    if ((await this.#ask(shelf, undefined)) !== true) return []
    return (await shelf.directory.categories?.(this.languages)) ?? []
  }

  async dependants(shelf: Shelf, name: string): Promise<string[]> {
    return this.#readable(shelf, (await shelf.directory.dependants?.(name)) ?? [], (dependant) => dependant)
  }

  /** Those of some packages that have a page which the visitor may see. */
  async linkable(shelf: Shelf, names: readonly string[]): Promise<Set<string>> {
    const linked = new Set<string>()
    for (const name of await this.#readable(shelf, names, (name) => name)) {
      if (await shelf.directory.describe(name)) linked.add(name)
      await pause()
    }
    return linked
  }

  /** Refuses alike whether or not the package exists. */
  async requireRead(shelf: Shelf, name: string): Promise<void> {
    const verdict = await this.#ask(shelf, name)
    if (verdict !== true) throw refusal(verdict)
  }

  async #readable<T>(shelf: Shelf, items: readonly T[], nameOf: (item: T) => string): Promise<T[]> {
    if (!this.options.privateReads) return [...items]
    const readable: T[] = []
    for (const item of items) {
      await pause()
      if ((await this.#ask(shelf, nameOf(item))) === true) readable.push(item)
    }
    return readable
  }

  async #ask({ name: protocol }: Shelf, name: string | undefined): Promise<boolean | 'forbidden'> {
    const { request, options } = this
    if (!options.privateReads) return true
    const token = tokenOf(request, 'read')
    return (await options.authorize?.({ request, token, protocol, action: 'read', name })) ?? false
  }
}

export function refusal(verdict: false | 'forbidden'): RegistryError {
  return verdict === 'forbidden'
    ? new RegistryError('forbidden', 'Your token does not allow reading this package')
    : new RegistryError(
        'unauthorized',
        'Reload this page and log in with any user name, and a token as the password',
      )
}
