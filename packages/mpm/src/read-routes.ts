import {
  fileReply,
  jsonReply,
  mapInParallel,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
} from '@registry/core'
import semver from 'semver'
import type { Entry } from './change-log.js'
import { Clock, secondOf } from './clock.js'
import { ALL, COORDINATES, type PackageKey } from './coordinates.js'
import { collection, single } from './envelope.js'
import { toFinalFormat } from './final-format.js'
import { tryDigestOf } from './hashes.js'
import { type MpmRelease, type MpmRepository, readPackage } from './repository.js'
import type { ListingData, PackageListing } from './schemas.js'
import {
  afterOf,
  cursorOf,
  filterOf,
  formatCursor,
  isKey,
  isListed,
  parameter,
  type Selection,
  select,
  subject,
} from './selection.js'

const FOR_EVER = 'public, max-age=31536000, immutable'

/** The specification's routes, the hash store, and the one route that the last real client asks for. */
export function readRoutes(repository: MpmRepository): Route[] {
  const clock = new Clock(repository)

  async function packages(context: RouteContext<unknown>): Promise<Reply> {
    const [filter, cursor] = [filterOf(context), cursorOf(context)]
    // The client has been to a replica that is ahead of this one, and must not be told older news.
    if (cursor && cursor.sequence > repository.head.sequence) await repository.refresh(true)
    if (isKey(filter)) return packageReply(repository, filter)
    const selection = { filter, cursor, after: afterOf(context), provides: parameter(context, 'Provides') }
    await clock.advance()
    return { ...listings(selection), maxAgeMs: clock.maxAgeMs }
  }

  /** Synchronous, so that the items and the cursors are of one state. */
  function listings(selection: Selection): Reply {
    const { head, index } = repository
    const { filter, after, cursor } = selection
    const Reset = cursor !== undefined && !index.has(cursor)
    const entries = select(repository, Reset ? { ...selection, after: 0, cursor: undefined } : selection)
    const sync: ListingData = {
      Now: secondOf(head.time),
      Cursor: formatCursor(index.latest),
      Removed: entries.filter((entry) => !isListed(entry)).map(toListing),
      Reset,
    }
    const echo = Object.fromEntries(COORDINATES.map((name) => [name, filter[name] ?? ALL]))
    return jsonReply(collection(entries.filter(isListed).map(toListing), { ...echo, After: after, ...sync }))
  }

  function chunk({ params }: RouteContext<{ hash: string }>): Promise<Reply> {
    const found = repository.settings('chunk').get(tryDigestOf(params.hash) ?? '')
    if (!found) throw new RegistryError('not_found', `There is no chunk ${params.hash}`)
    return fileReply(repository, found.files.chunk, 'application/octet-stream', { 'Cache-Control': FOR_EVER })
  }

  /** That client knows no platforms, and one arch that is not SemVer makes it refuse the whole list. */
  async function builds(context: RouteContext<unknown>): Promise<Reply> {
    const releases = select(repository, { filter: { Platform: 'Universal' }, after: afterOf(context) })
      .filter((entry) => isListed(entry) && semver.valid(entry.Arch))
      .map(({ release }) => release as MpmRelease)
    const records = await mapInParallel(releases, (release) => readPackage(repository, release))
    return jsonReply(records.map((record) => ({ ...toFinalFormat(record), hashes: record.Hashes })))
  }

  return [
    route('GET', '/packages/*', packages, { subject }),
    route('GET', '/hashes/:hash', chunk),
    route('GET', '/builds', builds),
  ]
}

/** A package in its envelope. A yanked one is still served. */
export async function packageReply(repository: MpmRepository, key: PackageKey): Promise<Reply> {
  const entry = repository.index.get(key)
  if (!entry?.release) return jsonReply(single(null, { Updated: null }))
  return jsonReply(single(await readPackage(repository, entry.release), { Updated: secondOf(entry.time) }))
}

function toListing({ ID, Version, Arch, Platform, Side, time }: Entry): PackageListing {
  return { ID, Version, Arch, Platform, Side, Updated: secondOf(time) }
}
