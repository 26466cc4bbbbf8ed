import { setTimeout as sleep } from 'node:timers/promises'
import type { Connection } from './driver.js'
import { classify, isBusy } from './errors.js'

const LOCK_WAIT_MS = 10_000

/** Runs `work` on one snapshot (DEFERRED), or as the only writer (IMMEDIATE). */
export function inTransaction<T>(
  database: Connection,
  mode: 'DEFERRED' | 'IMMEDIATE',
  work: () => T,
): Promise<T> {
  return whenFree(() => {
    database.exec(`BEGIN ${mode}`)
    try {
      const result = work()
      database.exec('COMMIT')
      return result
    } finally {
      if (database.isTransaction) database.exec('ROLLBACK')
    }
  })
}

/** Waits for another process's lock between attempts. SQLite's own wait would block the event loop. */
export async function whenFree<T>(attempt: () => T): Promise<T> {
  for (const deadline = performance.now() + LOCK_WAIT_MS; ; await sleep(1 + Math.random() * 4)) {
    try {
      return attempt()
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw classify(error)
    }
  }
}
