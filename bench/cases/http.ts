import assert from 'node:assert/strict'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { readBytes } from '@registry/bytes'
import { openStore } from '@registry/store-local'
import { packStart9Sample } from 'example-samples/start9'
import { compareLoads, scripted, turnsOf } from '../support/load.js'
import { timed } from '../support/measure.js'
import { startBare, startVerdaccio } from '../support/peers.js'
import type { Result } from '../support/report.js'
import { HIGHEST, nameOf, seed } from '../support/seed.js'
import { type Server, type Session, TOKEN } from '../support/session.js'
import { serveExample, serveRemotely, serveSnippet } from '../support/setups.js'
import { requestOf, SUBJECTS, start9 } from '../support/subjects.js'

const PACKAGES = 1000
/** Ten a second. They start a little closer together, so as to end within their turn. */
const PUBLISHING = { turnMs: 500, count: 5, apartMs: 75 }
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
    const rates = await compareLoads({
      ours: { url: request.url, options },
      bare: { url: request.url.replace(server.url, bare.url), options },
      alike: { url: alike && request.url.replace(server.url, alike.url) },
      verdaccio: { url: isFirst ? await documentOf?.(body.length) : undefined },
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
    const rates = await compareLoads({
      ours: { url },
      bare: { url: bare && bare.url + mount + MANIFEST },
      alike: { url: alike && alike.url + mount + MANIFEST },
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
  const rates = await compareLoads({ ours: { url: server.url, options }, bare: { url: bare.url, options } })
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
  const { turnMs, count, apartMs } = PUBLISHING
  // The packages are built beforehand, since this process shares the cores with the server.
  const packages: { id: string; file: Uint8Array }[] = []
  while (packages.length < count * turnsOf(turnMs)) {
    const id = `new${packages.length}`
    packages.push({ id, file: await readBytes(await packStart9Sample({ id, version: HIGHEST })) })
  }

  async function post(route: string, body: Uint8Array | string): Promise<void> {
    const headers = { Authorization: `Bearer ${TOKEN}` }
    const response = await fetch(`${server.url}/start9/admin/v0/${route}`, { method: 'POST', headers, body })
    assert.ok(response.ok, await response.text())
  }

  const turns: number[] = []
  async function publish(): Promise<void> {
    const publishing = packages.splice(0, count).map(async ({ id, file }, index) => {
      await sleep(index * apartMs)
      await post('upload', file)
      await post('index', JSON.stringify({ id, version: HIGHEST }))
    })
    turns.push(await timed(() => Promise.all([...publishing, sleep(turnMs)])))
  }

  const url = `${server.url}/start9${MANIFEST}`
  const rates = await compareLoads({ busy: { url, beside: publish }, calm: { url } }, turnMs)
  const perSecond = (1000 * count * turns.length) / turns.reduce((sum, ms) => sum + ms, 0)
  return {
    name: `start9 metadata, during ${perSecond.toFixed(1)} publishes a second to other packages`,
    figure: rates.busy,
    unit,
    peer: { name: 'with none', figure: rates.calm },
    speedAtLeast: 0.8,
  }
}
