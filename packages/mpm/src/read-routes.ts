import { pause } from '@registry/bytes'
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
import type { Entry, MpmRelease } from './change-log.js'
import { Clock, secondOf } from './clock.js'
import { ALL, COORDINATES, compareKeys, type PackageKey } from './coordinates.js'
import { single } from './envelope.js'
import { toFinalFormat } from './final-format.js'
import { tryDigestOf } from './hashes.js'
import { obstacleOf } from './last-client.js'
import { LongReply, sortInSteps } from './long-list.js'
import { type MpmRepository, readPackage } from './repository.js'
import type { ListingData, Package, PackageListing } from './schemas.js'
import {
  afterOf,
  cursorOf,
  filterOf,
  formatCursor,
  isKey,
  isListed,
  isUnknownKey,
  parameter,
  type Selection,
  select,
  subject,
} from './selection.js'

const FOR_EVER = 'public, max-age=31536000, immutable'
const NO_PACKAGE = single(null, { Updated: null })
const RECORDS_AT_ONCE = 64

/** The specification's routes, the hash store, and the one route that the last real client asks for. */
export function readRoutes(repository: MpmRepository): Route[] {
  const clock = new Clock(repository)

  async function packages(context: RouteContext<unknown>): Promise<Reply> {
    if (isUnknownKey(context)) return jsonReply(NO_PACKAGE)
    const [filter, cursor] = [filterOf(context), cursorOf(context)]
    // The client has been to a replica that is ahead of this one, and must not be told older news.
    if (cursor && cursor.sequence > repository.head.sequence) await repository.refresh(true)
    if (isKey(filter)) return { dependsOn: [filter.ID], ...(await packageReply(repository, filter)) }
    const selection = { filter, cursor, after: afterOf(context), provides: parameter(context, 'Provides') }
    await clock.advance()
    const reply = { ...(await listings(selection)), maxAgeMs: clock.maxAgeMs }
    // An older `Now` and `Cursor` stay right for one package while only others change.
    return filter.ID === undefined ? reply : { dependsOn: [filter.ID], ...reply }
  }

  async function listings(selection: Selection): Promise<Reply> {
    // Nothing is awaited until the entries and the cursors have been taken, so that they are of one state.
    const { head, index } = repository
    const { filter, after, cursor } = selection
    const Reset = cursor !== undefined && !index.has(cursor)
    const selected = select(repository, Reset ? { ...selection, after: 0, cursor: undefined } : selection)
    const sync: ListingData = { Now: secondOf(head.time), Cursor: formatCursor(index.latest), Reset }
    const echo = Object.fromEntries(COORDINATES.map((name) => [name, filter[name] ?? ALL]))

    const entries = await sortInSteps(selected, compareKeys)
    const reply = new LongReply()
    reply.write('{"Items":')
    await reply.writeArray([entries], (entry) => (isListed(entry) ? toListing(entry) : undefined))
    reply.write(`,"Data":${JSON.stringify({ ...echo, After: after, ...sync }).slice(0, -1)},"Removed":`)
    await reply.writeArray([entries], (entry) => (isListed(entry) ? undefined : toListing(entry)))
    reply.write('}}')
    return reply.end()
  }

  function chunk({ params }: RouteContext<{ hash: string }>): Promise<Reply> {
    const found = repository.settings('chunk').get(tryDigestOf(params.hash) ?? '')
    if (!found) throw new RegistryError('not_found', `There is no chunk ${params.hash}`)
    return fileReply(repository, found.files.chunk, 'application/octet-stream', { 'Cache-Control': FOR_EVER })
  }

  async function builds(context: RouteContext<unknown>): Promise<Reply> {
    const selected = select(repository, { filter: { Platform: 'Universal' }, after: afterOf(context) })
    const entries = await sortInSteps(selected.filter(isListed), compareKeys)

    async function* records(): AsyncGenerator<(Package | undefined)[]> {
      for (let start = 0; start < entries.length; start += RECORDS_AT_ONCE) {
        await pause()
        yield mapInParallel(entries.slice(start, start + RECORDS_AT_ONCE), ({ release }) =>
          context.unlessDamaged(() => readPackage(repository, release as MpmRelease)),
        )
      }
    }

    const reply = new LongReply()
    await reply.writeArray(records(), (record) =>
      record && !obstacleOf(record) ? { ...toFinalFormat(record), hashes: record.Hashes } : undefined,
    )
    return reply.end()
  }

  return [
    route('GET', '/packages/*', packages, { subject }),
    route('GET', '/hashes/:hash', chunk),
    route('GET', '/builds', builds),
  ]
}

/** A package in its envelope. A yanked one is still served. */
export async function packageReply(
  repository: MpmRepository,
  key: PackageKey,
  Warnings: readonly string[] = [],
): Promise<Reply> {
  const entry = repository.index.get(key)
  if (!entry?.release) return jsonReply(NO_PACKAGE)
  const data = { Updated: secondOf(entry.time), ...(Warnings.length > 0 && { Warnings }) }
  return jsonReply(single(await readPackage(repository, entry.release), data))
}

function toListing({ ID, Version, Arch, Platform, Side, time }: Entry): PackageListing {
  return { ID, Version, Arch, Platform, Side, Updated: secondOf(time) }
}
