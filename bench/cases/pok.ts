import assert from 'node:assert/strict'
import { createMemoryStore, type Handler } from '@registry/core'
import { createPokClient } from '@registry/pok'
import { interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { connect, seed, VERSIONS } from '../support/seed.js'
import { SUBJECTS, type Subject } from '../support/subjects.js'

const ROUNDS = 15
const REQUESTS_PER_ROUND = 100
const pok = SUBJECTS.find(({ protocol }) => protocol.name === 'pok') as Subject

const TERMS = {
  'a rare part of a name': 'coinno',
  'a part of every name': 'ackage',
  'several words': 'node bitcoin',
  'a word 1,600 times': 'node '.repeat(1600),
}

export async function* measurePok(): AsyncGenerator<Result> {
  const [small, large] = [await fill(10_000), await fill(100_000)]
  const name = (what: string): string => `pok, 100,000 releases: ${what}`
  const first = await timed(() => search(large, 'coinno'))
  yield { name: name('the first search once health is ok'), figure: first, unit: 'ms', under: 250 }

  for (const [what, term] of Object.entries(TERMS)) {
    const trial = (handler: Handler) => async () => {
      const elapsed = await timed(async () => {
        for (let count = 0; count < REQUESTS_PER_ROUND; count++) await search(handler, term)
      })
      return (elapsed * 1000) / REQUESTS_PER_ROUND
    }
    const times = await interleave(ROUNDS, { small: trial(small), large: trial(large) })
    const peer = { name: '10,000 releases', figure: times.small }
    yield { name: name(`a search for ${what}`), figure: times.large, unit: 'µs', peer, costAtMost: 2 }
  }
}

/** It caches nothing, so every answer is worked out. */
async function fill(releases: number): Promise<Handler> {
  const store = createMemoryStore()
  await seed(store, pok, releases / VERSIONS.length)
  const handler = pok.protocol.createHandler({ store, authorize: () => true, limits: { cacheBytes: 0 } })
  await createPokClient(connect(handler)).publish('bench.BitcoinNode', '1.0.0', 'payload')
  await pok.protocol.prepare?.(store)
  return handler
}

async function search(handler: Handler, term: string): Promise<void> {
  const response = await handler(new Request(`http://localhost/search/${encodeURIComponent(term)}`))
  assert.match(await response.text(), /"versions":\[/)
}
