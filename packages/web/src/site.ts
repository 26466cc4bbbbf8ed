import type { Directory, Protocol, ReleaseId } from '@registry/core'

export const PAGES_PATH = '/-/ui'

/** A protocol's part of the catalogue. */
export interface Shelf extends Pick<Protocol, 'name' | 'title'> {
  /** Where the public finds the protocol's own routes. */
  readonly path: string
  readonly directory: Directory
}

/** What every page needs to know. */
export interface Site {
  readonly title: string
  /** Where the public finds the registry, without a closing slash. */
  readonly path: string
  readonly shelves: readonly Shelf[]
}

export type Order = 'name' | 'newest'

/** What a list shows. */
export interface Listing {
  /** Without one, all of them. */
  readonly shelf?: Shelf | undefined
  readonly query?: string
  /** The id of one of the shelf's categories. */
  readonly category?: string | undefined
  readonly order?: Order
  readonly page?: number
}

export function listLink(site: Site, { shelf, query, category, order, page = 1 }: Listing = {}): string {
  const path = `${site.path}${PAGES_PATH}${shelf ? `/${shelf.name}` : ''}`
  return withQuery(path, {
    q: query,
    category,
    sort: order === 'newest' ? order : undefined,
    page: page > 1 ? String(page) : undefined,
  })
}

export function packageLink(
  site: Site,
  shelf: Shelf,
  { name, version, variant }: Pick<ReleaseId, 'name'> & Partial<ReleaseId>,
): string {
  return withQuery(`${listLink(site, { shelf })}/${encodeURIComponent(name)}`, { version, variant })
}

/** The scheme and host that the visitor sees. They are only ever shown to that visitor, so a proxy's word will do. */
export function originOf({ url, headers }: Request): string {
  const { protocol, host } = new URL(url)
  const forwarded = (name: string): string | undefined =>
    headers.get(`x-forwarded-${name}`)?.split(',')[0]?.trim()
  return `${forwarded('proto') || protocol.slice(0, -1)}://${forwarded('host') || host}`
}

function withQuery(path: string, values: Record<string, string | undefined>): string {
  const query = new URLSearchParams()
  for (const [name, value] of Object.entries(values)) if (value) query.set(name, value)
  return query.size > 0 ? `${path}?${query}` : path
}
