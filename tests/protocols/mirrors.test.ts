// What core's own tests show of mirrors with a made-up upstream, shown here for each protocol's real routes.
import { streamOf } from '@registry/bytes'
import { mirror, verifyStore } from '@registry/core/admin'
import { describe, expect, it } from 'vitest'
import { bytesOf, connect, snapshotOf } from '../support/connect.js'
import { PROTOCOLS } from '../support/protocols.js'

describe.each(PROTOCOLS)('a mirror of $name', ({ protocol, nameOf, versionOf, open, ...traits }) => {
  const [tides, moon] = ['tides', 'moon'].map(nameOf)
  const labelOf = (word, number) => `${nameOf(word)} ${versionOf(number)}`
  const [TIDES_1, TIDES_2, MOON_1] = [labelOf('tides', 1), labelOf('tides', 2), labelOf('moon', 1)]

  /** Upstream's answers pass through `link.relay`, and `link.sent` has each file that it has begun to send. */
  async function setUp() {
    const [upstream, here] = [open(), open()]
    await upstream.publish('moon', 1)
    await upstream.publish('tides', 1)
    await upstream.publish('tides', 2, traits.hasNoDependencies ? {} : { needs: 'moon' })
    const link = { upstream, sent: [], relay: (response) => response }
    async function handler(request) {
      expect(new URL(request.url).pathname).not.toContain('/-/')
      const response = await link.upstream.handler(request)
      const isFile =
        request.method === 'GET' &&
        response.headers.has('repr-digest') &&
        !response.headers.get('content-type').includes('json')
      if (isFile) link.sent.push(request)
      return isFile ? link.relay(response, request) : response
    }
    const run = async (choice = traits.cannotList ? { packages: [moon, tides] } : {}) =>
      (await mirror(here.store, protocol, { from: connect(handler, null), ...choice })).map(
        ({ type, name, version = '', reason = '' }) => `${type} ${name} ${version} ${reason}`.trim(),
      )
    const versions = async () => (await here.remote.versions(tides)).map(({ version }) => version)
    return { upstream, here, link, run, versions }
  }

  it('serves the same bytes, and downloads nothing the second time', async () => {
    const { upstream, here, link, run } = await setUp()
    expect(await run()).toEqual([MOON_1, TIDES_1, TIDES_2].map((label) => `copied ${label}`))
    const downloadFrom = async ({ remote }) => bytesOf((await remote.download(tides)).body)
    expect(await downloadFrom(here)).toEqual(await downloadFrom(upstream))
    expect(await verifyStore(here.store)).toMatchObject({ damage: [], faults: [] })
    const [before, sent] = [link.sent.length, link.sent]
    expect([await run(), before > 0, sent.slice(before)]).toEqual([[], true, []])
  })

  it.skipIf(traits.hasNoDependencies)('takes the newest version with what it needs', async () => {
    const { run } = await setUp()
    expect(await run({ packages: [nameOf('ti*')], keep: 1, withDependencies: true })).toEqual([
      `copied ${MOON_1}`,
      `copied ${TIDES_2}`,
    ])
  })

  it('resumes a download that breaks', async () => {
    const { link, run, versions } = await setUp()
    link.relay = (response, request) => {
      async function* chunks() {
        yield (await bytesOf(response.body)).subarray(0, 5)
        throw new TypeError('terminated')
      }
      return request.headers.has('range') ? response : new Response(streamOf(chunks()), response)
    }
    await run({ packages: [tides], keep: 1 })
    expect([await versions(), link.sent.at(-1).headers.get('range')]).toEqual([[versionOf(2)], 'bytes=5-'])
  })

  it('stores nothing of a download that is altered', async () => {
    const { here, link, run } = await setUp()
    link.relay = async (response) =>
      new Response(
        (await bytesOf(response.body)).map((byte, index, { length }) =>
          index === length - 1 ? ~byte : byte,
        ),
        response,
      )
    expect(await run({ packages: [moon] })).toEqual([expect.stringContaining(`failed ${MOON_1}`)])
    expect(await snapshotOf(here.store)).toEqual({ digests: [], records: [] })
  })

  it('follows a yank and its undoing, and fetches nothing again that was deleted here', async () => {
    const { upstream, here, run, versions } = await setUp()
    await run()
    await upstream.remote.yank(tides, versionOf(2))
    await upstream.remote.delete(moon, versionOf(1))
    expect([await run(), await versions()]).toEqual([
      [`yanked ${MOON_1}`, `yanked ${TIDES_2}`],
      [versionOf(1)],
    ])
    await upstream.remote.yank(tides, versionOf(2), { undo: true })
    await here.remote.delete(tides, versionOf(1))
    expect([await run({ packages: [tides] }), await versions()]).toEqual([
      [`restored ${TIDES_2}`],
      [versionOf(2)],
    ])
  })

  it('withdraws nothing when upstream has lost everything', async () => {
    const { link, run, versions } = await setUp()
    await run()
    link.upstream = open()
    await expect(run()).rejects.toThrow('suddenly lists nothing')
    expect(await versions()).toHaveLength(2)
  })

  it('reports a version whose bytes have changed, and keeps its own', async () => {
    const { here, link, run } = await setUp()
    await run({ packages: [moon] })
    const { digests } = await snapshotOf(here.store)
    link.upstream = open()
    await link.upstream.publish('moon', 1, { content: 'Other' })
    expect(await run({ packages: [moon] })).toEqual([
      expect.stringContaining(`failed ${MOON_1} Its bytes have changed`),
    ])
    expect((await snapshotOf(here.store)).digests).toEqual(digests)
  })

  it('leaves alone a package that was published here', async () => {
    const { here, run, versions } = await setUp()
    await here.publish('tides', 3)
    expect([await run(), await versions()]).toEqual([
      [`copied ${MOON_1}`, expect.stringContaining(`skipped ${tides}`)],
      [versionOf(3)],
    ])
  })
})
