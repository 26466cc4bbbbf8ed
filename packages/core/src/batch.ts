import { isShortLived } from './runtime.js'

/**
 * Makes a function that has `work` run a moment later, once for all the calls until then. A failure of `work`
 * is dropped, and the wait keeps no process alive.
 *
 * On Cloudflare Workers nothing outlives its request, so there `work` runs at once and the function gives its
 * promise. Return that from a reply's `onServed`, and the handler waits for it.
 */
export function batched(work: () => Promise<void>, delayMs: number): () => Promise<void> | undefined {
  const run = (): Promise<void> => work().catch(() => {})
  let isScheduled = false
  return () => {
    if (isShortLived()) return run()
    if (isScheduled) return undefined
    isScheduled = true
    const timer: number | { unref(): void } = setTimeout(() => {
      isScheduled = false
      void run()
    }, delayMs)
    if (typeof timer === 'object') timer.unref()
    else (globalThis as { Deno?: { unrefTimer(id: number): void } }).Deno?.unrefTimer(timer)
    return undefined
  }
}
