import assert from 'node:assert/strict'
import { createMemoryStore, type Handler } from '@registry/core'
import { createRegistry } from '@registry/server'
import { interleave, timed } from './measure.js'
import type { Result } from './report.js'
import { seed, VERSIONS } from './seed.js'
import type { Subject } from './subjects.js'

const ROUNDS = 15
const REQUESTS_PER_ROUND = 50

/** What some uncached reads cost at 100,000 releases and at 10,000. Each answer must name a package. */
export async function* compareReads(
  title: string,
  subject: Subject,
  paths: Record<string, string>,
): AsyncGenerator<Result> {
  const [small, large] = [await fill(subject, 10_000), await fill(subject, 100_000)]
  for (const [what, path] of Object.entries(paths)) {
    const trial = (handler: Handler) => async () => {
      const elapsed = await timed(async () => {
        for (let count = 0; count < REQUESTS_PER_ROUND; count++) {
          assert.match(await (await handler(new Request(`http://localhost${path}`))).text(), /package0/)
        }
      })
      return (elapsed * 1000) / REQUESTS_PER_ROUND
    }
    const times = await interleave(ROUNDS, { small: trial(small), large: trial(large) })
    const peer = { name: '10,000 releases', figure: times.small }
    yield {
      name: `${title}, 100,000 releases: ${what}`,
      figure: times.large,
      unit: 'µs',
      peer,
      costAtMost: 2,
    }
  }
}

async function fill(subject: Subject, releases: number): Promise<Handler> {
  const store = createMemoryStore()
  await seed(store, subject, releases / VERSIONS.length)
  const handler = createRegistry({ store, protocols: subject.protocol, limits: { cacheBytes: 0 } })
  assert.ok((await handler(new Request('http://localhost/-/health'))).ok)
  return handler
}
