import { checkArgument } from '@registry/bytes'
import { locate } from '../client/endpoint.js'
import type { Protocol } from '../protocol.js'
import { sleep } from '../sleep.js'
import type { Store } from '../store/contracts.js'
import { mirror } from './mirror.js'
import type { MirrorOptions } from './options.js'
import { openMirrors } from './status.js'

/** How to keep a mirror current. */
export interface ScheduleOptions extends MirrorOptions {
  /** The time from the end of one run to the start of the next, in milliseconds. */
  everyMs: number
  /** Ends the mirroring. */
  signal: AbortSignal
  /** Hears of each run that failed as a whole, such as when upstream is down. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined
}

/** How long after its last sign of life a run is taken for dead. */
const LEASE_MS = 60_000
const RENEWAL_MS = 10_000

/**
 * Runs {@link mirror} again and again until the signal is aborted. Servers that share a store take turns, so
 * that each file is fetched once.
 */
export async function keepMirroring(
  store: Store,
  protocol: Protocol,
  options: ScheduleOptions,
): Promise<void> {
  checkArgument('options', options, 'object')
  const { everyMs, signal, packages, keep, withDependencies, onError = console.error } = options
  if (!(everyMs > 0)) throw new TypeError('everyMs must be a number above 0')
  const mirrors = openMirrors(store)
  // With the choice in the key, a server that is started with another need not wait for the old one's turn.
  const key = JSON.stringify([protocol.name, locate(options.from).baseUrl, packages, keep, withDependencies])
  const holder = crypto.randomUUID()

  /** Takes the turn, or moves its end. Gives the time to wait if it is not this server's to take. */
  function hold(milliseconds: number, isRunning: boolean): Promise<number> {
    return mirrors.update(async (transaction) => {
      const turn = await transaction.setting('turn', key)
      const wait = Math.min((turn?.until ?? 0) - Date.now(), Math.max(everyMs, LEASE_MS))
      if (wait > 0 && !(isRunning && turn?.holder === holder)) return wait
      transaction.set('turn', key, { holder, until: Date.now() + milliseconds })
      return 0
    })
  }

  async function run(): Promise<void> {
    let renewing: Promise<unknown> | undefined
    const renewal = setInterval(() => {
      renewing = hold(LEASE_MS, true).catch(onError)
    }, RENEWAL_MS)
    try {
      await mirror(store, protocol, options)
    } finally {
      clearInterval(renewal)
      await renewing
      await hold(signal.aborted ? 0 : everyMs, true)
    }
  }

  while (!signal.aborted) {
    let wait = everyMs
    try {
      wait = await hold(LEASE_MS, false)
      if (wait === 0) await run()
    } catch (error) {
      if (!signal.aborted) onError(error)
    }
    await sleep(Math.min(wait, everyMs, LEASE_MS), signal).catch(() => {})
  }
}
