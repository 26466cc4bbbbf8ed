import assert from 'node:assert/strict'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { readBytes } from '@registry/bytes'
import { openStore } from '@registry/store-local'
import { packStart9Sample } from 'example-samples/start9'
import { LOAD_SECONDS, load, scripted } from '../support/load.js'
import { interleave } from '../support/measure.js'
import { startBare, startVerdaccio } from '../support/peers.js'
import type { Result } from '../support/report.js'
import { HIGHEST, nameOf, seed } from '../support/seed.js'
import { type Server, type Session, TOKEN } from '../support/session.js'
import { serveExample, serveRemotely, serveSnippet } from '../support/setups.js'
import { requestOf, SUBJECTS, start9 } from '../support/subjects.js'

const ROUNDS = 7
const PACKAGES = 1000
const PUBLISHES_PER_SECOND = 10
const MANIFEST = start9.lookUp(nameOf(0))
const unit = 'req/s'

/** No two requests have the same URL, so no cache of answers can help. */
const VARIED_REQUESTS = `
local count = os.time() % 100000 * 1000000
local format = "GET /start9/version/package%06d?spec=%%3E%%3D1.%d.0%%20%%3C1.9.%d HTTP/1.1\\r\\nHost: localhost\\r\\n\\r\\n"
request = function()
  count = count + 1
  return string.format(format, count % ${PACKAGES}, count % 9, count)
end`

export async function* measureHttp(session: Session): AsyncGenerator<Result> {
  const data = join(session.folder, 'data')
  const store = await openStore(data)
  for (const subject of SUBJECTS) await seed(store, subject, PACKAGES)
  await store.close()

  const server = await session.serve('--data', data)
  yield* hotRoutes(session, server)
  yield* setups(session, data)
  yield await variedRequests(session, server)
  yield await duringPublishes(server)
}

async function bodyOf(request: Request | string): Promise<Uint8Array> {
  const text = await (await fetch(request)).text()
  assert.ok(text.includes(HIGHEST), `The answer is ${text}`)
  return Buffer.from(text)
}

/** Those that the handler has set, without the server's own. */
async function headersOf(url: string): Promise<Record<string, string>> {
  const { headers } = await fetch(url, { headers: { 'Accept-Encoding': 'identity' } })
  return Object.fromEntries([...headers].filter(([name]) => !['date', 'connection'].includes(name)))
}

async function* hotRoutes(session: Session, server: Server): AsyncGenerator<Result> {
  const documentOf = await startVerdaccio(session)
  const routes = [
    ...SUBJECTS.map((subject) => ({
      name: `${subject.protocol.name} metadata`,
      request: requestOf(subject, `${server.url}/${subject.protocol.name}`, nameOf(0)),
      call: subject.callOf?.(nameOf(0)),
    })),
    {
      name: 'start9 `/index`',
      request: new Request(`${server.url}/start9/package/v0/index`),
      call: undefined,
    },
  ]
  for (const { name, request, call } of routes) {
    const body = await bodyOf(request)
    const bare = await startBare(session, body)
    const isFirst = name === 'start9 metadata'
    const alike = isFirst ? await startBare(session, body, 'Node', await headersOf(request.url)) : undefined
    const options = call ? scripted(session, `wrk.method = "POST"\nwrk.body = [[${call}]]`) : []
    const rates = await interleave(ROUNDS, {
      ours: load(request.url, options),
      bare: load(request.url.replace(server.url, bare.url), options),
      alike: load(alike && request.url.replace(server.url, alike.url)),
      verdaccio: isFirst ? load(await documentOf?.(body.length)) : undefined,
    })
    await Promise.all([bare.stop(), alike?.stop()])
    const result = { name: `${name}, ${body.length} bytes`, figure: rates.ours, unit } as const
    yield { ...result, peer: { name: 'node:http', figure: rates.bare }, speedAtLeast: call ? 0.5 : 0.8 }
    if (isFirst) {
      yield { ...result, peer: { name: 'node:http with our headers', figure: rates.alike } }
      yield { ...result, peer: { name: 'Verdaccio', figure: rates.verdaccio }, speedAtLeast: 10 }
    }
  }
}

