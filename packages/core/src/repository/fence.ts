// The fence is a record that keeps garbage collection and publishing apart, across processes.
//
// A collector raises it round some blobs, reads the catalog, deletes those that nothing refers to, and
// lowers it. A publisher waits until none of its blobs is fenced, commits them, and writes on condition that
// the fence has not moved since. So either the collector sees the new record, or the publisher's write
// fails and it commits its blobs again.
//
// No clock lets a publisher through: a silent collector may only be paused, with a deletion half done.
import { RegistryError } from '../errors.js'
import { sleep } from '../sleep.js'
import type { Catalog, CatalogWrite } from '../store/contracts.js'
import { contentOf, settingKey } from './records.js'

/** The repository of what concerns one copy of a store, and is left out of its backups. */
export const SYSTEM = '-system'

const KEY = settingKey('fence', 'collector')
const POLL_MS = 25
const PATIENCE_MS = 10_000
const LEASE_MS = 60_000
const RENEWAL_MS = 10_000

interface RaisedFence {
  readonly digests: readonly string[]
  /** When another collector may take this one for dead. */
  readonly until: number
}

type Condition = CatalogWrite['conditions'][number]

/** Waits until none of the needed blobs is fenced, and gives the condition that this has stayed so. */
export async function passFence(catalog: Catalog, needed: ReadonlyMap<string, unknown>): Promise<Condition> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const { raised, unmoved } = await readFence(catalog)
    if (!raised?.digests.some((digest) => needed.has(digest))) return unmoved
  }
  throw new RegistryError(
    'unavailable',
    'Garbage collection holds one of these files; try again. If it was killed, it must be run again first',
  )
}

/**
 * Runs `work` while nobody can come to refer to these blobs. `work` calls `hold` before each deletion, which
 * throws if it has been silent for so long that another collector took over.
 */
export async function withFence(
  catalog: Catalog,
  digests: readonly string[],
  signal: AbortSignal | undefined,
  work: (hold: () => Promise<void>) => Promise<void>,
): Promise<void> {
  let unmoved: Condition
  let movedAt = 0

  async function move(isRaised: boolean): Promise<boolean> {
    const now = Date.now()
    const value = isRaised ? JSON.stringify({ digests, until: now + LEASE_MS } satisfies RaisedFence) : null
    const commit = await catalog.write(SYSTEM, { records: [{ key: KEY, value }], conditions: [unmoved] })
    if (commit) [unmoved, movedAt] = [fenceAt(commit.sequence), now]
    return Boolean(commit)
  }

  async function moveOwn(isRaised: boolean): Promise<void> {
    if (await move(isRaised)) return
    throw new RegistryError(
      'conflict',
      'This garbage collection stalled, and another took over; verify the store',
    )
  }

  do unmoved = await vacancy(catalog, signal)
  while (!(await move(true)))
  try {
    await work(async () => {
      if (Date.now() - movedAt > RENEWAL_MS) await moveOwn(true)
    })
  } finally {
    await moveOwn(false)
  }
}

/** Waits until no living collector has the fence. */
async function vacancy(catalog: Catalog, signal: AbortSignal | undefined): Promise<Condition> {
  for (; ; await sleep(POLL_MS)) {
    signal?.throwIfAborted()
    const { raised, unmoved } = await readFence(catalog)
    if (!raised || raised.until < Date.now()) return unmoved
  }
}

async function readFence(catalog: Catalog): Promise<{ raised: RaisedFence | undefined; unmoved: Condition }> {
  const record = await catalog.get(SYSTEM, KEY)
  return { raised: contentOf(record), unmoved: fenceAt(record?.sequence ?? 0) }
}

function fenceAt(sequence: number): Condition {
  return { repository: SYSTEM, key: KEY, sequence }
}
