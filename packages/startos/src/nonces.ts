import { defineRepository, type Store } from '@registry/core'
import { CLOCK_SECONDS, type Stamp } from './request-signature.js'
import { RpcError } from './rpc-error.js'

/** Nonces share a fixed number of records, since a catalog keeps a row for every key that it has ever had. */
const BUCKETS = 64n

/** Twice the time for which a request is good, so that replicas' clocks may differ. */
const KEPT_SECONDS = 2 * CLOCK_SECONDS

interface Settings {
  /** The timestamp of each recent nonce. */
  bucket: Record<string, number>
}

const openNonces = /* @__PURE__ */ defineRepository<never, Settings>({
  name: 'startos-nonces',
  compare: () => 0,
})

/** Throws if any server on the store has seen the nonce. */
export function spendNonce(store: Store, { nonce, timestamp }: Stamp): Promise<void> {
  const name = String(nonce % BUCKETS)
  return openNonces(store).update(async (transaction) => {
    const seen = (await transaction.setting('bucket', name)) ?? {}
    const oldest = Date.now() / 1000 - KEPT_SECONDS
    const recent = Object.fromEntries(Object.entries(seen).filter(([, time]) => time >= oldest))
    if (String(nonce) in recent)
      throw new RpcError('signature', 'This request has been sent before; sign it anew')
    transaction.set('bucket', name, { ...recent, [String(nonce)]: timestamp })
  })
}
