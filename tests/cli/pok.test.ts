import { readdirSync, readFileSync } from 'node:fs'
import { createConnection } from 'node:net'
import { join } from 'node:path'
import { createMemoryStore } from '@registry/core'
import { serve } from '@registry/node'
import { createPokClient, createPokHandler } from '@registry/pok'
import { expect, onTestFinished, test } from 'vitest'
import { cli, startServer } from '../support/cli.js'
import { TOKEN } from '../support/connect.js'
import { scratch } from '../support/scratch.js'

/** Large enough to be streamed. */
const LARGE = 'payload '.repeat(100_000)

async function serving(handler) {
  const server = await serve(handler, { port: 0 })
  onTestFinished(() => server.close(0))
  return server
}

const openServer = () => createPokHandler({ store: createMemoryStore(), authorize: () => true })

/** Asks as the C++ client does, and reads as it does: by headers in exactly these spellings. */
async function rawGet(url, path) {
  const { hostname, port } = new URL(url)
  const socket = createConnection(Number(port), hostname).setEncoding('latin1')
  socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: 0\r\n\r\n`)
  let received = ''
  for await (const text of socket) {
    received += text
    const end = received.indexOf('\r\n\r\n')
    if (end < 0) continue
    const [head, body] = [received.slice(0, end), received.slice(end + 4)]
    const header = (name) => new RegExp(`^${name}: (.*)`, 'm').exec(head)?.[1]
    expect(head).not.toMatch(/^(content-type|content-length|transfer-encoding):/m)
    const isWhole = header('Transfer-Encoding')
      ? body.endsWith('0\r\n\r\n')
      : body.length >= header('Content-Length')
    if (isWhole) return { type: header('Content-Type'), coding: header('Transfer-Encoding'), body }
  }
}

test.each([
  ['serve', () => serving(openServer())],
  ['registry serve --only pok', () => startServer(['--only', 'pok', '--data', scratch()])],
])('%s spells headers as the C++ client needs them', async (_, start) => {
  const { url } = await start()
  const client = createPokClient({ baseUrl: url, token: TOKEN })
  await client.publish('Ada.tides', '1.0.0+b', 'small')
  await client.publish('Ada.tides', '2.0.0', LARGE)
  const json = (value) => ({ type: 'application/json', body: JSON.stringify(value) })
  const answers = {
    '/search/tides': json({ name: 'tides', author: 'Ada', versions: ['1.0.0+b', '2.0.0'] }),
    '/search/moon': { body: '' },
    '/tides/1.0.0+b/archive': { type: 'application/octet-stream', body: 'small' },
    '/tides/archive': { type: 'application/octet-stream', body: LARGE },
    '/moon/archive': json({ error: 1, meaning: 'Package Not Found', versions: 'N/A' }),
  }
  // The second round is answered from the cache.
  for (const [path, answer] of [...Object.entries(answers), ...Object.entries(answers)]) {
    expect(await rawGet(url, path), path).toEqual(answer)
  }
})

test('a chunked answer has Transfer-Encoding', async () => {
  const headers = { 'Transfer-Encoding': 'chunked' }
  const { url } = await serving(() => new Response(new Blob([LARGE]).stream(), { headers }))
  expect((await rawGet(url, '/')).coding).toBe('chunked')
})

test('registry imports, publishes, searches, downloads and yanks', async () => {
  const cwd = scratch({
    'old/meta.json': JSON.stringify({ packages: [{ name: 'tides', author: 'Ada', versions: [1, 2] }] }),
    'old/tides/2/2.exe': 'two',
    'new.exe': 'new',
  })
  expect(await cli(['import', 'pok', 'old'], { cwd })).toEqual({
    code: 0,
    stdout: 'imported  ada.tides  2\n',
    stderr:
      'warning: tides 1: skipped, as it has no payload; if its folder is spelled otherwise, put the version in quotes\n',
  })
  const { url } = await startServer([], { cwd })
  const run = async (command, ...args) => {
    const { stdout, stderr } = await cli([command, 'pok', ...args, '--url', `${url}/pok`], { cwd })
    return stdout + stderr
  }
  expect(await run('publish', 'new.exe', '--as', 'Ada.tides@3.0.0')).toBe('Published ada.tides 3.0.0\n')
  await run('publish', 'new.exe', '--as', 'Ada.tides@4.0.0', '--no-latest')
  expect(await run('search', 'ide')).toBe('ada.tides  3.0.0  tides  By Ada\n')
  expect(await run('yank', 'tides@3.0.0')).toBe('Yanked tides 3.0.0\n')
  expect(await run('download', 'tides')).toBe('Saved tides 4.0.0 as tides-4.0.0\n')
  expect(readFileSync(join(cwd, 'tides-4.0.0'), 'utf8')).toBe('new')
})

test('pok-client has the three commands of the specification', async () => {
  const { url } = await serving(openServer())
  const client = createPokClient({ baseUrl: url })
  for (const version of ['1.4.0+123', '2.0.0']) await client.publish('Ada.tides', version, version)
  const { hostname, host, port } = new URL(url)
  const cwd = scratch()
  const run = (args, env = {}) => cli(args, { bin: 'pok-client', cwd, env })

  const found = await run(['search', 'tid', '--address', hostname, '--port', port, '--json'])
  expect(JSON.parse(found.stdout)).toEqual({ name: 'tides', author: 'Ada', versions: ['1.4.0+123', '2.0.0'] })
  expect((await run(['--address', host, 'search', 'moon'])).stdout).toBe('No package matches\n')
  await run(['tides'], { POK_ADDRESS: hostname, POK_PORT: port })
  expect(readFileSync(join(cwd, 'downloads/tides/latest'), 'utf8')).toBe('2.0.0')
  await run(['tides', '1.4.0+123', '--address', url, '--folder', 'here'])
  expect(readFileSync(join(cwd, 'here/tides/1.4.0+123'), 'utf8')).toBe('1.4.0+123')
})

test.each([
  [['moon'], /no payload for moon latest/],
  [['damaged'], /download is damaged/],
  [['..', 'damaged'], /must not be empty/],
])('a failed pok-client %j exits non-zero and leaves no file', async (args, message) => {
  const headers = { 'Content-Type': 'application/octet-stream', 'Repr-Digest': 'sha-256=:AAAA:' }
  const { url } = await serving(
    (request) => new Response('bytes', request.url.includes('damaged') ? { headers } : { status: 404 }),
  )
  const cwd = scratch()
  const { code, stderr } = await cli([...args, '--address', url], { bin: 'pok-client', cwd })
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)])
  expect(
    readdirSync(cwd, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile()),
  ).toEqual([])
})
