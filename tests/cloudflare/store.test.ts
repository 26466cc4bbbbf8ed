import { afterAll, expect, it } from 'vitest'
import { fetch, startWorker } from './support.js'
import { defineCases } from './workers/store-cases.js'

const { url, stop } = await startWorker('workers/store.ts', {
  // For the contract suites, which use node:assert.
  compatibilityFlags: ['nodejs_compat'],
  durableObjects: { sqlite: { className: 'Registry', useSQLite: true }, 'key-value': 'KeyValue' },
})
afterAll(stop)

const run = async (kind, body) => (await fetch(`${url}/${kind}`, { method: 'POST', body })).text()

defineCases((name) => it(name, async () => expect(await run('sqlite', name)).toBe('passed')))

it('says what is wrong with a Durable Object that has no SQLite', async () => {
  expect(await run('key-value', 'opens')).toMatch(/^TypeError: storage must be .* new_sqlite_classes/)
})
