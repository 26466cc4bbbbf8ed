import { type ByteSource, chunksOf, createHasher, toHex } from '@registry/bytes'
import { RegistryError } from '../errors.js'
import { mapInParallel } from '../parallel.js'
import type { FileRef } from '../repository/records.js'
import { checkStore } from '../store/check.js'
import type { BlobStore, Store } from '../store/contracts.js'
import { checkHistory } from './history.js'
import { type Holder, type MaintenanceOptions, takeInventory, totalSize } from './inventory.js'

/** A blob that is needed and cannot be had. */
export interface Damage extends FileRef {
  /** What is wrong: it is gone, it has other bytes, or reading it fails. */
  readonly fault: 'missing' | 'corrupt' | 'unreadable'
  /** What is affected. */
  readonly holders: readonly Holder[]
}

/** What {@link verifyStore} found. */
export interface Verification {
  /** How many blobs were checked. */
  readonly blobs: number
  /** Their total length. */
  readonly bytes: number
  /** The blobs that are not whole. The store is sound if this and `faults` are empty. */
  readonly damage: readonly Damage[]
  /** What is wrong with the catalog: damage, records that cannot be read, or files that are ahead of it. */
  readonly faults: readonly string[]
}

/**
 * Checks the catalog, and reads and rehashes every blob that a record refers to. It changes nothing.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { createMemoryStore } from '@registry/core'
 * import { verifyStore } from '@registry/core/admin'
 *
 * const { damage } = await verifyStore(createMemoryStore())
 * assert.deepEqual(damage, [])
 * ```
 */
export async function verifyStore(store: Store, options: MaintenanceOptions = {}): Promise<Verification> {
  const { signal } = options
  checkStore(store)
  const broken = (await store.catalog.check?.()) ?? []
  try {
    const found = await verifyContents(store, signal)
    return { ...found, faults: [...broken, ...found.faults] }
  } catch (error) {
    if (broken.length === 0 || signal?.aborted) throw error
    return {
      blobs: 0,
      bytes: 0,
      damage: [],
      faults: [...broken, 'The catalog cannot be read, so no file was checked'],
    }
  }
}

async function verifyContents(store: Store, signal: AbortSignal | undefined): Promise<Verification> {
  const history = await checkHistory(store)
  const { files, unreadable } = await takeInventory(store.catalog)
  const suspects: string[] = []
  await mapInParallel(files.values(), async (file) => {
    if (await examine(store.blobs, file, signal)) suspects.push(file.digest)
  })
  const damage = await confirmDamage(store, suspects, signal)
  return {
    blobs: files.size,
    bytes: totalSize(files.values()),
    damage,
    faults: [...(history ? [history.message] : []), ...unreadable],
  }
}

/** Looks again at blobs that seemed damaged: their records may have gone meanwhile, and they with them. */
export async function confirmDamage(
  store: Store,
  suspects: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Damage[]> {
  if (suspects.length === 0) return []
  const { files } = await takeInventory(store.catalog)
  const damage: Damage[] = []
  for (const file of suspects.toSorted().flatMap((digest) => files.get(digest) ?? [])) {
    const fault = await examine(store.blobs, file, signal)
    if (fault) damage.push({ ...file, fault })
  }
  return damage
}

export async function examine(
  blobs: BlobStore,
  { digest, size }: FileRef,
  signal: AbortSignal | undefined,
): Promise<Damage['fault'] | undefined> {
  try {
    const source = await blobs.open(digest)
    if (!source) return 'missing'
    if (source.size !== size) return 'corrupt'
    const hasher = createHasher('sha256')
    for await (const chunk of read(source, signal)) hasher.update(chunk)
    return toHex(hasher.digest()) === digest ? undefined : 'corrupt'
  } catch (error) {
    // Neither of these says anything about the blob.
    if (signal?.aborted || (error instanceof RegistryError && error.code === 'unavailable')) throw error
    return 'unreadable'
  }
}

export async function* read(source: ByteSource, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(source.stream())) {
    signal?.throwIfAborted()
    yield chunk
  }
}
