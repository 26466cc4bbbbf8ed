import { allowToken, createHandler, createMemoryStore, jsonReply, route } from '@registry/core'
import { createRegistry } from '@registry/server'
import { start9Protocol } from '@registry/start9'
import { describe, expect, it } from 'vitest'
import { AUTH, caller, TOKEN } from './support/connect.js'
import { assertRoutesSurvive } from './support/mutate.js'

/** A protocol whose routes answer with their own patterns. */
function echo(name, ...paths) {
  const repository = { name, head: { sequence: 0, time: 0 }, refresh: () => undefined }
  const routes = paths.map((path) => route('GET', path, () => jsonReply(`${name} ${path}`)))
  const formatError = ({ code }) => jsonReply(`${name} ${code}`)
  return {
    ...start9Protocol(),
    name,
    createHandler: (options) => createHandler({ repository, routes, formatError }, options),
  }
}

const registry = (options) =>
  createRegistry({
    store: createMemoryStore(),
    protocols: [echo('a', '/x'), echo('ab', '/', '/x')],
    ...options,
  })

/** Who answered: a protocol, the pages, or the registry itself. */
async function answer(handler, path, init?) {
  const response = await caller(handler)(path, init)
  if (response.headers.get('content-type').startsWith('text/html')) return `page ${response.status}`
  return response.json()
}

describe.each([
  ['at the root', '', ''],
  ['under a path that the proxy keeps', 'team/reg/', '/team/reg'],
  ['under a path that the proxy strips', '/team/reg', ''],
])('%s', (_, basePath, sent) => {
  const answers = (options, paths) => {
    const handler = registry({ basePath, ...options })
    return Promise.all(paths.map((path) => answer(handler, sent + path)))
  }

  it('mounts each protocol of a list under its name', async () => {
    expect(await answers({}, ['/a/x', '//ab//x/?q=/a/', '/ab', '/a', '/a/-/ui'])).toEqual([
      'a /x',
      'ab /x',
      'ab /',
      'a not_found',
      'a not_found',
    ])
  })

  it('has pages and a health check, and says what it serves', async () => {
    expect(await answers({}, ['', '/?q=x', '/-/ui', '/-/ui/c', '/-/health', '/abc/x'])).toEqual([
      ...['page 200', 'page 200', 'page 200', 'page 404', { status: 'ok' }],
      { code: 'not_mounted', message: expect.stringContaining(`serves ${basePath && '/team/reg'}/a/, `) },
    ])
  })

  it('gives a lone protocol the root, and / if it has a route there', async () => {
    const paths = ['/', '/x', '/y', '/-/ui', '/-/health']
    const reserved = ['page 200', { status: 'ok' }]
    expect(await answers({ protocols: echo('a', '/x') }, paths)).toEqual([
      'page 200',
      'a /x',
      'a not_found',
      ...reserved,
    ])
    expect(await answers({ protocols: echo('a', '/*') }, paths)).toEqual([
      'a /*',
      'a /*',
      'a /*',
      ...reserved,
    ])
  })

  it('can do without pages', async () => {
    expect(await answers({ pages: false }, ['/', '/-/ui'])).toMatchObject([
      { code: 'not_mounted' },
      { code: 'not_mounted' },
    ])
    expect(await answers({ pages: false, protocols: echo('a') }, ['/', '/-/ui'])).toEqual([
      'a not_found',
      'a not_found',
    ])
  })
})

it('counts requests under labels that no request can add to', async () => {
  const call = caller(registry())
  for (const id of [1, 2, 3]) {
    await call('/a/x')
    await call(`/a/secret${id}`, { method: `SECRET${id}` })
    await call(`/secret${id}`)
  }
  const metrics = await (await call('/-/metrics')).text()
  expect(metrics.split('\n').filter((line) => line.startsWith('registry_requests_total'))).toEqual([
    'registry_requests_total{mount="a",method="GET",status="200"} 3',
    'registry_requests_total{mount="a",method="other",status="404"} 3',
    'registry_requests_total{mount="-",method="GET",status="404"} 3',
  ])
  expect(metrics).toContain('registry_request_seconds_bucket{mount="a",le="+Inf"} 6\n')
  expect(metrics).not.toMatch(/secret/i)
  expect(await (await call('/-/metrics')).text()).toContain('{mount="-",method="GET",status="200"} 1')
})

it('keeps only the health check open when reads are private', async () => {
  const call = caller(registry({ privateReads: true, authorize: allowToken(TOKEN) }))
  const statuses = (headers) =>
    Promise.all(
      ['/-/health', '/-/metrics', '/', '/a/x'].map(async (path) => (await call(path, { headers })).status),
    )
  expect(await statuses({})).toEqual([200, 401, 401, 401])
  expect(await statuses(AUTH)).toEqual([200, 200, 200, 200])
})

it('tells onRequest of each request, without its query or headers', async () => {
  const logs = []
  await caller(registry({ onRequest: (log) => logs.push(log) }))('/a/y?token=secret', { headers: AUTH })
  expect(logs).toEqual([{ method: 'GET', path: '/a/y', status: 404, ms: expect.any(Number) }])
})

it.each(['/-/health', '/start9/info', '/'])(
  'tells onError, and not the client, why %s failed',
  async (path) => {
    const fault = new Error('The secret disk is gone')
    const store = {
      ...createMemoryStore(),
      catalog: new Proxy({}, { get: () => () => Promise.reject(fault) }),
    }
    const heard = []
    const onError = (error, request) => heard.push([error, new URL(request.url).pathname])
    const response = await caller(registry({ store, protocols: [start9Protocol()], onError }))(path)
    expect([response.status, heard]).toEqual([500, [[fault, path]]])
    expect(await response.text()).not.toContain('secret')
  },
)

it('survives mangled paths', () =>
  assertRoutesSurvive(
    registry({ basePath: '/reg' }),
    ['/reg/', '/reg/a/x', '/-/health', '/reg/-/metrics'].map((path) => ({ path })),
  ))
