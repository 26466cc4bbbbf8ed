import { describe, it } from 'vitest'
import { createMemoryStore } from '../src/index.js'
import { testBlobStore, testCatalog } from '../src/testing.js'

describe('blobs in memory', () => testBlobStore(it, async () => createMemoryStore().blobs))
describe('the catalog in memory', () => testCatalog(it, async () => createMemoryStore().catalog))
