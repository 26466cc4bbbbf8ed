import { once } from 'node:events'
import { createServer } from 'node:net'
import { PROTOCOLS, runConformance } from '@registry/conformance'
import { createStartOsRemote } from '@registry/startos'
import { expect, vi } from 'vitest'
import { AUTH, bytesOf, TOKEN } from '../support/connect.js'
import { start } from '../support/process.js'
import { s9pkOf } from '../support/startos.js'

/** Over the limits of the hosts' own body parsers. */
const LARGE = Buffer.alloc(12 << 20, '{"payload"}')

/** Starts a server that takes its port from `PORT`, and gives its origin once it answers. */
export async function startApp(cwd: string, args: string[], env = {}, runtime = process.execPath) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  const app = start(runtime, args, { cwd, env: { ...env, PORT: String(port) } })
  const origin = `http://127.0.0.1:${port}`
  const failure = await Promise.race([
    app.ended,
    vi.waitFor(async () => void (await fetch(origin, { method: 'HEAD' })), {
      timeout: 60_000,
      interval: 100,
    }),
  ])
  expect(failure).toBeUndefined()
  return origin
}

/** The ids of the conformance checks that the manual's registry fails at `base`. */
export async function failedChecks(base: string) {
  const failed = []
  for (const protocol of PROTOCOLS) {
    // The manual's registry trusts no BrowserPlus signer.
    const publish = protocol !== 'browserplus'
    const { results } = await runConformance(protocol, {
      baseUrl: `${base}/${protocol}`,
      token: TOKEN,
      publish,
    })
    expect(results).toContainEqual(expect.objectContaining({ status: 'passed' }))
    for (const { id, status } of results) if (status === 'failed') failed.push(`${protocol} ${id}`)
  }
  return failed
}

/** Does what hosts get wrong: uploads of any type and size, refusals, ranges, compression and a POST of JSON. */
export async function expectWorkingRegistry(base: string, name = 'tides') {
  const put = (version, body, headers) =>
    fetch(`${base}/pok/Ada.${name}/${version}`, { method: 'PUT', body, headers, duplex: 'half' })
  const types = ['application/json', 'text/plain', 'application/x-www-form-urlencoded', 'application/zip']
  const uploads = [
    ...types.map((type) => [LARGE, { 'Content-Type': type }]),
    [LARGE, {}],
    [new Blob([LARGE]).stream(), {}],
  ]
  for (const [index, [body, headers]] of uploads.entries()) {
    const response = await put(`1.0.${index}`, body, { ...AUTH, ...headers })
    expect(response.status, await response.text()).toBe(201)
    const stored = await bytesOf((await fetch(`${base}/pok/${name}/1.0.${index}`)).body)
    expect(LARGE.equals(stored)).toBe(true)
  }
  expect((await put('2.0.0', 'payload', { Authorization: 'Bearer wrong' })).status).toBe(401)

  const part = await fetch(`${base}/pok/${name}/1.0.0`, { headers: { Range: 'bytes=2-8' } })
  expect([part.status, await part.text()]).toEqual([206, 'payload'])
  const page = await fetch(base, { headers: { Accept: 'text/html', 'Accept-Encoding': 'gzip' } })
  expect(await page.text()).toContain(`href="${new URL(base).pathname}/-/ui/`)

  const remote = createStartOsRemote({ baseUrl: `${base}/startos`, token: TOKEN })
  const file = await s9pkOf({ id: name })
  await remote.publish(file)
  expect(await bytesOf((await remote.download(name)).body)).toEqual(file)
}
