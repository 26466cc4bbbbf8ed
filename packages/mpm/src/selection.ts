import { parseWith } from '@registry/bytes'
import { type Commit, integerParameter, RegistryError, type RouteContext } from '@registry/core'
import type { Entry } from './change-log.js'
import { secondOf } from './clock.js'
import {
  COORDINATES,
  isAll,
  matches,
  type PackageFilter,
  type PackageKey,
  platformSchema,
  sideSchema,
} from './coordinates.js'
import type { MpmRepository } from './repository.js'

/** Which packages a request asks for. */
export interface Selection {
  readonly filter: PackageFilter
  /** Only those changed in this second or later. */
  readonly after: number
  /** Only those changed by a later commit. It wins over `after`. */
  readonly cursor?: Commit | undefined
  /** Only those that provide this interface. */
  readonly provides?: string | undefined
}

type Context = RouteContext<unknown>

/** The coordinates in the path below `/packages`. */
export function filterOf(context: Context): PackageFilter {
  const [Arch, platform, side, ID, Version] = segmentsOf(context).map((text) =>
    isAll(text) ? undefined : text,
  )
  return {
    Arch,
    Platform: parseWith(platformSchema.optional(), platform, 'Invalid Platform'),
    Side: parseWith(sideSchema.optional(), side, 'Invalid Side'),
    ID,
    Version,
  }
}

/** Whether the path names one package, of a platform or a side that does not exist. */
export function isUnknownKey(context: Context): boolean {
  const segments = segmentsOf(context)
  const [, platform, side] = segments
  if (segments.length < COORDINATES.length || segments.some(isAll)) return false
  return !platformSchema.safeParse(platform).success || !sideSchema.safeParse(side).success
}

function segmentsOf({ request, rest }: Context): readonly string[] {
  const { pathname } = new URL(request.url)
  // The router skips empty segments, which here would move a coordinate into another's place.
  const hasGap = pathname
    .replace(/\/+$/, '')
    .split('/')
    .slice(-1 - rest.length)
    .includes('')
  if (hasGap || rest.length > COORDINATES.length) {
    throw new RegistryError('not_found', `There is no route ${pathname}`)
  }
  return rest
}

export function isKey(filter: PackageFilter): filter is PackageKey {
  return COORDINATES.every((name) => filter[name] !== undefined)
}

/** The package that a request below `/packages` concerns, for the authoriser. */
export function subject({ rest }: Context): string | undefined {
  const id = rest[COORDINATES.indexOf('ID')]
  return id === undefined || isAll(id) ? undefined : id
}

/** The query parameter `name`, in any case. */
export function parameter({ query }: Context, name: string): string | undefined {
  return [...query].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1]
}

/** `After`, under any of the three names that it has had. */
export function afterOf(context: Context): number {
  for (const name of ['After', 'LastSync', 'updatedAfter']) {
    const text = parameter(context, name)
    if (text !== undefined) return integerParameter(new URLSearchParams({ [name]: text }), name) as number
  }
  return 0
}

export function formatCursor({ sequence, time }: Commit): string {
  return `${sequence}-${time}`
}

export function cursorOf(context: Context): Commit | undefined {
  const text = parameter(context, 'Cursor')
  if (text === undefined) return undefined
  const [, sequence, time] = /^(\d{1,15})-(\d{1,15})$/.exec(text) ?? []
  if (!sequence) throw new RegistryError('bad_request', 'Invalid Cursor: send the Data.Cursor of a listing')
  return { sequence: Number(sequence), time: Number(time) }
}

/** The entries that a selection matches, in no order. Changes include deletions and yanks. */
export function select(repository: MpmRepository, selection: Selection): Entry[] {
  const { filter, provides } = selection
  // What a deleted package provided is no longer known, so its removal is reported to all.
  const isWanted = (entry: Entry): boolean =>
    matches(entry, filter) &&
    (provides === undefined || !entry.release || Boolean(entry.release.meta.provides?.includes(provides)))
  return candidates(repository, selection).filter(isWanted)
}

export function isListed({ release }: Entry): boolean {
  return release?.status === 'listed'
}

function candidates({ index }: MpmRepository, { filter, after, cursor, provides }: Selection): Entry[] {
  if (!cursor && after === 0) return index.candidates(filter, provides).filter(isListed)
  const isNew = ({ sequence, time }: Commit): boolean =>
    cursor ? sequence > cursor.sequence : secondOf(time) >= after
  return filter.ID === undefined ? index.since(isNew) : index.candidates(filter).filter(isNew)
}
