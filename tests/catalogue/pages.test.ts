import { createHash } from 'node:crypto'
import { toSource } from '@registry/bytes'
import { createMemoryStore } from '@registry/core'
import { serve } from '@registry/node'
import { createRegistry } from '@registry/server'
import { createStart9Client, start9Protocol } from '@registry/start9'
import { startosProtocol } from '@registry/startos'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { hasBrowser, launchBrowser } from '../support/browser.js'
import { caller, connect } from '../support/connect.js'
import { assertRoutesSurvive } from '../support/mutate.js'
import { s9pkOf } from '../support/start9.js'
import { forArch, s9pkOf as startosPackageOf } from '../support/startos.js'

const MARKUP = `"'><script>alert(1)</script><img src=x onerror=alert(2)>`
const MARKDOWN = `# Heading\n\n${MARKUP}\n\n[bad](javascript:alert(3)) [good](https://example.com/) ![picture](https://example.com/a.png)

| a | b |\n|:-:|--:|\n| ${'wide'.repeat(80)} | **bold** |\n\n    ${'code'.repeat(80)}`
const ICON = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(4)</script></svg>'

const needs = (...ids) =>
  Object.fromEntries(ids.map((id) => [id, { version: '^1', requirement: { type: 'required' } }]))
const packageOf = (fields, files = {}) =>
  s9pkOf({ assets: { icon: 'icon.svg' }, ...fields }, { 'icon.svg': ICON, ...files })

const store = createMemoryStore()
const admin = createStart9Client(connect(start9Protocol().createHandler({ store, authorize: () => true })))
const log = await packageOf({ id: 'log', title: 'Log', dependencies: needs('tides', 'elsewhere') })
for (const bytes of [
  log,
  await packageOf({ version: '1.0.0', 'release-notes': 'The *first*' }),
  await packageOf({ version: '1.1.0', 'release-notes': 'The *second*' }),
  await packageOf({ version: '1.2.0' }, { 'INSTRUCTIONS.md': 'word '.repeat(30_000) }),
  await packageOf(
    {
      id: 'nasty',
      title: '</title><script>x()</script>',
      description: { short: MARKUP, long: MARKUP + 'long'.repeat(200) },
      'release-notes': MARKDOWN,
      license: 'javascript:alert(5)',
    },
    { 'INSTRUCTIONS.md': MARKDOWN },
  ),
])
  await admin.publish(toSource(bytes))
await admin.yank('tides', '1.2.0')

/** A protocol of thirty packages, which has nothing but a neutral description. */
const boats = Array.from({ length: 30 }, (_, n) => ({
  name: `a/b #${n}`,
  version: '1',
  title: `Boat ${n}`,
  summary: '',
}))
const releases = Array.from({ length: 600 }, (_, n) => ({
  version: String(600 - n),
  variant: `hull ${n}`,
  publishedAt: 0,
}))
const fleet = {
  ...start9Protocol(),
  name: 'fleet',
  title: 'Fleet',
  openDirectory: () => ({
    search(query, { offset, limit }) {
      const found = boats.filter(({ title }) => title.includes(query))
      return { total: found.length, packages: found.slice(offset, offset + limit) }
    },
    describe(name, _version, variant = 'hull 0') {
      const boat = boats.find((boat) => boat.name === name)
      const usage = (text) => ({ label: 'Moor at', text })
      const details = { facts: { Hull: variant }, dependencies: [], downloads: [], usage }
      const own = releases.map((release) => ({ ...release, name }))
      return boat && { ...boat, ...details, releases: own, release: own.find((r) => r.variant === variant) }
    },
  }),
}

const registry = (options = {}) => createRegistry({ store, protocols: [start9Protocol(), fleet], ...options })

/** `all` may read everything, and `log` one package. */
const PRIVATE = {
  privateReads: true,
  authorize: ({ token, protocol, name }) =>
    token === 'all' || (token === 'log' && ((protocol === 'start9' && name === 'log') || 'forbidden')),
}

async function get(path, options = {}, headers = {}) {
  const response = await caller(registry(options))(path, { headers })
  const text = (await response.text()).replace(/<style>.*<\/style>/s, '')
  const titles = [...text.matchAll(/<h2><a [^>]*>([^<]*)/g)].map(([, title]) => title)
  return { status: response.status, headers: response.headers, text, titles }
}

