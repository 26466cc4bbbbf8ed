import {
  allowToken,
  createDirectory,
  createHandler,
  createMemoryStore,
  defineRepository,
  fileReply,
  jsonReply,
  route,
} from '@registry/core'
import { mirror } from '@registry/core/admin'
import { describe, expect, it, vi } from 'vitest'
import { AUTH, caller, TOKEN } from '../../../tests/support/connect.js'
import { assertRoutesSurvive } from '../../../tests/support/mutate.js'
import { createRegistry } from '../src/index.js'

/** A protocol whose routes answer with their own patterns. */
function echo(name, ...paths) {
  const open = defineRepository({ name, compare: () => 0 })
  const routes = paths.map((path) => route('GET', path, () => jsonReply(`${name} ${path}`)))
  const formatError = ({ code }) => jsonReply(`${name} ${code}`)
  return {
    name,
    title: name,
    open,
    routes,
    createHandler: (options) =>
      createHandler({ repository: open(options.store), routes, formatError }, options),
    openDirectory: (store) => createDirectory(open(store), {}),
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

  it("serves a protocol's root paths at the root too", async () => {
    const protocols = [{ ...echo('a', '/rpc/v0', '/x'), rootPaths: ['/rpc'] }]
    expect(await answers({ protocols }, ['/rpc/v0', '/a/rpc/v0', '/x'])).toMatchObject([
      'a /rpc/v0',
      'a /rpc/v0',
      { code: 'not_mounted' },
    ])
  })

  it('gives a browser a page where another client gets an error', async () => {
    const handler = registry({ basePath })
    const browser = { headers: { Accept: 'text/html,application/xhtml+xml,*/*;q=0.8' } }
    const answers = await Promise.all(
      ['/a/y', '/nothing', '/a/x'].map((path) => answer(handler, sent + path, browser)),
    )
    expect(answers).toEqual(['page 404', 'page 404', 'a /x'])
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

it.each(['/-/health', '/a/x', '/'])('tells onError, and not the client, why %s failed', async (path) => {
  const fault = new Error('The secret disk is gone')
  const store = {
    ...createMemoryStore(),
    catalog: new Proxy({}, { get: () => () => Promise.reject(fault) }),
  }
  const heard = []
  const onError = (error, request) => heard.push([error, new URL(request.url).pathname])
  const response = await caller(registry({ store, onError }))(path)
  expect([response.status, heard]).toEqual([500, [[fault, path]]])
  expect(await response.text()).not.toContain('secret')
})

it('survives mangled paths', () =>
  assertRoutesSurvive(
    registry({ basePath: '/reg' }),
    ['/reg/', '/reg/a/x', '/-/health', '/reg/-/metrics'].map((path) => ({ path })),
  ))

it.each([
  ['keeps', '/a'],
  ['strips', ''],
])('works under a base path that is also a route, if the proxy %s it', async (_, sent) => {
  const lone = registry({ basePath: '/a', protocols: echo('a', '/a/:name', '/x') })
  expect([await answer(lone, `${sent}/a/file`), await answer(lone, `${sent}/x`)]).toEqual([
    'a /a/:name',
    'a /x',
  ])
  expect(await answer(registry({ basePath: '/a' }), `${sent}/a/x`)).toBe('a /x')
})

it('says that it is healthy only once every protocol is prepared', async () => {
  const [events, prepare] = [
    [],
    () => new Promise((resolve) => setTimeout(resolve, 20)).then(() => events.push('prepared')),
  ]
  events.push(await answer(registry({ protocols: { ...echo('a'), prepare } }), '/-/health'))
  expect(events).toEqual(['prepared', { status: 'ok' }])
})

it('counts damage, and gives the age of the last good run of a mirror', async () => {
  const [store, protocol, onDamage] = [createMemoryStore(), echo('a'), vi.fn()]
  const repository = protocol.open(store)
  protocol.routes.push(
    route('GET', '/lost', () => fileReply(repository, { digest: '0'.repeat(64), size: 1 }, 'text/plain')),
  )
  const mirrored = {
    ...protocol,
    createRemote: () => ({ search: async () => [] }),
    openIntake: () => ({ repository }),
  }
  await mirror(store, mirrored, { from: { baseUrl: 'https://upstream.example' } })
  const call = caller(registry({ store, protocols: [protocol], onDamage, onError() {} }))
  await call('/a/lost')
  const metrics = await (await call('/-/metrics')).text()
  expect(metrics).toContain('registry_damage_total{mount="a"} 1\n')
  expect(metrics).toMatch(
    /^registry_mirror_age_seconds{mount="a",upstream="https:..upstream.example"} [\d.]+$/m,
  )
  expect(onDamage).toHaveBeenCalledOnce()
})
