import assert from 'node:assert/strict'
import { join } from 'node:path'
import type { Handler, Store } from '@registry/core'
import { createMpmClient } from '@registry/mpm'
import { openStore } from '@registry/store-local'
import { createRandom, interleave, median, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { connect, HIGHEST, nameOf, seed, VERSIONS } from '../support/seed.js'
import type { Session } from '../support/session.js'
import { mpm, requestOf, SUBJECTS, type Subject } from '../support/subjects.js'

interface Repository {
  readonly packages: number
  readonly folder: string
  readonly store: Store
  /** It caches nothing, so every answer is worked out. */
  readonly handler: Handler
}

/** Gives the figure of one round. */
type Trial = (repository: Repository) => Promise<number>

const ROUNDS = 15
const REQUESTS_PER_ROUND = 100
const BASE = 'http://localhost'
const SMALL = '10,000 releases'

export async function* measureScale(session: Session): AsyncGenerator<Result> {
  for (const subject of SUBJECTS) {
    const [small, large] = [await fill(session, subject, 10_000), await fill(session, subject, 100_000)]
    const name = (what: string): string => `${subject.protocol.name}, 100,000 releases: ${what}`
    for (const [what, trial] of Object.entries(trialsOf(subject))) {
      const figures = await interleave(ROUNDS, { small: () => trial(small), large: () => trial(large) })
      const peer = { name: SMALL, figure: figures.small * 1000 }
      yield { name: name(what), figure: figures.large * 1000, unit: 'µs', peer, costAtMost: 1.5 }
    }
    await Promise.all([small.store.close(), large.store.close()])

    const peaks = new Map([small, large].map((repository) => [repository, [] as number[]]))
    const startUp = (repository: Repository) => async (): Promise<number> => {
      const started = performance.now()
      const server = await session.serve('--data', repository.folder, '--only', subject.protocol.name)
      const page = subject.page ? [server.url + subject.page] : []
      for (const request of [requestOf(subject, server.url, nameOf(1)), ...page]) {
        assert.match(await (await fetch(request)).text(), /package0/)
      }
      const elapsed = performance.now() - started
      peaks.get(repository)?.push(server.peakMemory())
      await server.stop()
      return elapsed
    }
    const times = await interleave(3, { small: startUp(small), large: startUp(large) })
    const memoryOf = (repository: Repository): number => median(peaks.get(repository) ?? [])
    const [peerTime, peerMemory] = [times.small, memoryOf(small)].map((figure) => ({ name: SMALL, figure }))
    yield {
      name: name('start-up'),
      figure: times.large,
      unit: 'ms',
      peer: peerTime,
      costAtMost: 10,
      under: 3000,
    }
    yield {
      name: name('memory'),
      figure: memoryOf(large),
      unit: 'MiB',
      peer: peerMemory,
      costAtMost: 10,
      under: 400,
    }
  }
}

async function fill(session: Session, subject: Subject, releases: number): Promise<Repository> {
  const folder = join(session.folder, `${subject.protocol.name}-${releases}`)
  const [store, packages] = [await openStore(folder), releases / VERSIONS.length]
  await seed(store, subject, packages)
  const handler = subject.protocol.createHandler({ store, authorize: () => true, limits: { cacheBytes: 0 } })
  return { packages, folder, store, handler }
}

function trialsOf(subject: Subject): Record<string, Trial> {
  const random = createRandom()
  let published = 0

  /** The mean time of a request whose answer must hold a text. */
  const reading =
    (ask: (repository: Repository) => Request | Promise<Request>, expected: string): Trial =>
    async (repository) => {
      let elapsed = 0
      for (let count = 0; count < REQUESTS_PER_ROUND; count++) {
        const request = await ask(repository)
        elapsed += await timed(async () =>
          assert.ok((await (await repository.handler(request)).text()).includes(expected)),
        )
      }
      return elapsed / REQUESTS_PER_ROUND
    }

  const cursors = new Map<Repository, string | undefined>()
  async function sync(repository: Repository): Promise<Request> {
    const client = createMpmClient(connect(repository.handler))
    if (!cursors.has(repository)) cursors.set(repository, (await client.list({ ID: nameOf(0) })).Data.Cursor)
    return new Request(`${BASE}/packages?Cursor=${cursors.get(repository)}`)
  }

  const { page } = subject
  return {
    'look-up': reading(({ packages }) => requestOf(subject, BASE, nameOf(random(packages))), HIGHEST),
    ...(page && { page: reading(() => new Request(BASE + page), 'package0') }),
    ...(subject === mpm && { 'empty sync': reading(sync, '"Items":[]') }),
    async publish({ handler }) {
      const name = `new${++published}`
      const publish = await subject.pack(name, HIGHEST)
      return timed(async () => {
        await publish(connect(handler))
        assert.ok((await (await handler(requestOf(subject, BASE, name))).text()).includes(HIGHEST))
      })
    },
  }
}
