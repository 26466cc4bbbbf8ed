import { createWriter } from '@registry/core'
import { collectGarbage } from '@registry/core/admin'
import { createMpmRemote, mpmProtocol } from '@registry/mpm'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bytesOf, connect, snapshotOf } from '../../../tests/support/connect.js'
import { chunkPathOf, hashOf, mpkOf, packageOf, pathOf, repositoryOf } from '../../../tests/support/mpm.js'

async function stocked(builds, options = {}) {
  const repository = repositoryOf()
  for (const fields of builds) await repository.client.publish(packageOf(fields), 'payload')
  return { ...repository, remote: createMpmRemote({ ...connect(repository.handler), ...options }) }
}

const needs = (Name, Version = '*') => ({ Dependencies: { Packages: [{ Name, Version }] } })
const versionsOf = (text) => text.split(' ').map((Version) => ({ Version }))

describe('download and plan', () => {
  it.each([
    ['1.0.0+fabric 1.0.0+forge', '1.0.0+fabric', '1.0.0+fabric'],
    ['1.0.0+fabric 1.0.0+forge', '=1.0.0+fabric', '1.0.0+fabric'],
    ['1.0.0+fabric 1.0.0+forge', '1.0.0', '1.0.0+forge'],
    ['1.0.0 1.0.0+forge', '1.0.0', '1.0.0'],
    ['1.0.0-rc.1 1.0.0-rc.2', undefined, '1.0.0-rc.2'],
    ['1.0.0 2.0.0-rc.1', undefined, '1.0.0'],
  ])('of %s, both take %s for %s', async (published, range, version) => {
    const { remote } = await stocked(versionsOf(published))
    expect(await remote.download('torches', { range })).toMatchObject({ version })
    expect(await remote.plan([{ name: 'torches', range }])).toMatchObject([{ version }])
  })

  it('agree, whatever is published and asked for', async () => {
    const Version = fc.constantFrom(
      '1.0.0',
      '1.0.0+fabric',
      '1.0.0+forge',
      '1.1.0-rc.1',
      '2.0.0-rc.1',
      '2.0.0',
    )
    const Side = fc.constantFrom('Universal', 'Client', 'Server')
    const Platform = fc.constantFrom('Universal', 'Lin', 'Lin64', 'Win')
    const builds = fc.uniqueArray(fc.record({ Version, Side, Platform }), { maxLength: 5, selector: pathOf })
    const range = fc.oneof(fc.constantFrom(undefined, '*', '^1', '>=1.1.0-0'), Version)
    const instance = fc.record({ Side, Platform }, { requiredKeys: [] })
    const outcome = (promise) =>
      promise.then(
        ({ version, variant }) => `${version} ${variant}`,
        ({ code }) => code,
      )
    await fc.assert(
      fc.asyncProperty(builds, range, instance, async (builds, range, instance) => {
        const { remote } = await stocked(builds, { instance })
        const downloaded = await outcome(remote.download('torches', { range }))
        // A download asks which build is meant, where a plan has a default.
        fc.pre(downloaded !== 'bad_request')
        expect(await outcome(remote.plan([{ name: 'torches', range }]).then(([step]) => step))).toBe(
          downloaded,
        )
      }),
      { numRuns: 60 },
    )
  })

  it('take the variant that is named', async () => {
    const { remote } = await stocked([{}, { Side: 'Client' }, { Arch: '1.7.10' }])
    const [wanted, variant] = [{ variant: '1.8.9/universal/universal' }, '1.8.9/Universal/Universal']
    expect(await remote.download('torches', wanted)).toMatchObject({ variant })
    expect(await remote.plan([{ name: 'torches', ...wanted }])).toMatchObject([{ variant }])
    await expect(remote.plan([{ name: 'torches' }])).rejects.toThrow(
      'Choose a version of Minecraft: 1.7.10, 1.8.9',
    )
  })

  it('keeps to the build metadata that a dependency names', async () => {
    const { remote } = await stocked([
      ...versionsOf('1.0.0+fabric 1.0.0+forge'),
      { ID: 'lamps', ...needs('torches', '1.0.0+fabric') },
    ])
    expect(await remote.plan([{ name: 'lamps' }])).toMatchObject([
      { version: '1.0.0+fabric' },
      { name: 'lamps' },
    ])
  })
})

