import { toHex } from '@registry/bytes'
import type { CallOptions } from '@registry/core'
import * as z from 'zod'
import { compareKeys, matches, type PackageFilter, type PackageKey, pathOf } from './coordinates.js'
import type { Collection } from './envelope.js'
import {
  type ListingData,
  type Package,
  type PackageListing,
  packageListingSchema,
  packageSchema,
} from './schemas.js'
import type { MpmStorage } from './storage.js'

/** What a sync transferred. */
export interface SyncResult {
  /** The listings that were added or changed. */
  changed: PackageListing[]
  /** The listings that left the local copy. */
  removed: PackageListing[]
  /** Whether the whole list came, and not only changes. */
  full: boolean
}

/** Where a sync left off, in the words of the request that goes on from there. */
type Position = z.output<typeof positionSchema>

/** The repository that is copied. */
export interface Origin {
  list(since: Position, call: CallOptions): Promise<Collection<PackageListing, ListingData>>
  /** The package as of `cursor` or later. */
  package(key: PackageKey, cursor: string | undefined, call: CallOptions): Promise<Package | undefined>
}

const positionSchema = z.object({ After: z.number(), Cursor: z.string().optional() })

// Each sync that brings changes has a random revision, and marks the listings that it brings with it. A
// cached package counts only while its listing has the revision under which it was fetched. So neither a
// crash, nor a fetch that a sync overtakes, nor another process on the same storage leaves a stale one.
const savedSchema = z.object({
  position: positionSchema,
  revision: z.string(),
  fullSyncAt: z.number(),
  rows: z.array(z.object({ listing: packageListingSchema, revision: z.string() })),
})
const cachedSchema = z.object({ revision: z.string(), record: packageSchema })

type Saved = z.output<typeof savedSchema>
type State = Omit<Saved, 'rows'> & { rows: ReadonlyMap<string, Saved['rows'][number]> }

const START: Position = { After: 0 }

/** How long to go without the whole list where a server reports no removals. */
const FULL_SYNC_MS = 3600 * 1000

/** Whether changes alone may leave the copy wrong. A server that gives cursors says so itself, with `Reset`. */
function needsWholeList(
  { position, fullSyncAt }: State,
  { Now, Cursor, Removed, Reset }: ListingData,
): boolean {
  if (position.After === 0 || Reset) return false
  const hasGoneBack = !(Cursor && position.Cursor) && Now !== undefined && Now < position.After
  return hasGoneBack || (!Removed && Math.abs(Date.now() - fullSyncAt) > FULL_SYNC_MS)
}

/** A client's copy of a repository's listings, and its cache of packages. */
export class LocalCopy {
  readonly #origin: Origin
  readonly #storage: MpmStorage
  readonly #url: string
  readonly #scope: PackageFilter
  #state: State | undefined
  #lastSync: Promise<unknown> = Promise.resolve()

  constructor(origin: Origin, storage: MpmStorage, url: string, scope: PackageFilter) {
    this.#origin = origin
    this.#storage = storage
    this.#url = url
    this.#scope = scope
  }

  /** One at a time, so that an older answer never lands on a newer one. */
  sync(call: CallOptions): Promise<SyncResult> {
    const result = this.#lastSync.then(() => this.#sync(call))
    this.#lastSync = result.catch(() => {})
    return result
  }

  async listings(filter: PackageFilter): Promise<PackageListing[]> {
    const { rows } = await this.#load()
    const found = [...rows.values()].filter(({ listing }) => matches(listing, filter))
    return found.map(({ listing }) => ({ ...listing })).sort(compareKeys)
  }

  async package(key: PackageKey, call: CallOptions): Promise<Package | undefined> {
    const state = await this.#load()
    const fetch = (): Promise<Package | undefined> => this.#origin.package(key, state.position.Cursor, call)
    // No sync would tell of a change to it.
    if (!matches(key, this.#scope)) return fetch()

    const { revision } = state.rows.get(pathOf(key)) ?? state
    const cached = await this.#read(key, cachedSchema)
    if (cached?.revision === revision) return cached.record
    const record = await fetch()
    if (record) await this.#storage.set(this.#keyOf(key), JSON.stringify({ revision, record }))
    return record
  }

  async forget(key: PackageKey): Promise<void> {
    await this.#storage.delete(this.#keyOf(key))
  }

  async #sync(call: CallOptions): Promise<SyncResult> {
    const before = await this.#load()
    let since = before.position
    let answer = await this.#origin.list(since, call)
    if (needsWholeList(before, answer.Data)) {
      since = START
      answer = await this.#origin.list(since, call)
    }
    const { Items: changed, Data: data } = answer
    const full = data.Reset === true || (since.After === 0 && !since.Cursor)
    const After = data.Now ?? changed.reduce((last, { Updated }) => Math.max(last, Updated), since.After)
    const position = { After, Cursor: data.Cursor }
    if (!full && changed.length === 0 && !data.Removed?.length) {
      // The saved position leads to the same answer, so an idle sync writes nothing.
      this.#state = { ...before, position }
      return { changed, removed: [], full }
    }

    const revision = toHex(crypto.getRandomValues(new Uint8Array(6)))
    const rows = new Map(full ? [] : before.rows)
    for (const listing of data.Removed ?? []) rows.delete(pathOf(listing))
    for (const listing of changed) rows.set(pathOf(listing), { listing: { ...listing }, revision })
    const state = { position, revision, fullSyncAt: full ? Date.now() : before.fullSyncAt, rows }
    await this.#storage.set(this.#keyOf(this.#scope), JSON.stringify({ ...state, rows: [...rows.values()] }))
    this.#state = state

    const removed = [...before.rows].flatMap(([path, { listing }]) => (rows.has(path) ? [] : listing))
    for (const listing of removed) await this.forget(listing)
    return { changed, removed, full }
  }

  async #load(): Promise<State> {
    if (this.#state) return this.#state
    const saved = await this.#read(this.#scope, savedSchema)
    const rows = new Map(saved?.rows.map((row) => [pathOf(row.listing), row]))
    // A sync may have ended while this was being read.
    this.#state ??= { position: START, revision: '', fullSyncAt: 0, ...saved, rows }
    return this.#state
  }

  /** What is damaged counts as absent, since all of it can be fetched again. */
  async #read<T>(filter: PackageFilter, schema: z.ZodType<T>): Promise<T | undefined> {
    const text = await this.#storage.get(this.#keyOf(filter))
    try {
      return text === undefined ? undefined : schema.parse(JSON.parse(text))
    } catch {
      return undefined
    }
  }

  #keyOf(filter: PackageFilter): string {
    return this.#url + pathOf(filter)
  }
}
