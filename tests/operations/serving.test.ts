import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { blobPath, run, startMarketplace, tidesOf } from './support.js'

const linesOf = (text: string) => text.trimEnd().split('\n')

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
  expect(
    linesOf(stdout)
      .slice(1)
      .map((line) => JSON.parse(line)),
  ).toEqual([
    entry('POST', '/start9/admin/v0/upload', 200),
    entry('POST', '/start9/admin/v0/index', 200),
    entry('GET', '/-/health', 200),
    entry('GET', '/a%0A%22b', 404),
    entry('GET', '/start9/package/v0/tides.s9pk', 500),
  ])
  expect(linesOf(stderr).map((line) => JSON.parse(line))).toMatchObject([
    { path: '/start9/package/v0/tides.s9pk', error: expect.stringContaining('is damaged') },
  ])
})

it('logs no request under --quiet', async () => {
  const server = await startMarketplace(undefined, ['--quiet'])
  await fetch(`${server.url}/-/health`)
  expect(linesOf((await server.stop()).stdout)).toEqual([expect.stringMatching(/^Serving/)])
})

it('goes on serving when the reader of its log has gone', async () => {
  const server = await startMarketplace()
  await once(server.child.stdout.destroy(), 'close')
  for (const version of ['1.0.0', '2.0.0', '3.0.0']) await server.publish(await tidesOf(version))
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' })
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
