import { readdirSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { cli, fault, startServer, workspace } from '../support/cli.js'
import { scratch } from '../support/scratch.js'
import { blobPath, logOf, run, startMarketplace, tidesOf } from './support.js'

it('logs each request as one line of JSON, without its query, and each failure with its cause', async () => {
  const server = await startMarketplace()
  const file = await tidesOf('1.0.0')
  await server.publish(file)
  writeFileSync(blobPath(server.data, file), Buffer.from(file).reverse())
  for (const path of ['/-/health', '/a%0A%22b?secret=1', '/start9/package/v0/tides.s9pk'])
    await fetch(server.url + path)

  const { stdout, stderr } = await server.stop()
  const entry = (method, path, status) => ({
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    method,
    path,
    status,
    ms: expect.any(Number),
  })
  expect(logOf(stdout).filter(({ method }) => method)).toEqual([
    entry('POST', '/start9/admin/v0/upload', 200),
    entry('POST', '/start9/admin/v0/index', 200),
    entry('GET', '/-/health', 200),
    entry('GET', '/a%0A%22b', 404),
    entry('GET', '/start9/package/v0/tides.s9pk', 500),
  ])
  expect(logOf(stderr)).toMatchObject([
    { path: '/start9/package/v0/tides.s9pk', error: expect.stringContaining('is damaged') },
  ])
})

it('logs no request under --quiet', async () => {
  const server = await startMarketplace(undefined, ['--quiet'])
  await fetch(`${server.url}/-/health`)
  expect((await server.stop()).stdout).toMatch(/^Serving.*\n$/)
})

it('keeps health open and metrics behind a token of their own, when reads are private', async () => {
  const { url, data } = await startMarketplace(undefined, ['--private'])
  const { token } = await run(data, 'token', 'create', '--protocol', '-', '--action', 'read')
  const headers = { Authorization: `Bearer ${token}` }
  expect(await (await fetch(`${url}/-/health`)).json()).toEqual({ status: 'ok' })
  expect((await fetch(`${url}/-/metrics`)).status).toBe(401)
  expect((await fetch(`${url}/start9/package/v0/info`, { headers })).status).toBe(403)
  expect(await (await fetch(`${url}/-/metrics`, { headers })).text()).toContain(
    'registry_requests_total{mount="start9",method="GET",status="403"} 1\n',
  )
})

it('logs who changed what, also under --quiet', async () => {
  const { env, json, serve } = workspace({ 'tides.s9pk': await tidesOf('1.0.0') })
  const server = await serve('--quiet')
  await json('publish tides.s9pk')
  await json('category set start9 featured')
  const { id, token } = await json('token create --action yank,delete --label Ada\u009b')
  env.REGISTRY_TOKEN = token
  for (const line of [
    'yank start9 tides@1.0.0',
    'yank start9 tides@1.0.0 --undo',
    'delete start9 tides@1.0.0 --yes',
  ])
    await json(line)

  const { stdout } = await server.stop()
  const entry = (change, by, subject = { name: 'tides', version: '1.0.0' }) => ({
    time: expect.any(String),
    change,
    protocol: 'start9',
    ...subject,
    by,
  })
  expect(logOf(stdout)).toEqual([
    entry('upload', 'REGISTRY_TOKEN'),
    entry('publish', 'REGISTRY_TOKEN'),
    entry('setting', 'REGISTRY_TOKEN', { setting: { kind: 'category', name: 'featured' } }),
    ...['yank', 'unyank', 'delete'].map((change) => entry(change, `token ${id} (Ada\u009b)`)),
  ])
  expect(stdout).not.toContain('\u009b')
})

it('lets only the scripts of --origins read its answers', async () => {
  const { url } = await startMarketplace(undefined, ['--origins', 'https://a.example,https://b.example'])
  const allowed = async (Origin) =>
    (await fetch(`${url}/start9/info`, { headers: { Origin } })).headers.get('access-control-allow-origin')
  expect([await allowed('https://b.example'), await allowed('https://c.example')]).toEqual([
    'https://b.example',
    null,
  ])
})

describe('options from the environment', () => {
  it('reach the server, the protocols and the store', async () => {
    const { cwd, env, run, json, serve } = workspace({ 'tides.s9pk': await tidesOf('1.0.0') })
    Object.assign(env, {
      REGISTRY_DATA: 'kept',
      REGISTRY_ONLY: 'start9',
      REGISTRY_NAME: 'Harbour',
      REGISTRY_PRIVATE: 'false',
      REGISTRY_NO_PAGES: '1',
      REGISTRY_LIMIT: 'documentBytes=5000, uploadBytes=100',
      REGISTRY_CATALOG: '',
    })
    const { url } = await serve()
    expect(await (await fetch(`${url}/info`)).json()).toMatchObject({ name: 'Harbour' })
    expect((await fetch(`${url}/-/ui`)).status).toBe(404)
    expect(await run('publish tides.s9pk --url', url)).toMatchObject(fault('100'))
    expect(await json('token list')).toEqual([])
    expect(readdirSync(cwd).sort()).toEqual(['kept', 'tides.s9pk'])
  })

  it('give way to the command line', async () => {
    const env = { REGISTRY_PORT: 'unused', REGISTRY_NAME: 'Harbour', REGISTRY_PRIVATE: 'true' }
    const { url } = await startServer(['--data', scratch(), '--name', 'Quay'], { env })
    expect((await fetch(`${url}/start9/info`)).status).toBe(401)
    const headers = { Authorization: 'Bearer test-token' }
    expect(await (await fetch(`${url}/start9/info`, { headers })).json()).toMatchObject({ name: 'Quay' })
  })

  it('leave out the address that Kubernetes gives a service named "registry"', async () => {
    const env = { REGISTRY_PORT: 'tcp://127.0.0.1:5000', REGISTRY_PRIVATE: 'perhaps' }
    expect(await cli(['serve'], { env, cwd: scratch() })).toMatchObject(fault('REGISTRY_PRIVATE'))
  })

  it.each([
    [{ REGISTRY_PORT: 'http' }, 'REGISTRY_PORT is invalid. Expected a whole number'],
    [{ REGISTRY_PRIVATE: 'perhaps' }, 'REGISTRY_PRIVATE is invalid. Expected true or false'],
    [{ REGISTRY_ONLY: 'npm' }, 'REGISTRY_ONLY is invalid. Allowed choices are start9'],
    [{ REGISTRY_TRUST: 'a.crt,b.crt' }, 'a.crt: no such file'],
    [{ REGISTRY_CATALOG: 'postgres:', REGISTRY_BLOBS: 's3:' }, '--data would not be used'],
  ])('are checked: %j', async (env, message) => {
    expect(await cli(['serve', '--data', 'data'], { env, cwd: scratch() })).toMatchObject(fault(message))
  })
})
