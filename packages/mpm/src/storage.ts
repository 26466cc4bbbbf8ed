/**
 * Where a client keeps its listings and packages between runs. A `Map` is one, and `createFileStorage` of
 * `@registry/mpm/node` makes another. Keys are URLs, so clients of many repositories may share one.
 */
export interface MpmStorage {
  /** The text under a key, if there is any. */
  get(key: string): string | undefined | Promise<string | undefined>
  /** Stores a text whole or not at all. A promise is awaited. */
  set(key: string, value: string): unknown
  /** Removes a text, if it is there. A promise is awaited. */
  delete(key: string): unknown
}
