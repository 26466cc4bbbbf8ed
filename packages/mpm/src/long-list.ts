import { concatBytes, encodeText, pause } from '@registry/bytes'

// Listings are never cut into pages, so they are sorted and encoded in steps that let other requests run.

const STEP = 1000

/** The items in order, by a merge sort. */
export async function sortInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Promise<T[]> {
  if (items.length <= STEP) return items.toSorted(compare)
  const middle = items.length >>> 1
  const left = await sortInSteps(items.slice(0, middle), compare)
  const right = await sortInSteps(items.slice(middle), compare)
  const merged: T[] = []
  let next = 0
  for (const item of left) {
    for (; next < right.length && compare(right[next] as T, item) < 0; next++) {
      if (merged.push(right[next] as T) % STEP === 0) await pause()
    }
    if (merged.push(item) % STEP === 0) await pause()
  }
  return merged.concat(right.slice(next))
}

/** A JSON array of what `format` makes of each item. */
export async function encodeInSteps<T>(
  items: readonly T[],
  format: (item: T) => string,
): Promise<Uint8Array> {
  const parts = [encodeText('[')]
  for (let start = 0; start < items.length; start += STEP) {
    if (start > 0) await pause()
    parts.push(
      encodeText(
        (start > 0 ? ',' : '') +
          items
            .slice(start, start + STEP)
            .map(format)
            .join(','),
      ),
    )
  }
  return concatBytes([...parts, encodeText(']')])
}
