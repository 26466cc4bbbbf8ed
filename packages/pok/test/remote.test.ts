import { createMemoryStore, createWriter } from '@registry/core'
import { createPokClient, createPokHandler, createPokRemote, pokProtocol } from '@registry/pok'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { connect, snapshotOf } from '../../../tests/support/connect.js'

function serverOn(store = createMemoryStore()) {
  const options = connect(createPokHandler({ store, authorize: () => true }))
  return { store, options, client: createPokClient(options), remote: createPokRemote(options) }
}

const textOf = ({ body }) => new Response(body).text()
const TIDES = { name: 'Ada.Tides', version: '1.0.0' }

describe('the remote', () => {
  test('gives stored spellings, lowest first', async () => {
    const { remote } = serverOn()
    for (const version of ['1.10.0', '1.9.0']) await remote.publish(version, { ...TIDES, version })
    for (const name of ['Tides', 'ADA.tides']) {
      expect(await remote.versions(name)).toMatchObject(
        ['1.9.0', '1.10.0'].map((version) => ({ name: 'ada.tides', version })),
      )
    }
    expect(await remote.search('tid')).toEqual([
      { name: 'ada.tides', version: '1.10.0', title: 'Tides', summary: 'By Ada' },
    ])
  })

  test('says that a version is yanked, and still downloads it by its number', async () => {
    const { remote } = serverOn()
    expect(await remote.publish('x', TIDES)).toEqual({
      name: 'ada.tides',
      version: '1.0.0',
      created: true,
      warnings: [],
    })
    await remote.yank('Tides', '1.0.0')
    expect((await remote.publish('x', TIDES)).warnings).toEqual([expect.stringContaining('is yanked')])
    await expect(remote.plan([{ name: 'Tides', range: '1.0.0' }])).rejects.toThrow('Tides 1.0.0 is yanked')
    await expect(remote.plan([{ name: 'Tides', range: '2.0.0' }])).rejects.toThrow('is not published')
    expect(await textOf(await remote.download('Tides', { range: '1.0.0' }))).toBe('x')
  })

  test('refuses what POK cannot do', async () => {
    const { remote } = serverOn()
    await expect(remote.search(' ')).rejects.toMatchObject({ code: 'bad_request' })
    await expect(remote.publish('x')).rejects.toThrow('needs a name')
    for (const version of ['1.0.0', '2.0.0']) await remote.publish('x', { ...TIDES, version })
    const wanted = [
      { name: 'Tides', range: '1.0.0' },
      { name: 'ada.tides', range: '2.0.0' },
    ]
    await expect(remote.plan(wanted)).rejects.toMatchObject({ code: 'conflict' })
  })

  test.each(['<html>Sign in</html>', '', '{}'])('does not take the answer %j for success', async (body) => {
    const remote = createPokRemote(connect(async () => new Response(body)))
    await expect(remote.publish('x', TIDES)).rejects.toMatchObject({ code: 'bad_response' })
  })

  test('plans what it downloads', async () => {
    const version = fc.constantFrom('1.0.0', '1.0.0+a', '1.0.0+b', '2.0.0-rc.1', '2.0.0-rc.2', '2.0.0')
    const published = fc.uniqueArray(version, { maxLength: 4 })
    const outcome = (promise) =>
      promise.then(
        ({ name, version }) => `${name} ${version}`,
        ({ code }) => code,
      )
    await fc.assert(
      fc.asyncProperty(
        published,
        fc.option(version, { nil: undefined, freq: 2 }),
        async (versions, range) => {
          const { remote } = serverOn()
          for (const version of versions) await remote.publish(version, { ...TIDES, version })
          const planned = await outcome(remote.plan([{ name: 'Tides', range }]).then(([step]) => step))
          expect(planned).toBe(await outcome(remote.download('Tides', { range })))
          expect(planned === 'not_found').toBe(range ? !versions.includes(range) : versions.length === 0)
        },
      ),
      { numRuns: 30 },
    )
  })
})

describe('the intake', () => {
  async function mirror(upstream, name, store) {
    const intake = pokProtocol().openIntake(store)
    const options = { upstream, writer: createWriter() }
    const releases = await createPokRemote(upstream).versions(name)
    for (const release of releases) await intake.copy(release, options)
    await intake.copySettings([releases[0].name], options)
  }

  test('checks a payload as an upload is checked', async () => {
    const { store, client } = serverOn()
    const intake = pokProtocol().openIntake(store)
    await expect(intake.take('x', { ...TIDES, version: '14' })).rejects.toThrow('not SemVer')
    const writer = createWriter({ limits: { uploadBytes: 1 } })
    await expect(intake.take('xx', { ...TIDES, writer })).rejects.toMatchObject({ code: 'too_large' })
    expect(await intake.take('x', TIDES)).toMatchObject({ name: 'ada.tides', created: true })
    expect(await textOf(await client.download('Tides'))).toBe('x')
  })

  test('copies spellings, file names and the latest pointer, and a second time changes nothing', async () => {
    const [upstream, local] = [serverOn(), serverOn()]
    await upstream.client.publish('Ada.Tides', '1.0.0', 'one', { fileName: 'marée.exe' })
    await upstream.client.publish('Ada.Tides', '2.0.0', 'two', { latest: false })
    await mirror(upstream.options, 'ada.tides', local.store)
    expect(await local.client.describe('Tides')).toEqual(await upstream.client.describe('Tides'))
    const { downloads } = await pokProtocol().openDirectory(local.store).describe('ada.tides')
    expect(downloads[0].name).toBe('marée.exe')
    const before = await snapshotOf(local.store)
    await mirror(upstream.options, 'ada.tides', local.store)
    expect(await snapshotOf(local.store)).toEqual(before)
  })

  test('copies from an original server, which knows neither ids nor SemVer', async () => {
    const original = connect(async ({ url }) => {
      const { pathname } = new URL(url)
      const [, version] = /^\/Tide-Tables\/(\d+)\/archive$/.exec(pathname) ?? []
      if (version) return new Response(version, { headers: { 'Content-Type': 'application/octet-stream' } })
      if (pathname !== '/Tide-Tables') return new Response(null, { status: 404 })
      return Response.json({ name: 'Tide-Tables', author: 'Zoë', versions: [10, 9] })
    })
    const { store, client } = serverOn()
    await mirror(original, 'Tide-Tables', store)
    expect(await client.describe('zo.tidetables')).toEqual({
      name: 'Tide-Tables',
      author: 'Zoë',
      versions: ['10', '9'],
    })
    expect(await textOf(await client.download('Tide-Tables', { version: '10' }))).toBe('10')
  })
})
