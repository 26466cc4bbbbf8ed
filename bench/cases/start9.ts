import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { createMemoryStore, type Handler, type Store } from '@registry/core'
import { createStart9Client, start9Protocol } from '@registry/start9'
import { openStore } from '@registry/store-local'
import { packStart9Sample } from 'example-samples/start9'
import { createRandom, interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { connect, nameOf, seed, VERSIONS } from '../support/seed.js'
import { run, type Session, TOKEN } from '../support/session.js'
import { type WatchedServer, watchStalls } from '../support/stalls.js'
import { SUBJECTS, type Subject } from '../support/subjects.js'

const ROUNDS = 15
const REQUESTS_PER_ROUND = 50
const INDEX = '/package/v0/index'
const DEVICE = 'os.compat=%3E%3D0.3.0+%3C%3D0.3.5.1&hardware.arch=x86_64&hardware.ram=8589934592'
const protocol = start9Protocol()

export async function* measureStart9(session: Session): AsyncGenerator<Result> {
  yield await compression(session)
  for (const scale of [1, 10]) {
    yield* largePages(session, 200 * scale)
    yield await devicePatterns(session, 10 * scale)
    yield await longSpec(session, 10_000 * scale)
  }
  yield* searches()
}

/** Starts a server on a store that `fill` has filled, and waits until it has loaded that. */
async function serve(session: Session, fill: (store: Store) => Promise<void>): Promise<WatchedServer> {
  const folder = mkdtempSync(join(session.folder, 'start9-'))
  const store = await openStore(folder)
  await fill(store)
  await store.close()
  const server = await watchStalls(session, '--only', 'start9', '--data', folder)
  await run('curl', '-sSf', '--retry', '30', '--retry-delay', '1', `${server.url}/-/health`)
  return server
}

/** Downloads an answer and gives the bytes that it took. The token starts the watch for stalls. */
async function download(url: string, ...options: string[]): Promise<number> {
  const quietly = ['-gsSf', '-o', '/dev/null', '-w', '%{size_download}']
  return Number(await run('curl', ...quietly, '-H', `Authorization: Bearer ${TOKEN}`, ...options, url))
}

const clientOf = (store: Store) =>
  createStart9Client(connect(protocol.createHandler({ store, authorize: () => true })))

/** Each has an icon of its own, which like a PNG does not compress, and needs all the libraries. */
async function publishWithIcons(
  store: Store,
  count: number,
  iconBytes: number,
  libraries: string[],
): Promise<void> {
  const [client, needs] = [clientOf(store), Object.fromEntries(libraries.map((id) => [id, '*']))]
  for (let index = 0; index < count; index++) {
    const sample = { id: libraries[index] ?? nameOf(index), version: '1.0.0', icon: randomBytes(iconBytes) }
    await client.publish(await packStart9Sample(index < libraries.length ? sample : { ...sample, needs }))
  }
}

/** Publishes one version of `tides`, and adds the others as copies of its record. */
async function publishVersions(
  store: Store,
  count: number,
  devices: Record<string, string> = {},
): Promise<void> {
  await clientOf(store).publish(await packStart9Sample({ id: 'tides', version: '7.0.0', devices }))
  const { records } = await store.catalog.changes(protocol.name, 0, 1000)
  const template = JSON.stringify(records.filter(({ key }) => key.includes('7.0.0')))
  for (let start = 1; start < count; start += 2000) {
    const copies = Array.from({ length: Math.min(2000, count - start) }, (_, index) =>
      JSON.parse(template.replaceAll('7.0.0', `7.${start + index}.0`)),
    )
    await store.catalog.write(protocol.name, { records: copies.flat(), conditions: [] })
  }
}

async function stallOf(server: WatchedServer, what: string): Promise<Result> {
  return { name: `start9: longest stall, ${what}`, figure: await server.stop(), unit: 'ms', under: 100 }
}

async function compression(session: Session): Promise<Result> {
  const server = await serve(session, (store) => publishWithIcons(store, 100, 20 << 10, ['alpha']))
  const url = `${server.url}${INDEX}?per-page=100&${DEVICE}`
  const [plain, packed] = [await download(url), await download(url, '-H', 'Accept-Encoding: gzip')]
  await server.stop()
  return {
    name: 'start9: the index of 100 packages with 20 KiB icons and a dependency, with gzip',
    figure: packed / 1000,
    unit: 'kB',
    peer: { name: 'without', figure: plain / 1000 },
  }
}

async function* largePages(session: Session, packages: number): AsyncGenerator<Result> {
  const server = await serve(session, (store) =>
    publishWithIcons(store, packages, 60 << 10, ['alpha', 'beta', 'gamma']),
  )
  const url = `${server.url}${INDEX}?per-page=500`
  const eight = (...options: string[]) =>
    Promise.all(Array.from({ length: 8 }, () => download(url, ...options)))
  await eight('--head')
  const size = Math.min(...(await eight()))
  assert.ok(size > 60e6)
  const what = `eight pages of ${Math.round(size / 1e6)} MB at once, from ${packages} packages`
  yield { name: `start9: server memory, ${what}`, figure: server.peakMemory(), unit: 'MiB', under: 300 }
  yield await stallOf(server, what)
}

async function devicePatterns(session: Session, versions: number): Promise<Result> {
  const classes = [...'abcde']
  const devices = Object.fromEntries(classes.map((name) => [name, '[ab]*a[ab]{900}$']))
  const server = await serve(session, (store) => publishVersions(store, versions, devices))
  const random = createRandom()
  const letters = (count: number): string => Array.from({ length: count }, () => 'ab'[random(2)]).join('')
  // Each product matches, so that no class is skipped.
  const products = classes.map((name) => `hardware.device.${name}=${letters(1100)}a${letters(900)}`)
  assert.ok((await download(`${server.url}${INDEX}?${products.join('&')}`)) > '[]'.length)
  return stallOf(server, `five costly device patterns in each of ${versions} versions`)
}

async function longSpec(session: Session, versions: number): Promise<Result> {
  const server = await serve(session, (store) => publishVersions(store, versions))
  // Only the last alternative fits, and only the lowest version.
  const spec = [...Array.from({ length: 900 }, (_, index) => `=7.${index}.1`), '=7.0.0'].join('||')
  await download(`${server.url}/version/tides?spec=${spec}`)
  return stallOf(
    server,
    `a spec of ${Math.round(spec.length / 1000)} kB over ${versions.toLocaleString('en')} versions`,
  )
}

async function* searches(): AsyncGenerator<Result> {
  const [small, large] = [await fill(10_000), await fill(100_000)]
  const cases: Record<string, (packages: number) => [query: string, results: number]> = {
    'the last page of the index': (packages) => [`page=${packages / 20}`, 20],
    'a rare query': () => ['query=bitcoin', 1],
    'a query of several words': () => ['query=node+sample+bitcoin', 1],
    'a rare category': () => ['category=money', 1],
  }
  for (const [what, caseOf] of Object.entries(cases)) {
    const trial =
      ({ handler, packages }: typeof small) =>
      async () => {
        const [query, results] = caseOf(packages)
        const elapsed = await timed(async () => {
          for (let count = 0; count < REQUESTS_PER_ROUND; count++) {
            const response = await handler(new Request(`http://localhost${INDEX}?${query}&${DEVICE}`))
            assert.equal(((await response.json()) as unknown[]).length, results)
          }
        })
        return (elapsed * 1000) / REQUESTS_PER_ROUND
      }
    const times = await interleave(ROUNDS, { small: trial(small), large: trial(large) })
    const peer = { name: '10,000 releases', figure: times.small }
    yield { name: `start9, 100,000 releases: ${what}`, figure: times.large, unit: 'µs', peer, costAtMost: 2 }
  }
}

/** The handler keeps no answers, so every one is worked out. */
async function fill(releases: number): Promise<{ handler: Handler; packages: number }> {
  const [store, packages] = [createMemoryStore(), releases / VERSIONS.length]
  await seed(store, SUBJECTS.find((subject) => subject.protocol.name === protocol.name) as Subject, packages)
  const client = clientOf(store)
  await client.publish(await packStart9Sample({ id: 'rare', version: '1.0.0', title: 'Bitcoin Node' }))
  await client.setCategory('money', {})
  await client.categorize('rare', 'money')
  await protocol.prepare?.(store)
  return { handler: protocol.createHandler({ store, limits: { cacheBytes: 0 } }), packages }
}
