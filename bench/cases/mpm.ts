import assert from 'node:assert/strict'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { createMemoryStore, type Handler } from '@registry/core'
import { createMpmClient } from '@registry/mpm'
import { interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { connect, nameOf, seed, VERSIONS } from '../support/seed.js'
import { mpm } from '../support/subjects.js'

const ROUNDS = 15
const REQUESTS_PER_ROUND = 100
const RARE = {
  ID: 'rare',
  Version: '1.0.0',
  Arch: '1.7.10',
  Interfaces: [{ Name: 'Light', Version: '1.0.0' }],
}

/** Requests that give one package, by what they select. */
const SELECTIONS = {
  'the providers of an interface': '/packages?Provides=Light',
  'a rare arch': '/packages/1.7.10',
  "one package's changes": '/packages/All/All/All/rare?After=1',
}

export async function* measureMpm(): AsyncGenerator<Result> {
  const [small, large] = [await fill(10_000), await fill(100_000)]
  for (const [what, path] of Object.entries(SELECTIONS)) {
    const trial = (handler: Handler) => () =>
      timed(async () => {
        for (let count = 0; count < REQUESTS_PER_ROUND; count++)
          assert.match(await (await ask(handler, path)).text(), /"rare"/)
      })
    const times = await interleave(ROUNDS, { small: trial(small), large: trial(large) })
    const peer = { name: '10,000 releases', figure: (times.small * 1000) / REQUESTS_PER_ROUND }
    const figure = (times.large * 1000) / REQUESTS_PER_ROUND
    yield { name: `mpm, 100,000 releases: ${what}`, figure, unit: 'µs', peer, costAtMost: 2 }
  }

  const Packages = Array.from({ length: 1700 }, (_, index) => ({ Name: 'a', Version: `~>1.${index}` }))
  const body = JSON.stringify({ ID: nameOf(0), Version: '9.0.0', Arch: '1.8.9', Dependencies: { Packages } })
  const path = `/packages/1.8.9/Universal/Universal/${nameOf(0)}/9.0.0`
  yield await longestStall('mpm: longest stall while publishing 1,700 ranges', async () =>
    assert.equal((await ask(small, path, { method: 'PUT', body })).status, 201),
  )

  // These come last, since they leave 200 MB of garbage, whose collection would stall another case.
  for (const [size, handler] of Object.entries({ '10,000': small, '100,000': large })) {
    for (const path of ['/packages', '/builds']) {
      yield await longestStall(`mpm, ${size} releases: longest stall for all of ${path}`, async () =>
        assert.equal((await ask(handler, path, { method: 'HEAD' })).status, 200),
      )
    }
  }
}

/** It caches nothing, so every answer is worked out. */
async function fill(releases: number): Promise<Handler> {
  const store = createMemoryStore()
  await seed(store, mpm, releases / VERSIONS.length)
  const handler = mpm.protocol.createHandler({ store, authorize: () => true, limits: { cacheBytes: 0 } })
  await createMpmClient(connect(handler)).publish(RARE)
  return handler
}

function ask(handler: Handler, path: string, init?: RequestInit): Promise<Response> {
  return handler(new Request(`http://localhost${path}`, init))
}

async function longestStall(name: string, work: () => Promise<void>): Promise<Result> {
  const delay = monitorEventLoopDelay({ resolution: 1 })
  delay.enable()
  // The monitor measures between its own ticks, so it needs one on each side.
  await sleep(5)
  await work()
  await sleep(5)
  delay.disable()
  return { name, figure: delay.max / 1e6, unit: 'ms', under: 100 }
}
