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

/**
 * Makes a function that runs `work` for one key at a time. The calls that come during a run share the next
 * one, so each waits for a run that began after it. On Cloudflare Workers each call has its own.
 */
export function coalesced<Key extends object>(
  work: (key: Key) => Promise<void>,
): (key: Key) => Promise<void> {
  const [latest, waiting] = [new WeakMap<Key, Promise<void>>(), new WeakSet<Key>()]
  return (key) => {
    if (isShortLived()) return work(key)
    const previous = latest.get(key) ?? Promise.resolve()
    if (waiting.has(key)) return previous
    function begin(): Promise<void> {
      waiting.delete(key)
      return work(key)
    }
    const next = previous.then(begin, begin)
    waiting.add(key)
    latest.set(key, next)
    return next
  }
}
