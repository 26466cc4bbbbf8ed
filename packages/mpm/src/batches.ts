const AT_ONCE = 16

/** Maps with several reads in flight, but not so many that files or sockets run out. */
export async function mapInBatches<T, Result>(
  items: readonly T[],
  map: (item: T) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (let start = 0; start < items.length; start += AT_ONCE) {
    results.push(...(await Promise.all(items.slice(start, start + AT_ONCE).map(map))))
  }
  return results
}