describe('lists', () => {
  it('page through every protocol as one', async () => {
    const titles = [...(await get('/')).titles, ...(await get('/-/ui?page=2')).titles]
    expect(titles).toEqual(['Log', expect.any(String), 'Tides', ...boats.map(({ title }) => title)])
    expect((await get('/-/ui/fleet?page=2')).titles).toHaveLength(6)
    expect((await get('/-/ui/start9?q=+LOG+')).titles).toEqual(['Log'])
  })

  it('show a change at once', async () => {
    const call = caller(registry())
    const lists = async () => (await (await call('/')).text()).includes('/start9/log"')
    const before = await lists()
    await admin.yank('log', '1.0.0')
    const during = await lists()
    await admin.yank('log', '1.0.0', { undo: true })
    expect([before, during, await lists()]).toEqual([true, false, true])
  })

  it('say how to publish the first package', async () => {
    const { text } = await get('/', { store: createMemoryStore(), protocols: start9Protocol() })
    expect(text).toContain('registry publish start9 FILE --url http://registry.test<')
  })
})

it.each([
  ['/?q=nothing', 200, 'No package matches'],
  ['/?page=99999999999999999999', 200, 'The list ends before this page'],
  ['/?page=0', 400, 'Invalid page'],
  ['/-/ui/constructor', 404, 'no protocol called constructor'],
  ['/-/ui/start9/__proto__', 404, 'There is no __proto__'],
  ['/-/ui/start9/tides?version=9', 404, 'There is no tides 9'],
  ['/-/ui/start9/tides', 200, 'The <em>second</em>'],
  ['/-/ui/start9/tides?version=1.2.0', 200, 'has been yanked'],
  ['/-/ui/start9/tides?version=1.2.0', 200, 'only the beginning'],
  ['/-/ui/start9/log', 200, createHash('sha256').update(log).digest('hex')],
  ['/-/ui/start9/log', 200, `${(log.length / 1024).toFixed(1)} KiB`],
  ['/-/ui/fleet/a%2Fb%20%231', 200, 'and 100 more'],
])('%s is a %i that says %s', async (path, status, words) => {
  expect(await get(path)).toMatchObject({ status, text: expect.stringContaining(words) })
})

it.each([
  ['/start9/', 200, 'Tides'],
  ['/start9/package/v0/manifest/missing', 404, 'There is nothing at'],
  ['/elsewhere', 404, 'There is nothing at /elsewhere'],
])('a browser at %s gets a page, and a program does not', async (path, status, words) => {
  const Accept = 'text/html,application/xhtml+xml,*/*;q=0.8'
  expect(await get(path, {}, { Accept })).toMatchObject({ status, text: expect.stringContaining(words) })
  expect(await get(path)).toMatchObject({ status: 404, text: expect.not.stringContaining('<html') })
})

it.each(['/reg', ''])('links under the base path when requests start with "%s"', async (sent) => {
  const headers = { 'X-Forwarded-Proto': 'https', 'X-Forwarded-Host': 'example.com, inner' }
  const pages = await Promise.all(
    ['/', '/-/ui/start9/log'].map((path) => get(sent + path, { basePath: '/reg' }, headers)),
  )
  const links = pages.flatMap(({ text }) => [...text.matchAll(/(?:href|src|action)="(\/[^"]*)/g)])
  expect(links.length).toBeGreaterThan(30)
  for (const link of new Set(links.map(([, link]) => link.replaceAll('&#38;', '&')))) {
    expect(link).toMatch(/^\/reg\//)
    expect((await get(sent + link.slice('/reg'.length), { basePath: '/reg' })).status, link).toBe(200)
  }
  expect(pages[1].text).toContain('>https://example.com/reg/start9/<')
})

