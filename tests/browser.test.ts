import { allowToken, createMemoryStore } from '@registry/core'
import { serve } from '@registry/node'
import { verifyS9pk } from '@registry/s9pk'
import { createStart9Handler } from '@registry/start9'
import { build } from 'esbuild'
import { expect, it, onTestFinished } from 'vitest'
import { hasBrowser, launchBrowser } from './support/browser.js'
import { TOKEN } from './support/connect.js'
import { root } from './support/process.js'
import { s9pkOf } from './support/start9.js'

/** For a browser, esbuild fails on any import of a module of Node's. */
async function bundle(contents: string) {
  const stdin = { contents, resolveDir: `${root}tests` }
  const options = {
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  }
  const { outputFiles, metafile } = await build({ stdin, ...options })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return {
    code: outputFiles[0].text,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  }
}

it.each(['emver', 'ids', 'orderly', 'resolve', 'bytes', 's9pk', 'erm', 'bpkg'])(
  'bundles %s for a browser',
  async (name) => {
    const { files } = await bundle(`export * from '@registry/${name}'`)
    expect(files).toContainEqual(expect.stringContaining(`packages/${name}/dist/`))
  },
)

it.each(['Start9', 'Pok', 'Extframework', 'Mpm', 'BrowserPlus'])(
  'bundles the %s client without any server code',
  async (name) => {
    const { files } = await bundle(`export { create${name}Client } from '@registry/${name.toLowerCase()}'`)
    const SERVER =
      /packages\/\w+\/dist\/(.*-routes|handler|publish|repository|directory|store\/|http\/(?!limits))/
    expect(files).toContainEqual(expect.stringContaining(`${name.toLowerCase()}/dist/client.js`))
    expect(files.filter((file) => SERVER.test(file))).toEqual([])
  },
)

it.skipIf(!hasBrowser)(
  'publishes, downloads, reads and verifies an s9pk in Chromium, from another origin',
  async () => {
    const { code } = await bundle(`
    import { openS9pk, verifyS9pk } from '@registry/s9pk'
    import { createStart9Client } from '@registry/start9'

    window.run = async (baseUrl, token, bytes) => {
      const client = createStart9Client({ baseUrl, token })
      await client.publish(new Blob([Uint8Array.from(bytes)]))
      const file = await new Response((await client.download('tides')).body).blob()
      return {
        licence: await (await openS9pk(file)).section('license').text(),
        hash: (await verifyS9pk(file)).hash,
        altered: await verifyS9pk(new Blob([file.slice(0, -1), 'x'])).catch((error) => error.message),
      }
    }`)
    const marketplace = await serve(
      createStart9Handler({ store: createMemoryStore(), authorize: allowToken(TOKEN) }),
      { port: 0 },
    )
    const site = await serve(
      () => new Response('<meta charset="utf-8">', { headers: { 'Content-Type': 'text/html' } }),
      { port: 0 },
    )
    const browser = await launchBrowser()
    onTestFinished(
      async () => void (await Promise.all([browser.close(), site.close(0), marketplace.close(0)])),
    )

    const page = await browser.newPage()
    await page.goto(site.url)
    await page.addScriptTag({ type: 'module', content: code })
    await page.waitForFunction('window.run')
    const bytes = await s9pkOf()
    expect(await page.evaluate((args) => window.run(...args), [marketplace.url, TOKEN, [...bytes]])).toEqual({
      licence: 'Licence of tides 1.0.0',
      hash: (await verifyS9pk(new Blob([bytes]))).hash,
      altered: expect.stringContaining('signature does not match'),
    })
  },
)
