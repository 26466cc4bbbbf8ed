const WORKERS = 8

/** Works on a few items at a time. After a failure it starts no more, and throws once the others have ended. */
export async function inParallel<T>(items: Iterable<T>, work: (item: T) => Promise<void>): Promise<void> {
  // The workers share a generator, which is closed for all of them when one leaves its loop early.
  const queue = (function* () {
    yield* items
  })()
  const workers = Array.from({ length: WORKERS }, async () => {
    for (const item of queue) await work(item)
  })
  await Promise.allSettled(workers)
  await Promise.all(workers)
}