/** One hot route in each way of running it, beside the bare server of the same runtime. */
async function* setups(session: Session, data: string): AsyncGenerator<Result> {
  const cases: Setup[] = [
    {
      name: "from the README's snippet",
      mount: '',
      start: () => serveSnippet(session, data),
      speedAtLeast: 0.7,
    },
    ...(['Deno', 'Bun'] as const).map((runtime) => ({
      name: `on ${runtime}`,
      runtime,
      start: () => serveExample(session, data, runtime),
      speedAtLeast: 0.7,
    })),
    { name: 'on PostgreSQL and S3', start: () => serveRemotely(session, data) },
  ]
  for (const { name, mount = '/start9', runtime, start, speedAtLeast } of cases) {
    const server = await start()
    const url = server && server.url + mount + MANIFEST
    const bare = url ? await startBare(session, await bodyOf(url), runtime) : undefined
    const alike =
      url && runtime === 'Deno'
        ? await startBare(session, await bodyOf(url), runtime, await headersOf(url))
        : undefined
    const rates = await interleave(ROUNDS, {
      ours: load(url),
      bare: load(bare && bare.url + mount + MANIFEST),
      alike: load(alike && alike.url + mount + MANIFEST),
    })
    await Promise.all([server?.stop(), bare?.stop(), alike?.stop()])
    const [result, peer] = [
      { name: `start9 metadata, ${name}`, figure: rates.ours, unit } as const,
      runtime ? `${runtime}.serve` : 'node:http',
    ]
    yield { ...result, peer: { name: peer, figure: rates.bare }, speedAtLeast }
    if (alike) yield { ...result, peer: { name: `${peer} with our headers`, figure: rates.alike } }
  }
}

interface Setup {
  readonly name: string
  readonly mount?: string
  readonly runtime?: 'Deno' | 'Bun'
  readonly speedAtLeast?: number
  start(): Promise<Server | undefined>
}

async function variedRequests(session: Session, server: Server): Promise<Result> {
  const bare = await startBare(session, await bodyOf(`${server.url}/start9/version/${nameOf(1)}`))
  const options = scripted(session, VARIED_REQUESTS)
  const rates = await interleave(ROUNDS, { ours: load(server.url, options), bare: load(bare.url, options) })
  await bare.stop()
  const peer = { name: 'node:http', figure: rates.bare }
  return {
    name: 'start9 `/version/<id>`, never the same URL',
    figure: rates.ours,
    unit,
    peer,
    speedAtLeast: 0.4,
  }
}

async function duringPublishes(server: Server): Promise<Result> {
  const reading = load(`${server.url}/start9${MANIFEST}`)
  let published = 0

  async function post(route: string, body: Uint8Array | string): Promise<void> {
    const headers = { Authorization: `Bearer ${TOKEN}` }
    const response = await fetch(`${server.url}/start9/admin/v0/${route}`, { method: 'POST', headers, body })
    assert.ok(response.ok, await response.text())
  }

  /** The packages are built beforehand, since this process shares the cores with the server. */
  async function busy(): Promise<number> {
    const ids = Array.from({ length: PUBLISHES_PER_SECOND * LOAD_SECONDS }, () => `new${++published}`)
    const files = await Promise.all(
      ids.map(async (id) => readBytes(await packStart9Sample({ id, version: HIGHEST }))),
    )
    const publishing = files.map(async (file, index) => {
      await sleep((index * 1000) / PUBLISHES_PER_SECOND)
      await post('upload', file)
      await post('index', JSON.stringify({ id: ids[index], version: HIGHEST }))
    })
    const [rate = Number.NaN] = await Promise.all([reading?.(), ...publishing])
    return rate
  }

  const rates = await interleave(ROUNDS, { busy, calm: reading })
  return {
    name: 'start9 metadata, during ten publishes a second to other packages',
    figure: rates.busy,
    unit,
    peer: { name: 'with none', figure: rates.calm },
    speedAtLeast: 0.8,
  }
}
