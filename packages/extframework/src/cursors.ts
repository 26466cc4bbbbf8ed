/** Comes after every id. */
export const END = '\uFFFF'

/** Walks forward through a set of ids, in order. */
export interface Cursor {
  /** Where it stands. None of its ids that are still to come is before this. */
  id: string
  /** Its first id that is not before `from`, or else {@link END}. */
  find(from: string): string
}

export function seek(cursor: Cursor, from: string): string {
  if (cursor.id < from) cursor.id = cursor.find(from)
  return cursor.id
}

/** Walks through the ids that are in any of some sorted lists. The lists may change on the way. */
export function anyOf(lists: readonly (readonly string[])[], start = 0, end = lists.length): Cursor {
  if (end - start <= 1) {
    const ids = lists[start] ?? []
    return { id: ids[0] ?? END, find: (from) => ids[placeOf(from, ids)] ?? END }
  }
  const middle = (start + end) >>> 1
  const [a, b] = [anyOf(lists, start, middle), anyOf(lists, middle, end)]
  return { id: lower(a.id, b.id), find: (from) => lower(seek(a, from), seek(b, from)) }
}

/** Walks through the ids that all of some cursors have. */
export function allOf(cursors: readonly Cursor[]): Cursor {
  function find(from: string): string {
    for (let id = from; ; ) {
      const farthest = cursors.reduce((reached, cursor) => seek(cursor, reached), id)
      if (farthest === id) return id
      id = farthest
    }
  }
  return { id: '', find }
}

/** Where an id is, or belongs, in a sorted list. */
export function placeOf(id: string, ids: readonly string[], low = 0, high = ids.length): number {
  if (low === high) return low
  const middle = (low + high) >>> 1
  return (ids[middle] as string) < id ? placeOf(id, ids, middle + 1, high) : placeOf(id, ids, low, middle)
}

function lower(a: string, b: string): string {
  return a < b ? a : b
}
