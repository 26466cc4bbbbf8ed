import { describe, expect, test, vi } from 'vitest'
import { snapshotOf } from '../../../tests/support/connect.js'
import { bundleOf, extensionFiles, MAIN } from '../../../tests/support/extframework.js'
import { zipOf } from '../../../tests/support/zip.js'
import { FOLDER, hex, ID, setUp } from './set-up.js'

describe('publishing', () => {
  test('answers an empty 200, also for the same files in another zip', async () => {
    const { store, put } = setUp()
    const first = await put(bundleOf(), '//registry')
    expect([first.status, await first.text()]).toEqual([200, ''])
    const before = await snapshotOf(store)
    const reversed = Object.fromEntries(Object.entries(extensionFiles()).reverse())
    const again = await put(zipOf(reversed, { stored: true }))
    expect([again.status, again.headers.get('x-release-status')]).toEqual([200, 'listed'])
    expect(await snapshotOf(store)).toEqual(before)
  })

  test.each([
    [409, 'already published', bundleOf({ files: { 'main.jar': 'other' } })],
    [409, 'already published', bundleOf({ files: { 'notes.txt': 'more' } })],
    [400, 'partition "extra"', bundleOf({ version: '2', partitions: [MAIN, { ...MAIN, name: 'extra' }] })],
    [400, 'main.jar.md5 does not match', bundleOf({ version: '2', files: { 'main.jar.md5': '00' } })],
    [
      400,
      'CRC',
      zipOf(extensionFiles({ version: '2' }), { forge: (name) => (name === 'main.jar' ? { crc: 1 } : {}) }),
    ],
    [400, '2-SNAPSHOT has no release type', bundleOf({ version: '2-SNAPSHOT' })],
    [400, 'not a zip', 'text'],
    [413, 'the limit is 10000', bundleOf({ version: '2', files: { 'main.jar': Buffer.alloc(10_000) } })],
    [413, 'limit of 10000 bytes', Buffer.alloc(10_001)],
  ])('a publish refused with %i (%s) changes no stored byte or checksum', async (status, message, body) => {
    const { store, put, text, publish } = setUp({ limits: { unpackedBytes: 10_000 } })
    await publish({})
    const before = await snapshotOf(store)
    const response = await put(body)
    expect(response.status).toBe(status)
    expect(await response.json()).toEqual({ error_message: expect.stringContaining(message), details: null })
    expect(await snapshotOf(store)).toEqual(before)
    expect(await text(`${FOLDER}/1.0/demo-1.0-main.jar.sha1`)).toBe(hex('sha1', extensionFiles()['main.jar']))
  })

  test('allowReplace swaps a version as a whole', async () => {
    const { client, text, status, publish } = setUp({ allowReplace: true })
    await publish(
      { files: { 'notes.txt': 'old' } },
      { metadata: { name: 'Renamed' }, files: { 'main.jar': 'new' } },
    )
    expect(await text(`${FOLDER}/1.0/demo-1.0-main.jar.md5`)).toBe(hex('md5', 'new'))
    expect(await status(`${FOLDER}/1.0/demo-1.0-notes.txt`)).toBe(404)
    expect((await client.extension(ID)).versions).toHaveLength(1)
    expect(await client.search('renamed')).toEqual([ID])
  })

  test('the authoriser is given one name, however a route spells it', async () => {
    const authorize = vi.fn(() => true)
    const { call, publish } = setUp({ authorize, privateReads: true })
    await publish({})
    await call('/metadata/com/example/demo')
    await call('/registry/com.example/demo/1.0/demo-1.0.pom')
    await call(`${FOLDER}/maven-metadata.xml.sha1`)
    await call('/-/yank/com%2Fexample%2Fdemo/1.0', { method: 'PUT' })
    const named = authorize.mock.calls.flatMap(([{ action, name }]) => (name ? `${action} ${name}` : []))
    expect(named).toEqual(['publish', 'read', 'read', 'read', 'yank'].map((action) => `${action} ${ID}`))
  })

  test('lets timers run while it unpacks a large bundle', async () => {
    const bundle = bundleOf({ files: { 'main.jar': Buffer.alloc(50 << 20) } })
    const turn = vi.fn()
    const timer = setInterval(turn)
    const response = await setUp().put(bundle)
    clearInterval(timer)
    expect(response.status).toBe(200)
    expect(turn.mock.calls.length).toBeGreaterThan(3)
  })
})

test('a deleted version is served nowhere, and stays taken', async () => {
  const { client, put, json, text, publish } = setUp()
  await publish({}, { version: '2.0', metadata: { name: 'Second' } })
  const paths = ['-main.jar', '-main.jar.sha1', '-erm.json', '.pom'].map(
    (end) => `${FOLDER}/2.0/demo-2.0${end}`,
  )
  for (const path of paths) await text(path)
  await client.delete('com/example/demo', '2.0')
  for (const path of paths) expect((await json(path)).error_message).toContain('it was deleted')
  expect([await client.version(ID), await client.search('second')]).toEqual(['1.0', []])
  expect((await put(bundleOf({ version: '2.0' }))).status).toBe(409)
})
