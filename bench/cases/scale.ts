import assert from 'node:assert/strict'
import { join } from 'node:path'
import type { Handler, Store } from '@registry/core'
import { createMpmClient } from '@registry/mpm'
import { openStore } from '@registry/store-local'
import { createRandom, interleave, median, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { connect, HIGHEST, nameOf, seed, VERSIONS } from '../support/seed.js'
import type { Session } from '../support/session.js'
import { mpm, SUBJECTS, type Subject } from '../support/subjects.js'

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
      for (const path of [subject.lookUp(nameOf(1)), subject.page ?? []].flat()) {
        assert.match(await (await fetch(server.url + path)).text(), /package0/)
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
    (pathOf: (repository: Repository) => string | Promise<string>, expected: string): Trial =>
    async (repository) => {
      let elapsed = 0
      for (let count = 0; count < REQUESTS_PER_ROUND; count++) {
        const request = new Request(`http://localhost${await pathOf(repository)}`)
        elapsed += await timed(async () =>
          assert.ok((await (await repository.handler(request)).text()).includes(expected)),
        )
      }
      return elapsed / REQUESTS_PER_ROUND
    }

  const cursors = new Map<Repository, string | undefined>()
  async function syncPath(repository: Repository): Promise<string> {
    const client = createMpmClient(connect(repository.handler))
    if (!cursors.has(repository)) cursors.set(repository, (await client.list({ ID: nameOf(0) })).Data.Cursor)
    return `/packages?Cursor=${cursors.get(repository)}`
  }

  const { lookUp, page } = subject
  return {
    'look-up': reading(({ packages }) => lookUp(nameOf(random(packages))), HIGHEST),
    ...(page && { page: reading(() => page, 'package0') }),
    ...(subject === mpm && { 'empty sync': reading(syncPath, '"Items":[]') }),
    async publish({ handler }) {
      const name = `new${++published}`
      const publish = await subject.pack(name, HIGHEST)
      return timed(async () => {
        await publish(connect(handler))
        assert.ok(
          (await (await handler(new Request(`http://localhost${lookUp(name)}`))).text()).includes(HIGHEST),
        )
      })
    },
  }
}
