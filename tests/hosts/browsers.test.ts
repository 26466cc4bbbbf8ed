import { createHash } from 'node:crypto'
import { formatCertificate } from '@registry/bpkg'
import { allowToken, createMemoryStore } from '@registry/core'
import { serve } from '@registry/node'
import { verifyS9pk } from '@registry/s9pk'
import { createRegistry } from '@registry/server'
import { expect, it, onTestFinished } from 'vitest'
import { signer } from '../support/bpkg.js'
import { hasBrowser, hasFirefox, launchBrowser, openInFirefox } from '../support/browser.js'
import { bytesOf, TOKEN } from '../support/connect.js'
import { PROTOCOLS } from '../support/protocols.js'
import { bundle } from './support.js'

const PAGE = `<meta charset="utf-8">
<script>onerror = (message) => fetch('/results', { method: 'POST', body: JSON.stringify({ message }) })</script>
<script type="module" src="/page.js"></script>`

const { code } = await bundle(`import './hosts/page.ts'`)
const uploads = await Promise.all(
  PROTOCOLS.flatMap((entry) =>
    ['blob', 'bytes', 'source'].map(async (form, index) => ({
      entry,
      form,
      ...(await entry.pack('tides', index + 1)),
    })),
  ),
)

async function listen(handler) {
  const server = await serve(handler, { port: 0 })
  onTestFinished(() => server.close(0))
  return server.url
}

async function openInChromium(url: string) {
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  await (await browser.newPage()).goto(url)
}

/** Serves the page from an origin of its own, opens it, and gives what it reports. */
async function runPage(open, registry: string) {
  const work = {
    registry,
    token: TOKEN,
    certificate: formatCertificate(signer.certificate),
    uploads: uploads.map(({ entry, form, file, upload }) => ({
      protocol: entry.name,
      form,
      file: [...file],
      upload,
    })),
  }
  const typed = (text, type) => new Response(text, { headers: { 'Content-Type': type } })
  return new Promise((resolve, reject) => {
    const ROUTES = {
      '/': () => typed(PAGE, 'text/html'),
      '/page.js': () => typed(code, 'text/javascript'),
      '/work': () => Response.json(work),
      '/results': async (request) => new Response(resolve(await request.json())),
    }
    listen(
      (request) => ROUTES[new URL(request.url).pathname]?.(request) ?? new Response(null, { status: 404 }),
    )
      .then(open)
      .catch(reject)
  })
}

it.for([
  ['Chromium', hasBrowser, openInChromium],
  ['Firefox', hasFirefox, openInFirefox],
])(
  'every client publishes with progress and downloads in %s, from another origin',
  async ([, isThere, open], { skip }) => {
    skip(!isThere)
    const protocols = PROTOCOLS.map(({ protocol }) => protocol)
    const registry = await listen(
      createRegistry({ store: createMemoryStore(), protocols, authorize: allowToken(TOKEN) }),
    )
    const results = await runPage(open, registry)

    async function tripOf({ entry, upload: { name, version, variant }, served }) {
      const remote = entry.remoteOf({ baseUrl: `${registry}/${entry.name}` })
      const bytes = served ?? (await bytesOf((await remote.download(name, { range: version, variant })).body))
      return { created: true, isFinished: true, digest: createHash('sha256').update(bytes).digest('hex') }
    }
    expect(results).toEqual({
      trips: await Promise.all(uploads.map((upload) => tripOf(upload).catch(() => 'not stored'))),
      s9pk: {
        licence: 'Content',
        hash: (await verifyS9pk((await PROTOCOLS[0].pack('tides', 3)).file)).hash,
        altered: expect.stringContaining('signature does not match'),
      },
    })
  },
)
