import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openStore } from '@registry/store-local'
import { interleave } from '../support/measure.js'
import { startBare, startVerdaccio } from '../support/peers.js'
import type { Result } from '../support/report.js'
import { HIGHEST, nameOf, seed } from '../support/seed.js'
import { isInstalled, REGISTRY, ROOT, run, type Server, type Session } from '../support/session.js'
import { SUBJECTS } from '../support/subjects.js'

const ROUNDS = 5
const PACKAGES = 1000

const HOT_ROUTES: Record<string, string> = {
  ...Object.fromEntries(
    SUBJECTS.map(({ protocol, lookUp }) => [
      `${protocol.name} metadata`,
      `/${protocol.name}${lookUp(nameOf(0))}`,
    ]),
  ),
  'start9 `/index`': '/start9/package/v0/index',
}

/** No two requests have the same URL, so no cache of answers can help. */
const VARIED_REQUESTS = `
local count = os.time() % 100000 * 1000000
local format = "GET /start9/version/package%06d?spec=%%3E%%3D1.%d.0%%20%%3C1.9.%d HTTP/1.1\\r\\nHost: localhost\\r\\n\\r\\n"
request = function()
  count = count + 1
  return string.format(format, count % ${PACKAGES}, count % 9, count)
end`

/** Requests a second. Any answer but a success fails the run. */
function load(url: string | undefined, ...options: string[]): (() => Promise<number>) | undefined {
  if (!url || !isInstalled('wrk')) return undefined
  return async () => {
    const report = await run('wrk', '-t1', '-c32', '-d2s', '--timeout', '10s', ...options, url)
    assert.doesNotMatch(report, /Non-2xx|Socket errors/)
    return Number(/Requests\/sec:\s*([\d.]+)/.exec(report)?.[1])
  }
}

async function bodyOf(url: string): Promise<Uint8Array> {
  const text = await (await fetch(url)).text()
  assert.ok(text.includes(HIGHEST), `${url} answered ${text}`)
  return Buffer.from(text)
}

export async function* measureHttp(session: Session): AsyncGenerator<Result> {
  const data = join(session.folder, 'data')
  const store = await openStore(data)
  for (const subject of SUBJECTS) await seed(store, subject, PACKAGES)
  await store.close()

  const server = await session.serve('--data', data)
  const documentOf = await startVerdaccio(session)
  for (const [route, path] of Object.entries(HOT_ROUTES)) {
    const body = await bodyOf(server.url + path)
    const bare = await startBare(session, body)
    const rates = await interleave(ROUNDS, {
      ours: load(server.url + path),
      bare: load(bare.url + path),
      verdaccio: load(await documentOf?.(body.length)),
    })
    await bare.stop()
    const result = { name: `${route}, ${body.length} bytes`, figure: rates.ours, unit: 'req/s' } as const
    yield { ...result, peer: { name: 'node:http', figure: rates.bare }, speedAtLeast: 0.7 }
    yield { ...result, peer: { name: 'Verdaccio', figure: rates.verdaccio }, speedAtLeast: 10 }
  }

  yield* measureSetups(session, server, data)
}

/** One hot route and the varied one, on every runtime and store. */
async function* measureSetups(session: Session, server: Server, data: string): AsyncGenerator<Result> {
  const example = (name: string, binary: string, ...command: string[]): Promise<Server> =>
    session.start(
      () => [
        join(ROOT, 'examples', name, 'node_modules', name, binary),
        ...command,
        join(ROOT, 'examples', name, 'main.ts'),
      ],
      { REGISTRY_DATA: data },
    )
  const servers = {
    Node: server,
    Deno: await example('deno', 'deno', 'run', '--allow-all', '--sloppy-imports', '--quiet'),
    Bun: await example('bun', 'bin/bun.exe'),
    'PostgreSQL and S3': await serveRemotely(session, data),
  }
  const script = join(session.folder, 'varied.lua')
  writeFileSync(script, VARIED_REQUESTS)
  const routes = [
    {
      name: 'start9 `/version/<id>`, never the same URL',
      path: `/start9/version/${nameOf(1)}`,
      options: ['-s', script],
    },
    { name: 'start9 metadata', path: HOT_ROUTES['start9 metadata'] as string, options: [] },
  ]

  for (const { name, path, options } of routes) {
    const body = await bodyOf(server.url + path)
    const setups = Object.entries(servers).filter(([setup]) => setup !== 'Node' || options.length > 0)
    for (const [, other] of setups) if (other) assert.deepEqual(await bodyOf(other.url + path), body)
    const contenders = [...setups, ['node:http', await startBare(session, body)] as const].map(
      ([setup, other]) => [setup, load(other && other.url + path, ...options)],
    )
    const rates: Record<string, number> = await interleave(ROUNDS, Object.fromEntries(contenders))
    const peer = { name: 'node:http', figure: rates['node:http'] as number }
    for (const [setup] of setups) {
      const speedAtLeast = setup === 'Node' ? 0.4 : undefined
      yield {
        name: `${name}, on ${setup}`,
        figure: rates[setup] as number,
        unit: 'req/s',
        peer,
        speedAtLeast,
      }
    }
  }
}

/** Serves a copy of the store from the services of `.ci/services`, if they have been started. */
async function serveRemotely(session: Session, data: string): Promise<Server | undefined> {
  const { REGISTRY_TEST_POSTGRES: postgres, REGISTRY_TEST_S3: s3 } = process.env
  if (!postgres || !s3) return undefined
  const name = `bench_${randomUUID().slice(0, 8)}`
  const [catalog, blobs] = [`${postgres}?schema=${name}`, s3.replace('?', `/${name}?`)]
  await run(
    process.execPath,
    REGISTRY,
    'backup',
    '--data',
    data,
    '--to-catalog',
    catalog,
    '--to-blobs',
    blobs,
  )
  return session.serve('--catalog', catalog, '--blobs', blobs)
}
