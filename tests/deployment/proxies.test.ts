import { existsSync } from 'node:fs'
import { allowToken, createMemoryStore } from '@registry/core'
import { serve } from '@registry/node'
import { createRegistry } from '@registry/server'
import { describe, expect, it, onTestFinished } from 'vitest'
import { bytesOf, TOKEN } from '../support/connect.js'
import { hasNginx, startNginx } from '../support/nginx.js'
import { start } from '../support/process.js'
import { PROTOCOLS } from '../support/protocols.js'

async function listen(options) {
  const server = await serve(
    createRegistry({ store: createMemoryStore(), authorize: allowToken(TOKEN), ...options }),
    { port: 0 },
  )
  onTestFinished(() => server.close(0))
  return server.url
}

/** Base paths that are also the start of one of the protocol's own routes. */
const AWKWARD = {
  start9: '/package',
  startos: '/files',
  pok: '/example.tides',
  extframework: '/registry',
  mpm: '/packages',
  browserplus: '/api',
}

describe.skipIf(!hasNginx).each([
  ['keeps', ''],
  ['strips', '/'],
])('behind an nginx that %s the base path', (_, ending) => {
  it.each(PROTOCOLS)('$name works alone and among the others', async ({ protocol, name, remoteOf, pack }) => {
    for (const [protocols, basePath, mount] of [
      [protocol, AWKWARD[name], ''],
      [PROTOCOLS.map(({ protocol }) => protocol), `/${name}`, `/${name}`],
    ]) {
      const upstream = await listen({ protocols, basePath })
      const location = `location ${basePath}/ { proxy_pass ${upstream}${ending}; proxy_set_header Host $http_host; }`
      const site = `http://127.0.0.1:${await startNginx((address) => `server { listen ${address}; ${location} }`)}${basePath}`
      const remote = remoteOf({ baseUrl: site + mount, token: TOKEN })

      const { file, served, upload } = await pack('tides', 1)
      await remote.publish(file, upload)
      const { body, size } = await remote.download(upload.name)
      expect(await bytesOf(body)).toEqual(served ?? expect.objectContaining({ length: size }))

      const page = await (await fetch(`${site}/-/ui/${name}/${encodeURIComponent(upload.name)}`)).text()
      const links = [...page.matchAll(/(?:href|src)="(\/[^"]*)"/g)].map(
        ([, path]) => new URL(path.replaceAll('&amp;', '&'), site),
      )
      expect(links.length).toBeGreaterThan(2)
      for (const link of links)
        expect([link.href, (await fetch(link, { method: 'HEAD' })).status]).toEqual([link.href, 200])

      await remote.yank(upload.name, upload.version)
      await expect(remote.download(upload.name)).rejects.toMatchObject({ code: 'not_found' })
    }
  })
})

it.skipIf(!existsSync('/usr/bin/python3'))(
  "Python's http.client gets its 401 after sending 5 MiB",
  async () => {
    const { host } = new URL(await listen({ protocols: PROTOCOLS.map(({ protocol }) => protocol) }))
    const script = `
import http.client
connection = http.client.HTTPConnection('${host}')
connection.request('PUT', '/pok/example.tides/1.0.0', bytes(5 << 20), {'Authorization': 'Bearer wrong'})
print(connection.getresponse().status)`
    expect(await start('/usr/bin/python3', ['-c', script]).ended).toEqual({
      code: 0,
      stdout: '401\n',
      stderr: '',
    })
  },
)