describe('the remote', () => {
  it('says that a version is yanked', async () => {
    const { remote } = await stocked([{ ID: 'lamps', ...needs('torches') }])
    const file = await mpkOf()
    expect(await remote.publish(file)).toMatchObject({ name: 'torches', created: true, warnings: [] })
    await remote.yank('torches', '1.0.0')
    expect((await remote.publish(file)).warnings).toEqual([expect.stringContaining('is yanked')])
    for (const [name, range, code] of [
      ['torches', '1.0.0', 'not_found'],
      ['torches', '^1', 'not_found'],
      ['lamps', '*', 'conflict'],
    ]) {
      await expect(remote.plan([{ name, range }])).rejects.toMatchObject({
        code,
        message: expect.stringContaining('is yanked'),
      })
    }
    expect(await bytesOf((await remote.download('torches', { range: '1.0.0' })).body)).toEqual(file)
  })

  it('searches by words, and lists builds lowest first', async () => {
    const { remote } = await stocked([{ ID: 'soft-glow' }, ...versionsOf('1.10.0 1.9.0')])
    expect(await remote.search('GLOW soft')).toMatchObject([{ name: 'soft-glow' }])
    expect(await remote.versions('torches')).toMatchObject([{ version: '1.9.0' }, { version: '1.10.0' }])
    await expect(remote.versions('lamps')).rejects.toMatchObject({ code: 'not_found' })
  })

  it("finds a long ID in the file's name", async () => {
    const [{ remote }, name] = [await stocked([]), 'more-than-sixteen.letters']
    const file = await mpkOf({ name })
    await expect(remote.publish(file)).rejects.toMatchObject({ code: 'bad_request' })
    expect(await remote.publish(file, { fileName: `${name}-1.0.0.mpk` })).toMatchObject({ name })
  })

  it('follows a version that was deleted and published again', async () => {
    const { remote, client } = await stocked([{}])
    const [release] = await remote.versions('torches')
    const before = await remote.fingerprint(release)
    await remote.delete('torches', '1.0.0')
    await client.publish(packageOf(), 'other')
    expect(await remote.fingerprint(release)).not.toBe(before)
    expect(await new Response((await remote.download('torches')).body).text()).toBe('other')
  })

  it.each(['<html>Sign in</html>', '', '{}'])('does not take the answer %j for success', async (body) => {
    const remote = createMpmRemote(connect(async () => new Response(body)))
    await expect(remote.publish(await mpkOf())).rejects.toMatchObject({ code: 'bad_response' })
  })
})

it('deleting for good reaches a sync, and frees the chunks that no other package uses', async () => {
  const { call, client, put, store } = repositoryOf()
  for (const chunk of ['secret', 'shared']) await put(chunkPathOf(chunk), chunk)
  const Hashes = ['secret', 'shared', 'secret'].map(hashOf)
  for (const Side of ['Client', 'Server']) await client.publish(packageOf({ Side, Hashes }))
  await client.publish(packageOf({ ID: 'lamps' }), 'shared')
  const served = () =>
    Promise.all(['secret', 'shared'].map(async (chunk) => (await call(chunkPathOf(chunk))).status))
  await client.sync()
  expect(await served()).toEqual([200, 200])

  await client.delete('torches', '1.0.0')
  expect((await client.sync()).removed).toHaveLength(2)
  expect(await served()).toEqual([404, 200])
  await collectGarbage(store, { graceMs: 0 })
  // The record of lamps, and its chunk.
  expect((await snapshotOf(store)).digests).toHaveLength(2)
  expect((await client.publish(packageOf({ Side: 'Client' }), 'mended')).created).toBe(true)
})

describe('the intake', () => {
  it('stores what an upload would, and nothing of a file that is no .mpk', async () => {
    const { remote, store } = await stocked([])
    const intake = mpmProtocol().openIntake(store)
    await expect(intake.take('text')).rejects.toMatchObject({ code: 'bad_request' })
    expect((await snapshotOf(store)).digests).toEqual([])
    const published = await intake.take(await mpkOf())
    expect(await remote.publish(await mpkOf())).toEqual({ ...published, created: false })
  })

  it('copies the record and the exact chunks, each once', async () => {
    const [upstream, local] = [await stocked([]), await stocked([])]
    for (const chunk of ['one', 'two']) await upstream.put(chunkPathOf(chunk), chunk)
    const Hashes = ['one', 'two', 'one'].map(hashOf)
    for (const Version of ['1.0.0', '2.0.0']) await upstream.client.publish(packageOf({ Version, Hashes }))
    await upstream.client.publish(packageOf({ Version: '3.0.0', GivenVersion: 'no file' }))
    upstream.requests.length = 0
    for (const release of await upstream.remote.versions('torches')) {
      await mpmProtocol()
        .openIntake(local.store)
        .copy(release, { upstream: connect(upstream.handler), writer: createWriter() })
      expect(await local.remote.fingerprint(release)).toBe(await upstream.remote.fingerprint(release))
    }
    expect(upstream.requests.filter((url) => url.includes('/hashes/'))).toHaveLength(2)
    expect(await new Response((await local.remote.download('torches', { range: '2.0.0' })).body).text()).toBe(
      'onetwoone',
    )
  })

  it('stores nothing of a package whose chunk arrives altered', async () => {
    const [upstream, { store }] = [await stocked([{}]), await stocked([])]
    const altering = async (request) =>
      request.url.includes('/hashes/') ? new Response('altered') : upstream.handler(request)
    const [release] = await upstream.remote.versions('torches')
    const copying = mpmProtocol()
      .openIntake(store)
      .copy(release, { upstream: connect(altering), writer: createWriter() })
    await expect(copying).rejects.toThrow('is damaged')
    expect((await snapshotOf(store)).digests).toEqual([])
  })
})
