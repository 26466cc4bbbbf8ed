// The contract of `Remote` and `Intake`, which every protocol must keep.
import { encodeText } from '@registry/bytes'
import { createMemoryStore, createWriter, RegistryError } from '@registry/core'
import { collectGarbage, verifyStore } from '@registry/core/admin'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bytesOf, connect, snapshotOf, TOKEN } from '../support/connect.js'
import { PROTOCOLS } from '../support/protocols.js'

const failure = (code, text = '') =>
  expect.objectContaining({ constructor: RegistryError, code, message: expect.stringContaining(text) })

describe.each(PROTOCOLS)('$name', ({ protocol, nameOf, versionOf, pack, remoteOf, open, ...traits }) => {
  const name = nameOf('tides')
  const [one, two, ten] = [1, 2, 10].map(versionOf)
  const versionsOf = async (remote) => (await remote.versions(name)).map(({ version }) => version)

  async function withTides(options = {}) {
    const server = open(options)
    for (const number of [2, 10, 1]) await server.publish('tides', number)
    return server
  }

  it('publishes once, takes the same again, and refuses other content', async () => {
    const { publish } = open()
    expect(await publish('tides', 1)).toMatchObject({
      name,
      version: one,
      created: true,
      warnings: expect.any(Array),
    })
    expect(await publish('tides', 1)).toMatchObject({ name, version: one, created: false })
    await expect(publish('tides', 1, { content: 'Other' })).rejects.toEqual(failure('conflict'))
  })

  it('lists versions lowest first, and downloads the one that it says', async () => {
    const { remote } = await withTides()
    expect(await versionsOf(remote)).toEqual([one, two, ten])
    for (const [range, number] of [
      [undefined, 10],
      [two, 2],
    ]) {
      const { body, ...download } = await remote.download(name, { range })
      expect(download).toMatchObject({ name, version: versionOf(number), fileName: expect.any(String) })
      const [bytes, { served }] = [await bytesOf(body), await pack('tides', number)]
      expect(bytes).toEqual(served ?? expect.objectContaining({ length: download.size }))
    }
  })

  it('reports every miss as not_found', async () => {
    const { remote } = await withTides()
    const [absent, seven] = [nameOf('absent'), versionOf(7)]
    const misses = [
      () => remote.versions(absent),
      () => remote.download(absent),
      () => remote.download(name, { range: seven }),
      () => remote.plan([{ name: absent }]),
      () => remote.plan([{ name, range: seven }]),
      () => remote.yank(name, seven),
      () => remote.delete(absent, one),
    ]
    for (const miss of misses) await expect(miss(), String(miss)).rejects.toEqual(failure('not_found'))
    expect(await remote.search('absent')).toEqual([])
  })

  it('finds words in any order', async () => {
    const { remote, publish } = open()
    const word = protocol.name === 'mpm' ? 'bitcoin-node' : 'bitcoinnode'
    await publish(word, 1, { title: 'Bitcoin Node' })
    await publish('lightnode', 1, { title: 'Light Node' })
    expect(await remote.search('node bitcoin')).toMatchObject([{ name: nameOf(word), version: one }])
    if (traits.cannotList)
      await expect(remote.search('')).rejects.toEqual(failure('bad_request', 'cannot list'))
    else expect(await remote.search('')).toHaveLength(2)
  })

  it('yanks a version, says so to whoever asks for it or publishes it again, and undoes that', async () => {
    const { remote, publish } = await withTides()
    await remote.yank(name, ten)
    await expect(remote.plan([{ name, range: ten }])).rejects.toEqual(failure('not_found', 'yanked'))
    expect((await publish('tides', 10)).warnings).toContainEqual(expect.stringContaining('yanked'))
    expect(await versionsOf(remote)).toEqual([one, two])
    expect(await remote.download(name, { range: ten })).toMatchObject({ version: ten })
    await remote.yank(name, ten, { undo: true })
    expect(await versionsOf(remote)).toEqual([one, two, ten])
  })

  it('downloads what it plans, whatever was published and yanked', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.record({ number: fc.constantFrom(1, 2, 10), isYanked: fc.boolean() }), {
          selector: ({ number }) => number,
        }),
        async (releases) => {
          const { remote, publish } = open()
          for (const { number, isYanked } of releases) {
            await publish('tides', number)
            if (isYanked) await remote.yank(name, versionOf(number))
          }
          const outcomeOf = (picking) =>
            picking.then(
              (pick) => [pick].flat()[0].version,
              ({ code }) => code,
            )
          const listed = releases.filter(({ isYanked }) => !isYanked).map(({ number }) => number)
          const expected = listed.length > 0 ? versionOf(Math.max(...listed)) : 'not_found'
          expect([await outcomeOf(remote.download(name)), await outcomeOf(remote.plan([{ name }]))]).toEqual([
            expected,
            expected,
          ])
        },
      ),
      { numRuns: 10 },
    ))

  it.skipIf(traits.hasNoDependencies)(
    'plans dependencies first, and calls a missing one a conflict',
    async () => {
      const { remote, publish } = open()
      await publish('tides', 1, { needs: 'moon' })
      await expect(remote.plan([{ name }])).rejects.toEqual(failure('conflict', 'moon'))
      await publish('moon', 1)
      expect(await remote.plan([{ name }])).toMatchObject([
        { name: nameOf('moon'), version: one },
        { name, version: one },
      ])
    },
  )

  it('deletes for good, so that nothing serves the release and its files become garbage', async () => {
    const { remote, publish, store } = open()
    await publish('tides', 1)
    const kept = (await snapshotOf(store)).digests
    await publish('tides', 2, { content: 'A secret' })
    await bytesOf((await remote.download(name, { range: two })).body)
    await remote.delete(name, two)
    await expect(remote.download(name, { range: two })).rejects.toEqual(failure('not_found'))
    await collectGarbage(store, { graceMs: 0 })
    expect([(await snapshotOf(store)).digests, await versionsOf(remote)]).toEqual([kept, [one]])
    expect(await verifyStore(store)).toMatchObject({ damage: [], faults: [] })
    if (protocol.name === 'mpm') expect(await publish('tides', 2)).toMatchObject({ created: true })
    else await expect(publish('tides', 2)).rejects.toEqual(failure('conflict', 'deleted'))
  })

  it('tells the hook who did what, once each, and records the publisher', async () => {
    const changes = []
    function authorize({ identify }) {
      identify('ci')
      return true
    }
    const { remote, publish, store } = open({ authorize, onChange: (change) => changes.push(change) })
    await publish('tides', 1)
    expect(protocol.openIntake(store).repository.releases(name)).toMatchObject([{ publishedBy: 'ci' }])
    await remote.yank(name, one)
    await remote.delete(name, one)
    expect(changes.filter(({ type }) => type !== 'upload')).toMatchObject(
      ['publish', 'yank', 'delete'].map((type) => ({
        type,
        protocol: protocol.name,
        by: 'ci',
        release: { name, version: one },
      })),
    )
  })

  it.each([
    [
      'a sign-in page',
      () => new Response('<!doctype html><h1>Sign in</h1>', { headers: { 'Content-Type': 'text/html' } }),
    ],
    ["another service's JSON", () => Response.json({ status: 'login required' })],
    ['plain text', () => new Response('Please sign in')],
  ])('takes no write for done that is answered with %s', async (_, answer) => {
    const { handler } = open()
    const remote = remoteOf(
      connect((request) => (['GET', 'HEAD'].includes(request.method) ? handler(request) : answer())),
    )
    const { file, upload } = await pack('tides', 1)
    for (const write of [
      () => remote.publish(file, upload),
      () => remote.yank(name, one),
      () => remote.delete(name, one),
    ]) {
      await expect(write()).rejects.toEqual(failure('bad_response'))
    }
  })

  it('names a wrong token, a file that is none, and the reason of its signal', async () => {
    const { handler, remote } = await withTides()
    const { file, upload } = await pack('tides', 3)
    await expect(remoteOf(connect(handler, `${TOKEN}x`)).publish(file, upload)).rejects.toEqual(
      failure('unauthorized'),
    )
    await expect(remote.publish(7, upload)).rejects.toThrow(TypeError)
    await expect(remote.versions(undefined)).rejects.toThrow(TypeError)
    await expect(remote.publish(encodeText('Not a package'))).rejects.toEqual(failure('bad_request'))
    const signal = AbortSignal.abort(new Error('Enough'))
    const calls = [
      remote.search('tides', { signal }),
      remote.versions(name, { signal }),
      remote.download(name, { signal }),
      remote.plan([{ name }], { signal }),
      remote.publish(file, { ...upload, signal }),
    ]
    expect((await Promise.allSettled(calls)).map(({ reason }) => reason)).toEqual(
      calls.map(() => signal.reason),
    )
  })

  it('takes a package without HTTP as it takes an upload, within the limits', async () => {
    const [{ publish, store: uploaded }, store] = [open(), createMemoryStore()]
    const [intake, { file, upload }] = [protocol.openIntake(store), await pack('tides', 1)]
    await expect(
      intake.take(file, { ...upload, writer: createWriter({ limits: { uploadBytes: 5 } }) }),
    ).rejects.toEqual(failure('too_large'))
    await expect(intake.take(encodeText('Not a package'))).rejects.toEqual(failure('bad_request'))
    expect(await intake.take(file, upload)).toMatchObject({ name, version: one, created: true })
    await publish('tides', 1)
    expect((await snapshotOf(store)).digests).toEqual((await snapshotOf(uploaded)).digests)
    expect(await open({ store }).publish('tides', 1)).toMatchObject({ created: false })
  })

  it('goes on listing and searching when any one stored file is emptied', async () => {
    const { publish, store } = open()
    await publish('moon', 1, { content: 'Sound' })
    const sound = (await snapshotOf(store)).digests
    await publish('tides', 1)
    for (const digest of (await snapshotOf(store)).digests.filter((digest) => !sound.includes(digest))) {
      const blobs = {
        ...store.blobs,
        open: async (wanted) => (wanted === digest ? new Blob([]) : store.blobs.open(wanted)),
      }
      const damaged = { ...store, blobs }
      const found = await open({ store: damaged, onError() {} }).remote.search(
        traits.cannotList ? 'moon' : '',
      )
      const { packages } = await protocol.openDirectory(damaged).search('', { offset: 0, limit: 9 })
      for (const list of [found, packages])
        expect(list).toContainEqual(expect.objectContaining({ name: nameOf('moon') }))
    }
  })
})
