import type { Store } from './contracts.js'

/** Plain JavaScript can pass anything, and a forgotten `await` passes a promise. */
export function checkStore(store: Store, argument = 'store'): void {
  if (store?.catalog && store.blobs) return
  const given = store instanceof Promise ? 'a promise: await it' : store === undefined ? 'missing' : 'not one'
  throw new TypeError(
    `${argument} must be a Store, such as openStore or createMemoryStore gives, and is ${given}`,
  )
}
