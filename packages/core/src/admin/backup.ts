import { RegistryError } from '../errors.js'
import { mapInParallel } from '../parallel.js'
import { passFence, SYSTEM } from '../repository/fence.js'
import { HISTORY, markLatest } from '../repository/history.js'
import { contentOf, type FileRef, settingKey } from '../repository/records.js'
import { withStaging } from '../repository/staging.js'
import { isSameCommit } from '../repository/trail.js'
import { checkStore } from '../store/check.js'
import type { Catalog, Commit, Store } from '../store/contracts.js'
import { checkHistory } from './history.js'
import {
  type Inventory,
  type MaintenanceOptions,
  type Snapshot,
  takeInventory,
  totalSize,
} from './inventory.js'
import { confirmDamage, type Damage, examine, read } from './verify.js'

/** What {@link backUpStore} copied. Whatever the destination had already is not counted. */
export interface Backup {
  /** How many records. */
  readonly records: number
  /** How many blobs. */
  readonly blobs: number
  /** Their total length. */
  readonly bytes: number
  /** The blobs that neither store has whole. Everything else was copied. */
  readonly damage: readonly Damage[]
}

/**
 * Copies a store, which may be in use, into one of any kind that is empty or holds an earlier backup of it.
 * Blobs go first, each checked against its digest, and then each repository in one transaction, with its
 * commit numbers. So the destination is sound at every moment, and a backup that was cut short can be run again.
 *
 * @example
 * ```ts
 * import { backUpStore } from '@registry/core/admin'
 * import { openStore } from '@registry/store-local'
 *
 * const { damage } = await backUpStore(await openStore('./data'), await openStore('./backup'))
 * if (damage.length > 0) console.error(damage)
 * ```
 * @throws `RegistryError` with the code `conflict`, before anything is written, if the destination holds
 * anything else, or if the source's catalog is empty or another store's.
 */
export async function backUpStore(
  source: Store,
  destination: Store,
  options: MaintenanceOptions = {},
): Promise<Backup> {
  const { signal } = options
  checkStore(source, 'source')
  checkStore(destination, 'destination')
  const fault = await checkHistory(source)
  // A copy of an older catalog is still worth having. One of these would be a backup of nothing.
  if (fault && fault.state !== 'older') throw new RegistryError('conflict', fault.message)
  const copied: FileRef[] = []
  let records = 0
  // Garbage collection, in either store, can call for another round.
  for (;;) {
    const [earlier, wanted] = [await takeInventory(destination.catalog), await takeInventory(source.catalog)]
    await requireEarlierBackup(destination.catalog, earlier, wanted)
    const fence = await passFence(destination.catalog, wanted.files)

    const suspects: string[] = []
    await mapInParallel(await lacking(destination, wanted), async (file) => {
      if (await copyBlob(source, destination, file, signal)) copied.push(file)
      else suspects.push(file.digest)
    })
    const damage = await confirmDamage(source, suspects, signal)
    if (damage.length < suspects.length) continue

    for (const [name, snapshot] of wanted.repositories) {
      const count = await copyRecords(
        destination.catalog,
        name,
        earlier.repositories.get(name)?.head,
        snapshot,
      )
      if (name !== HISTORY) records += count
    }
    await markLatest(destination, earlier.repositories.get(HISTORY)?.head.sequence ?? 0)
    if (await destination.catalog.write(SYSTEM, { records: [], conditions: [fence] })) {
      return { records, blobs: copied.length, bytes: totalSize(copied), damage }
    }
  }
}

/** Holds the commits at which a backup may have left a repository. Any other was written by something else. */
const markOf = (repository: string): string => settingKey('backup', repository)

async function requireEarlierBackup(catalog: Catalog, earlier: Inventory, wanted: Inventory): Promise<void> {
  for (const [name, snapshot] of earlier.repositories) {
    const marks = contentOf<Commit[]>(await catalog.get(SYSTEM, markOf(name)))
    if (!marks) throw refusal('holds a store that is not a backup')
    if (!marks.some((mark) => isSameCommit(mark, snapshot.head)))
      throw refusal('has been written to since its backup')
    if (!leadsTo(snapshot, wanted.repositories.get(name))) {
      throw refusal('holds a backup of another store, or of a later state of this one')
    }
  }
}

/** Whether each record is still the same in `later`, or was changed there only afterwards. */
function leadsTo({ head, records }: Snapshot, later: Snapshot | undefined): boolean {
  if (!later || later.head.sequence < head.sequence) return false
  return [...records.values()].every((record) => {
    const now = later.records.get(record.key)
    if (now && now.sequence > head.sequence) return now.time >= head.time
    return now && isSameCommit(now, record) && now.value === record.value
  })
}

function refusal(reason: string): RegistryError {
  return new RegistryError('conflict', `The destination ${reason}; choose an empty one`)
}

async function lacking({ blobs }: Store, { files }: Inventory): Promise<Iterable<FileRef>> {
  const absent = new Map(files)
  for await (const { digest, size } of blobs.list())
    if (files.get(digest)?.size === size) absent.delete(digest)
  return absent.values()
}

/** False if the source does not have the blob whole. */
async function copyBlob(
  source: Store,
  destination: Store,
  file: FileRef,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  try {
    const content = await source.blobs.open(file.digest)
    if (!content) throw new Error(`The blob ${file.digest} vanished`)
    await withStaging(destination, async (stage) => {
      const copy = await stage(read(content, signal))
      if (copy.digest !== file.digest) throw new Error(`The blob ${file.digest} changed on its way`)
      await copy.commit()
    })
    return true
  } catch (error) {
    if (await examine(source.blobs, file, signal)) return false
    throw error
  }
}

async function copyRecords(
  catalog: Catalog,
  repository: string,
  from: Commit | undefined,
  { head, records }: Snapshot,
): Promise<number> {
  if (from && isSameCommit(from, head)) return 0
  const changed = [...records.values()].filter(({ sequence }) => sequence > (from?.sequence ?? 0))
  const mark = { key: markOf(repository), value: JSON.stringify(from ? [from, head] : [head]) }
  await catalog.write(SYSTEM, { records: [mark], conditions: [] })
  await catalog.restore(repository, { records: changed, head, more: false })
  return changed.length
}
