/**
 * The test suites of the two store contracts, for anyone who implements one. They need no particular
 * test runner.
 *
 * @example
 * ```ts
 * import { createMemoryStore } from '@registry/core'
 * import { testBlobStore, testCatalog } from '@registry/core/testing'
 * import { it } from 'vitest'
 *
 * testBlobStore(it, async () => createMemoryStore().blobs)
 * testCatalog(it, async () => createMemoryStore().catalog)
 * ```
 * @module
 */
export { testBlobStore } from './testing/blob-store.js'
export { testCatalog } from './testing/catalog.js'
export type { DefineTest } from './testing/define-test.js'
