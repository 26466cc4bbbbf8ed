import { createMemoryStore } from '@registry/core'
import { allowStoredTokens, createToken } from '@registry/core/admin'
import { serve } from '@registry/node'
import { createRegistry } from '@registry/server'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { hasBrowser, launchBrowser } from '../support/browser.js'
import { PROTOCOLS } from './protocols.js'
import { beginRequest } from './support.js'

const bearer = (token?: string) => (token ? { Authorization: `Bearer ${token}` } : {})

/** If a browser runs either, its console says so. */
const SCRIPT = '<script>console.log("ran")</script>'
const ACTIVE = {
  'image/svg+xml': `<svg xmlns="http://www.w3.org/2000/svg">${SCRIPT}</svg>`,
  'text/html': `<!doctype html><html>${SCRIPT}</html>`,
}

let browser: Awaited<ReturnType<typeof launchBrowser>> | undefined
let page: Awaited<ReturnType<typeof browser.newPage>> | undefined
beforeAll(async () => {
  if (hasBrowser) browser = await launchBrowser()
  page = await browser?.newPage()
})
afterAll(() => browser?.close())

async function listen(handler) {
  const server = await serve(handler, { port: 0 })
  onTestFinished(() => server.close(0))
  return server.url
}

/** Whether script runs when a browser opens a URL. */
async function runsScript(url: string) {
  const said = []
  page.removeAllListeners('console').on('console', (message) => said.push(message.text()))
  await page.goto(url).catch((error) => expect(error.message).toMatch(/Download is starting|ERR_ABORTED/))
  return said.includes('ran')
}

it.skipIf(!hasBrowser)('the pages used here do run script, when they are served with no care', async () => {
  for (const [type, content] of Object.entries(ACTIVE)) {
    const url = await listen(() => new Response(content, { headers: { 'Content-Type': type } }))
    expect(await runsScript(url)).toBe(true)
  }
})

describe.each(PROTOCOLS)('$protocol.name', (entry) => {
  const { protocol, name, version = '1.0.0' } = entry
  /** Its name starts with the other's. */
  const neighbour = `${name}two`
  const others = PROTOCOLS.map((other) => other.protocol.name).filter((other) => other !== protocol.name)

  async function startRegistry(options = {}) {
    const store = createMemoryStore()
    const protocols = PROTOCOLS.map(({ protocol }) => protocol)
    const origin = await listen(
      createRegistry({ store, protocols, authorize: allowStoredTokens(store), ...options }),
    )
    const baseUrl = `${origin}/${protocol.name}`
    const tokenFor = async (scope) => (await createToken(store, scope)).token
    const clientFor = async (scope) => entry.connect({ baseUrl, token: await tokenFor(scope) })
    return {
      baseUrl,
      tokenFor,
      publish: async (scope, name, content = 'Content') =>
        entry.publish(await clientFor(scope), name, content),
      yank: async (scope, name) => (await clientFor(scope)).yank(name, version),
      listed: async () =>
        (await protocol.openDirectory(store).search('', { offset: 0, limit: 9 })).packages.map(
          ({ name }) => name,
        ),
    }
  }

  it('lets a token publish only its own packages, by their whole names or a pattern', async () => {
    const { publish, listed } = await startRegistry()
    await publish({ protocols: [protocol.name], actions: ['publish'], packages: [name] }, name)
    for (const scope of [
      { packages: [name] },
      { protocols: others },
      { actions: ['read', 'yank', 'admin'] },
    ]) {
      await expect(publish(scope, neighbour)).rejects.toMatchObject({ status: 403 })
    }
    expect(await listed()).toEqual([name])
    await publish({ packages: [`${name}*`] }, neighbour)
    expect(await listed()).toEqual([name, neighbour])
  })

  it('lets a token yank only if it says so, and only its own packages', async () => {
    const { publish, yank, listed } = await startRegistry()
    for (const each of [name, neighbour]) await publish({}, each)
    const scope = { actions: ['yank'], packages: [name] }
    await expect(yank({}, name)).rejects.toMatchObject({ status: 403 })
    await expect(yank(scope, neighbour)).rejects.toMatchObject({ status: 403 })
    await yank(scope, name)
    expect(await listed()).toEqual([neighbour])
  })

  it.each(entry.uploads)('refuses %s without waiting for its body', async (upload) => {
    const { baseUrl, tokenFor } = await startRegistry()
    const [method, path] = upload.split(' ')
    for (const [token, status] of [
      [undefined, 401],
      ['wrong', 401],
      [await tokenFor({ actions: ['read'] }), 403],
      [await tokenFor({ protocols: others }), 403],
    ]) {
      const headers = { ...bearer(token), 'Content-Length': 1000, Expect: '100-continue' }
      const { outgoing, answer } = beginRequest(method, baseUrl + path, headers)
      outgoing.on('continue', () => outgoing.destroy(new Error('The server asked for the body')))
      expect(await answer).toMatchObject({ status })
    }
  })

  it('keeps private reads private, cached or not, under every spelling of a name', async () => {
    const { baseUrl, publish, tokenFor } = await startRegistry({ privateReads: true })
    await publish({}, name)
    const scopes = [{}, { packages: [name] }, { packages: [neighbour] }, { actions: ['publish'] }]
    const tokens = [...(await Promise.all(scopes.map(tokenFor))), undefined]
    for (const path of [...entry.paths, ...entry.shared]) {
      const responses = []
      for (const token of tokens) responses.push(await fetch(baseUrl + path, { headers: bearer(token) }))
      const scoped = entry.paths.includes(path) ? 200 : 403
      expect([path, ...responses.map(({ status }) => status)]).toEqual([path, 200, scoped, 403, 403, 401])
      expect(responses[0].headers.get('cache-control')).toBe('private, no-cache')
    }
  })

  it.each(Object.entries(ACTIVE))('serves an upload that is %s inert', async (_type, content) => {
    const { baseUrl, publish } = await startRegistry()
    await publish({}, name, content)
    for (const path of await entry.contentPaths(content)) {
      const response = await fetch(baseUrl + path)
      expect(await response.text()).toContain('<script>')
      if (response.headers.get('content-type') !== 'application/json') {
        expect(response.headers.get('content-security-policy')).toMatch(/^sandbox;/)
      }
      expect(response.headers.get('x-content-type-options')).toBe('nosniff')
      if (hasBrowser) expect(await runsScript(baseUrl + path)).toBe(false)
    }
  })
})
