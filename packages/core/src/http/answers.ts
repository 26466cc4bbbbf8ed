import { SizedCache } from './cache.js'
import type { Reply } from './reply.js'

interface Entry<T> {
  readonly value: T
  /** The repository's revision when the making of it began. */
  readonly revision: number
  readonly dependsOn: readonly string[] | undefined
  readonly expires: number | undefined
  readonly bytes: number
}

/** Roughly what an entry's headers and bookkeeping take. */
const ENTRY_BYTES = 1024
/** Repairing a file changes no record, so an answer that had to do without it is soon made again. */
const INCOMPLETE_MS = 1000

/** What was made of a repository, each kept until what it was made from changes. */
export class AnswerCache<T> {
  readonly #entries: SizedCache<Entry<T>>
  readonly #revisionOf: (names?: readonly string[]) => number

  constructor(maxBytes: number, revisionOf: (names?: readonly string[]) => number) {
    this.#entries = new SizedCache(maxBytes)
    this.#revisionOf = revisionOf
  }

  get(key: string): T | undefined {
    const entry = this.#entries.get(key)
    if (!entry || this.#revisionOf(entry.dependsOn) > entry.revision) return undefined
    return entry.expires === undefined || performance.now() < entry.expires ? entry.value : undefined
  }

  /** Call this before making a reply, and what it gives afterwards, so that a change in between is noticed. */
  prepare(key: string): (value: T, reply: Reply, isIncomplete: boolean) => void {
    const revision = this.#revisionOf()
    return (value, { body, dependsOn, maxAgeMs }, isIncomplete) => {
      if (!(body instanceof Uint8Array) || maxAgeMs === 0) return
      const lifetime = isIncomplete ? Math.min(maxAgeMs ?? INCOMPLETE_MS, INCOMPLETE_MS) : maxAgeMs
      const expires = lifetime && performance.now() + lifetime
      const bytes = ENTRY_BYTES + key.length + body.length
      this.#entries.set(key, { value, revision, dependsOn, expires, bytes })
    }
  }
}
