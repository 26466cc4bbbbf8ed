import { checkArgument } from '@registry/bytes'

const WORKERS = 8

/**
 * Maps a few items at a time, so that files and sockets do not run out. After a failure it starts no more,
 * and throws once the others have ended.
 */
export async function mapInParallel<T, Result>(
  items: Iterable<T>,
  map: (item: T) => Promise<Result>,
): Promise<Result[]> {
  checkArgument('map', map, 'function')
  const results: Result[] = []
  // The workers share a generator, which is closed for all of them when one leaves its loop early.
  const queue = (function* () {
    yield* [...items].entries()
  })()
  const workers = Array.from({ length: WORKERS }, async () => {
    for (const [index, item] of queue) results[index] = await map(item)
  })
  await Promise.allSettled(workers)
  await Promise.all(workers)
  return results
}
