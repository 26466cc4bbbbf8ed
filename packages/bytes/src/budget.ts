const BUDGET_BYTES = 256 << 20

let free = BUDGET_BYTES
const waiting = new Set<{ bytes: number; start(): void }>()

/**
 * Runs `work`, which holds up to `bytes` in memory, once they fit in the 256 MiB that all unpacking in the
 * process shares. Work that needs more than that runs alone.
 *
 * `work` must not call this again or wait for a client, since others may be waiting for it.
 *
 * @category Internal
 */
export async function withUnpackingBudget<T>(bytes: number, work: () => Promise<T>): Promise<T> {
  const { navigator } = globalThis as { navigator?: { userAgent?: string } }
  // There, work dies with an abandoned request and would never give its share back.
  if (navigator?.userAgent === 'Cloudflare-Workers') return work()
  const share = Math.min(bytes, BUDGET_BYTES)
  await new Promise<void>((start) => {
    waiting.add({ bytes: share, start })
    admit()
  })
  try {
    return await work()
  } finally {
    free += share
    admit()
  }
}

/** Small work that fits goes ahead of large work that does not. */
function admit(): void {
  for (const next of waiting) {
    if (next.bytes > free) continue
    free -= next.bytes
    waiting.delete(next)
    next.start()
  }
}
