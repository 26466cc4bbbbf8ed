// What only a process of its own can show: what it loads, its real output, and its global proxy.
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { startMarketplace } from '../operations/support.js'
import { fault, workspace } from '../support/cli.js'
import { cli, root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { s9pkOf } from '../support/start9.js'
import { tidesOf } from './support.js'

const REGISTRY = `${root}packages/cli/dist/bin/registry.js`

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `127.0.0.1:${server.address().port}`
}

/** Runs the program, and gives the packages that it imported. */
async function importsOf(args: string[], env = {}) {
  const cwd = scratch({
    'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)",
    'hooks.mjs': `import { appendFileSync } from 'node:fs'
      export function resolve(specifier, context, next) {
        if (!/^(\\.|node:|file:)/.test(specifier)) appendFileSync('imports', specifier + '\\n')
        return next(specifier, context)
      }`,
  })
  const { code } = await start(process.execPath, ['--import', './register.mjs', REGISTRY, ...args], {
    cwd,
    env,
  }).ended
  expect(code).toBe(0)
  return [...new Set(readFileSync(join(cwd, 'imports'), 'utf8').trim().split('\n'))]
}

describe('a command loads only what it needs', () => {
  it('--version', async () => {
    expect(await importsOf(['--version'])).toEqual(['commander'])
  })

  it('a client needs no store, so no SQLite, and no other protocol', async () => {
    const { url } = await workspace().serve()
    const imports = await importsOf(['search', 'pok', 'tides'], { REGISTRY_URL: url })
    expect(imports).toContain('@registry/pok')
    expect(imports.filter((name) => /store|sqlite|server|start9|mpm|undici/.test(name))).toEqual([])
  })
})

describe('behind a proxy', () => {
  /** It forwards plain HTTP to `origin` whatever the host, and opens no tunnel. */
  async function startProxy(origin: string) {
    const seen = []
    const proxy = createServer((incoming, outgoing) => {
      const { method, url, headers } = incoming
      seen.push(`${method} ${url} ${headers['proxy-authorization']}`)
      const onward = request(origin + new URL(url).pathname, { method, headers }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
      )
      incoming.pipe(onward)
    }).on('connect', ({ url }, socket) => {
      seen.push(`CONNECT ${url}`)
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    })
    return { seen, address: await listen(proxy) }
  }

  it('uploads go through HTTP_PROXY with its password, unless NO_PROXY names the host', async () => {
    const { cwd, serve } = workspace({ 'a.txt': 'payload' })
    const { url } = await serve()
    const { seen, address } = await startProxy(url)
    const env = { REGISTRY_URL: url, HTTP_PROXY: `ada:secret@${address}`, NO_PROXY: 'other.example' }
    expect(await cli(['publish', 'pok', 'a.txt', '--as', 'A.B@1.0.0'], { cwd, env })).toMatchObject({
      code: 0,
      stderr: '',
    })
    const direct = { ...env, no_proxy: 'other.example, 127.0.0.1' }
    expect(await cli(['download', 'pok', 'a.b'], { cwd, env: direct })).toMatchObject({ code: 0 })
    expect(seen).toEqual([expect.stringMatching(`^PUT ${url}/pok/A.B/1.* Basic ${btoa('ada:secret')}$`)])
  })

  it('HTTPS asks HTTPS_PROXY for a tunnel, and a refusal is named', async () => {
    const { seen, address } = await startProxy('')
    const env = { REGISTRY_URL: `https://${address}`, HTTPS_PROXY: `http://${address}`, NO_PROXY: '' }
    expect(await cli(['search', 'pok', 'a'], { env })).toMatchObject(fault('[Pp]roxy.*403'))
    expect(seen).toEqual([`CONNECT ${address}`])
  })

  it('one that is no HTTP proxy is refused without its password', async () => {
    const { env, run } = workspace()
    env.https_proxy = 'socks5://ada:secret@127.0.0.1:1'
    expect((await run('search pok a --url http://127.0.0.1:1')).stderr).toBe(
      'error: HTTPS_PROXY must be the URL of an HTTP proxy, such as http://proxy.example:3128\n',
    )
  })
})

it('goes on serving when the reader of its log has gone', async () => {
  const server = await startMarketplace()
  await once(server.child.stdout.destroy(), 'close')
  for (const version of ['1.0.0', '2.0.0', '3.0.0']) await server.publish(await tidesOf(version))
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' })
})

it.skipIf(!existsSync('/usr/bin/script') || process.platform !== 'linux')(
  'shows a progress bar on a real terminal, and only the package on a pipe',
  async () => {
    const { cwd, env, serve } = workspace({ 'tides.s9pk': await s9pkOf() })
    await serve()
    const registry = `"${process.execPath}" "${REGISTRY}"`
    const command = `${registry} publish tides.s9pk && ${registry} download start9 tides --out /dev/stdout | cat > copy`
    const { stdout } = await start('script', ['-qec', command, '/dev/null'], { cwd, env }).ended
    expect(stdout).toMatch(/Uploading tides.s9pk \[.+\] \d+%.*Published tides 1.0.0/s)
    expect(readFileSync('copy')).toEqual(readFileSync('tides.s9pk'))
  },
)
