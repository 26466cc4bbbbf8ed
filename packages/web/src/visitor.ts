import { pause } from '@registry/bytes'
import { type HandlerOptions, type PackageSummary, RegistryError, tokenOf } from '@registry/core'
import type { Shelf } from './site.js'

/** The part of a search's results that a page shows. */
export interface Results {
  /** How many packages match on each shelf that the visitor may look at. */
  readonly totals: ReadonlyMap<Shelf, number>
  readonly hits: readonly { shelf: Shelf; summary: PackageSummary }[]
}

interface Window {
  readonly offset: number
  readonly limit: number
}

/** The catalogue as one request may see it: exactly what the protocols' own routes would let it read. */
export class Visitor {
  constructor(
    readonly request: Request,
    readonly options: Pick<HandlerOptions, 'authorize' | 'privateReads'>,
  ) {}

  /** Searches every shelf, as one list. With `only`, the others are just counted. */
  async search(
    shelves: readonly Shelf[],
    only: Shelf | undefined,
    query: string,
    window: Window,
  ): Promise<Results> {
    const totals = new Map<Shelf, number>()
    const hits: Results['hits'][number][] = []
    let { offset } = window
    for (const shelf of shelves) {
      const isShown = shelf === (only ?? shelf)
      const found = await this.#searchShelf(shelf, query, {
        offset,
        limit: isShown ? window.limit - hits.length : 0,
      })
      if (!found) continue
      totals.set(shelf, found.total)
      hits.push(...found.packages.map((summary) => ({ shelf, summary })))
      if (isShown) offset = Math.max(offset - found.total, 0)
    }
    if (only ? !totals.has(only) : totals.size === 0 && shelves.length > 0) throw refusal(false)
    return { totals, hits }
  }

  /** Refuses alike whether or not the package exists. */
  async requireRead(shelf: Shelf, name: string): Promise<void> {
    const verdict = await this.#ask(shelf, name)
    if (verdict !== true) throw refusal(verdict)
  }

  async mayRead(shelf: Shelf, name: string): Promise<boolean> {
    return (await this.#ask(shelf, name)) === true
  }

  async #searchShelf(
    shelf: Shelf,
    query: string,
    { offset, limit }: Window,
  ): Promise<{ total: number; packages: PackageSummary[] } | undefined> {
    const verdict = await this.#ask(shelf, undefined)
    if (verdict === true) return shelf.directory.search(query, { offset, limit })
    if (verdict !== 'forbidden') return undefined
    // The token is good, but not for every package.
    const { packages } = await shelf.directory.search(query, { offset: 0, limit: Number.MAX_SAFE_INTEGER })
    const readable: PackageSummary[] = []
    for (const summary of packages) {
      await pause()
      if (await this.mayRead(shelf, summary.name)) readable.push(summary)
    }
    return { total: readable.length, packages: readable.slice(offset, offset + limit) }
  }

  async #ask({ name: protocol }: Shelf, name: string | undefined): Promise<boolean | 'forbidden'> {
    const { request, options } = this
    if (!options.privateReads) return true
    const token = tokenOf(request, 'read')
    return (await options.authorize?.({ request, token, protocol, action: 'read', name })) ?? false
  }
}

function refusal(verdict: false | 'forbidden'): RegistryError {
  return verdict === 'forbidden'
    ? new RegistryError('forbidden', 'Your token does not allow reading this package')
    : new RegistryError(
        'unauthorized',
        'Reload this page and log in with any user name, and a token as the password',
      )
}
