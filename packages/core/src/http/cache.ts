/**
 * A cache bounded by size that forgets what was least recently used. It has two generations: when the
 * young one is full it becomes the old one, so neither a hit nor an eviction has a list to reorder.
 */
export class SizedCache<T extends { readonly bytes: number }> {
  readonly #generationBytes: number
  #young = new Map<string, T>()
  #old = new Map<string, T>()
  #youngBytes = 0

  constructor(maxBytes: number) {
    this.#generationBytes = maxBytes / 2
  }

  get(key: string): T | undefined {
    const young = this.#young.get(key)
    if (young) return young
    const old = this.#old.get(key)
    if (old) this.set(key, old)
    return old
  }

  set(key: string, entry: T): void {
    if (entry.bytes > this.#generationBytes) return
    if (this.#youngBytes + entry.bytes > this.#generationBytes) {
      this.#old = this.#young
      this.#young = new Map()
      this.#youngBytes = 0
    }
    this.#youngBytes += entry.bytes - (this.#young.get(key)?.bytes ?? 0)
    this.#young.set(key, entry)
  }
}