it("shows a StartOS package in the visitor's language, with its variants and flavours", async () => {
  const options = { store: createMemoryStore(), protocols: [startosProtocol()] }
  const intake = startosProtocol().openIntake(options.store)
  for (const fields of [
    forArch('x86_64'),
    forArch('aarch64'),
    { version: '#lunar:2:0' },
    { version: '#lunar:9:0' },
  ])
    await intake.take(await startosPackageOf(fields))
  const german = { 'Accept-Language': 'ja, de-CH;q=0.8, en;q=0.5' }
  expect((await get('/?q=tables', options, german)).text).toContain('Gezeitentafeln')
  const { text } = await get('/-/ui/startos/tides', options, german)
  for (const words of ['Ebbe und Flut.', '>x86_64</a>', '>aarch64</a>', '%23lunar%3A9%3A0">lunar</a>'])
    expect(text).toContain(words)
  const flavoured = await get('/-/ui/startos/tides?version=%23lunar%3A9%3A0', options)
  expect(flavoured.text).toMatch(/High and low water.*1.0.0%3A0">Standard</s)
})

describe('with private reads', () => {
  const as = (token, path) => get(path, PRIVATE, token ? { Authorization: `Bearer ${token}` } : {})

  it.each(['/', '/-/ui/start9', '/-/ui/start9/log', '/-/ui/start9/missing'])(
    '%s asks for a login',
    async (path) => {
      for (const token of [undefined, 'wrong']) {
        const { status, headers, text } = await as(token, path)
        expect([status, headers.get('www-authenticate')]).toEqual([401, expect.stringMatching(/^Basic /)])
        expect(text).not.toMatch(/Tide|Log</)
      }
    },
  )

  it('a token for one package sees no other, even after a token that sees all', async () => {
    const call = caller(registry(PRIVATE))
    const seen = (token) => call('/', { headers: { Authorization: `Bearer ${token}` } })
    expect((await seen('all')).headers.get('cache-control')).toBe('private, no-cache')
    const text = await (await seen('log')).text()
    expect(text).toContain('<p>1 package</p>')
    expect(text).not.toMatch(/tides|nasty|Boat/)
    for (const name of ['tides', 'missing'])
      expect((await as('log', `/-/ui/start9/${name}`)).status).toBe(403)
    expect((await as('all', '/-/ui/start9/log')).text).toContain('/-/ui/start9/tides')
    expect((await as('log', '/-/ui/start9/log')).text).not.toContain('/-/ui/start9/tides')
  })
})

it('survives mangled requests', () =>
  assertRoutesSurvive(
    registry(),
    ['/?q=tide&page=1', '/-/ui/start9?q=a', '/-/ui/start9/tides?version=1.0.0&variant='].map((path) => ({
      path,
    })),
  ))

describe.skipIf(!hasBrowser)('in Chromium', () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser.close())

  async function visit(path, settings = {}, options = {}) {
    const server = await serve(registry(options), { port: 0 })
    const page = await browser.newPage(settings)
    onTestFinished(async () => {
      await page.close()
      await server.close()
    })
    const complaints = []
    page.on('console', (message) => complaints.push(message.text()))
    page.on('dialog', (dialog) => complaints.push(dialog.message()) && dialog.dismiss())
    await page.goto(server.url + path)
    return { page, complaints, url: server.url }
  }

  it('can be searched and browsed with the keyboard alone, without JavaScript', async () => {
    const { page, url } = await visit('/', { javaScriptEnabled: false })
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await press('Tab', 'Tab', 'Tab', 'l', 'o', 'g', 'Enter')
    await page.waitForURL(`${url}/-/ui?q=log`)
    // Skip to the content, then pass the three protocol filters.
    await press('Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter')
    await page.waitForURL(`${url}/-/ui/start9/log`)
    expect(await page.getByRole('link', { name: 'elsewhere' }).count()).toBe(0)
    await page.getByRole('link', { name: 'tides' }).press('Enter')
    await page.getByRole('link', { name: '1.0.0' }).press('Enter')
    await page.getByText('The first').waitFor()
  })

  it("shows publishers' and visitors' markup as text, and breaks none of its own policy", async () => {
    const { page, complaints, url } = await visit('/-/ui/start9/nasty')
    expect(await page.title()).toBe('</title><script>x()</script> 1.0.0 · Registry')
    expect(await page.locator('.prose').first().textContent()).toContain(MARKUP)
    expect(await page.locator('.prose strong, .prose h3').count()).toBe(4)
    expect(await page.locator('script, [onerror], [href^=javascript], img:not(.icon)').count()).toBe(0)
    await page.goto(`${url}/?q=${encodeURIComponent(MARKUP)}`)
    expect(await page.getByRole('searchbox').inputValue()).toBe(MARKUP)
    expect(await page.locator('.card p').textContent()).toBe(MARKUP)
    expect(complaints).toEqual([])
    await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(
      /Content Security Policy/,
    )
  })

  it.each(['/', '/-/ui/start9/nasty', '/-/ui/start9/log'])(
    'fits %s on a phone, in light and dark',
    async (path) => {
      const { page } = await visit(path, { viewport: { width: 320, height: 640 } })
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320)
      const redness = async (colorScheme) => {
        await page.emulateMedia({ colorScheme })
        return Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor')))
      }
      expect(await redness('light')).toBeGreaterThan(200)
      expect(await redness('dark')).toBeGreaterThan(0)
      expect(await redness('dark')).toBeLessThan(50)
    },
  )

  it('logs in with a token as the password, which serves icons and downloads too', async () => {
    const httpCredentials = { username: 'anyone', password: 'log' }
    const { page } = await visit(
      '/reg/-/ui/start9/log',
      { httpCredentials },
      { ...PRIVATE, basePath: '/reg' },
    )
    await page.waitForFunction(() => document.querySelector('img').complete)
    expect(await page.locator('img').evaluate((image) => image.naturalWidth)).toBe(9)
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('log.s9pk').click()])
    expect(Buffer.concat(await (await download.createReadStream()).toArray())).toEqual(Buffer.from(log))
  })
})
