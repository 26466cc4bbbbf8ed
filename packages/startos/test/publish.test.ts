import { createMemoryStore, createWriter } from '@registry/core'
import { openS9pkV2 } from '@registry/s9pk'
import { startosProtocol } from '@registry/startos'
import { describe, expect, test } from 'vitest'
import { AUTH, bytesOf, snapshotOf } from '../../../tests/support/connect.js'
import { s9pkOf as formatOneOf } from '../../../tests/support/start9.js'
import { forArch, key, s9pkOf } from '../../../tests/support/startos.js'
import { adminKey, keyOf, pemOf, registryOf } from './support.js'

const [tides, other] = [await s9pkOf(), await s9pkOf({ title: 'Other' })]
const flipped = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte))
const assetOf = async ({ get }) => (await get({ id: 'tides' })).best['1.0.0:0'].s9pks[0][1]
const redirect = (Location) => () => new Response(null, { status: 302, headers: { Location } })

describe('an upload', () => {
  test('is served back as it came, with ranges, under the signature of its header', async () => {
    const registry = registryOf()
    const uploaded = await registry.client.publish(tides)
    expect(uploaded).toMatchObject({ id: 'tides', version: '1.0.0:0', variant: 'any', created: true })
    expect(uploaded.warnings).toEqual([expect.stringContaining('no category')])
    const { urls, signatures, commitment } = await assetOf(registry)
    expect([Object.keys(signatures), commitment]).toEqual([
      [pemOf(key)],
      (await openS9pkV2(tides)).commitment,
    ])
    const fetchWith = async (headers) =>
      bytesOf((await registry.handler(new Request(urls[0], { headers }))).body)
    expect(await fetchWith({ 'Accept-Encoding': 'gzip' })).toEqual(tides)
    expect(await fetchWith({ Range: 'bytes=9-' })).toEqual(tides.subarray(9))
    expect(await registry.client.publish(tides)).toMatchObject({ created: false, warnings: [] })
  })

  const filter = (product) => forArch('x86_64', { device: [{ class: 'display', description: '', product }] })
  const needs = { dependencies: { sea: { optional: true } } }
  test.each([
    ['version', () => s9pkOf({ version: '1.0.0-rc1:0' })],
    ['satisfies', () => s9pkOf({ satisfies: ['1-rc1:0'] })],
    ['osVersion', () => s9pkOf({ osVersion: '0.4.0-rc1' })],
    ['id', () => s9pkOf({ id: 'start-os' })],
    [
      'description.short.de_DE',
      () => s9pkOf({ description: { short: { de_DE: 'ü'.repeat(61) }, long: '' } }),
    ],
    ['title', () => s9pkOf({ title: '\ud800' })],
    ['title', () => s9pkOf({ title: 'x'.repeat(20_000) })],
    ['icon', () => s9pkOf({}, { 'icon.svg': undefined, 'icon.ico': '' })],
    ['LICENSE.md', () => s9pkOf({}, { 'LICENSE.md': undefined })],
    ['main.squashfs', () => s9pkOf({}, { 'images/x86_64/main.env': undefined })],
    ['metadata.json', () => s9pkOf(needs, { 'dependencies/sea/metadata.json': '{"title":7}' })],
    ['versionRange', () => s9pkOf({ dependencies: { sea: { optional: true, versionRange: 'soon' } } })],
    ['hardwareRequirements', () => s9pkOf(filter('\ud800'))],
    ['hash', () => flipped(tides, tides.length - 1)],
    ['signature', () => flipped(tides, 40)],
    ['truncated', () => tides.subarray(0, -1)],
    ['format 1', () => formatOneOf()],
  ])('is refused for its %s, and stores nothing', async (field, fileOf) => {
    const { send, store } = registryOf()
    const before = await snapshotOf(store)
    const response = await send('/upload', { method: 'POST', headers: AUTH, body: await fileOf() })
    expect([400, 413]).toContain(response.status)
    expect((await response.json()).error.data.details).toContain(field)
    expect(await snapshotOf(store)).toEqual(before)
  })

  test('never replaces a variant, however its version or hardware is spelled', async () => {
    const { client } = registryOf()
    const hardware = (...arch) => ({ hardwareRequirements: { arch } })
    await client.publish(await s9pkOf(hardware('x86_64', 'aarch64')))
    const second = await s9pkOf({ version: '1.0:0', ...hardware('aarch64', 'x86_64') })
    await expect(client.publish(second)).rejects.toMatchObject({ code: 'conflict' })
    expect(await client.publish(await s9pkOf({ version: '1:0' }))).toMatchObject({ version: '1.0.0:0' })
  })

  test('of a second variant names the fields that differ', async () => {
    const { client } = registryOf()
    await client.publish(tides)
    const second = await s9pkOf({ ...forArch('x86_64'), gitHash: 'abc' }, { 'icon.svg': '<svg/>' })
    await expect(client.publish(second)).rejects.toThrow('differs from any in gitHash, icon')
  })

  test('lets in only one of two variants that disagree and come at once', async () => {
    const { client } = registryOf()
    const files = await Promise.all(
      ['x86_64', 'aarch64'].map((title) => s9pkOf({ ...forArch(title), title })),
    )
    const outcomes = await Promise.allSettled(files.map((file) => client.publish(file)))
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
  })

  test('is authorised for the id in the file, whatever the URL says', async () => {
    const { send } = registryOf({ authorize: ({ name }) => name === 'harbour' || 'forbidden' })
    expect((await send('/upload?id=harbour', { method: 'POST', body: tides })).status).toBe(403)
  })

  test('leaves a yanked version yanked, also for a new variant', async () => {
    const { client, get } = registryOf()
    await client.publish(tides)
    await client.yank('tides', '1:0')
    for (const file of [tides, await s9pkOf(forArch('x86_64'))])
      expect((await client.publish(file)).warnings).toEqual([expect.stringContaining('stays yanked')])
    expect(await get()).toEqual({})
  })

  test('cannot take a deleted version again', async () => {
    const registry = registryOf()
    await registry.client.publish(tides)
    const { urls } = await assetOf(registry)
    await registry.client.delete('tides', '1:0')
    expect((await registry.handler(new Request(urls[0]))).status).toBe(404)
    for (const file of [tides, await s9pkOf({ version: '1:0', ...forArch('x86_64') })])
      await expect(registry.client.publish(file)).rejects.toThrow('was deleted')
  })

  test('is checked alike by the intake', async () => {
    const intake = startosProtocol().openIntake(createMemoryStore())
    await expect(intake.take(flipped(tides, tides.length - 1))).rejects.toThrow('hash')
    const writer = createWriter({ limits: { uploadBytes: 100 } })
    await expect(intake.take(tides, { writer })).rejects.toMatchObject({ code: 'too_large' })
    expect(await intake.take(tides)).toMatchObject({ name: 'tides', variant: 'any', created: true })
  })
})

describe('package.add', () => {
  test('copies the file in, and lists our URL first and then the mirrors that have its length', async () => {
    const registry = registryOf()
    const urls = [
      'https://other.test/a',
      'https://files.test:8443/a',
      'https://eu.cdn.test/a',
      'https://files.test/b',
    ]
    registry.hosted.set(urls[1], tides).set(urls[2], tides).set(urls[3], tides.subarray(1))
    await registry.admin.add(tides, urls)
    registry.hosted.clear()
    const asset = await assetOf(registry)
    expect(asset.urls).toEqual([expect.stringMatching(/^http:\/\/registry\.test\/files\//), urls[1], urls[2]])
    expect(Object.keys(asset.signatures)).toEqual([pemOf(adminKey), pemOf(key)])
    expect(await bytesOf((await registry.client.download('tides')).body)).toEqual(tides)
    expect(registry.fetched).not.toContain(urls[0])
    expect(registry.changes).toMatchObject([
      { type: 'publish', by: expect.stringContaining('Configured admin') },
    ])
  })

  test.each([
    [undefined, 'https://files.test/a', 'started without --fetch-from'],
    [['files.test'], 'https://files.test.other.test/a', '--fetch-from'],
    [['files.test'], 'https://filesxtest/a', '--fetch-from'],
    [['*.cdn.test'], 'https://cdn.test/a', '--fetch-from'],
    [['files.test'], 'ftp://files.test/a', '--fetch-from'],
    [['files.test'], 'https://me:secret@files.test/a', 'password'],
  ])('with the hosts %j does not fetch %s', async (fetchFrom, url, reason) => {
    const { add, admin, fetched } = registryOf({ fetchFrom })
    await expect(add(tides, admin, url)).rejects.toThrow(reason)
    expect(fetched).toEqual([])
  })

  test('follows redirects among the named hosts alone', async () => {
    const { admin, hosted, fetched } = registryOf()
    hosted.set('https://files.test/out', redirect('https://other.test/a'))
    hosted.set('https://files.test/round', redirect('/round'))
    hosted.set('https://files.test/in', redirect('https://eu.cdn.test/a')).set('https://eu.cdn.test/a', tides)
    await expect(admin.add(tides, ['https://files.test/out'])).rejects.toThrow('other.test/a is not')
    expect(fetched).toEqual(['https://files.test/out'])
    await expect(admin.add(tides, ['https://files.test/round'])).rejects.toThrow('redirects more than')
    await admin.add(tides, ['https://files.test/in'])
  })

  test.each([
    ['status 404', undefined, {}],
    ['refused', () => Promise.reject(new Error('refused')), {}],
    ['silent', () => new Response(new ReadableStream()), { uploadIdleMs: 50 }],
    ['larger than the limit', tides, { uploadBytes: 1000 }],
    ['larger than the limit', () => new Response(tides), { uploadBytes: 1000 }],
    ['truncated', tides.subarray(0, -1), {}],
    ['root hash', other, {}],
  ])('says "%s", and stores nothing', async (reason, file, limits) => {
    const { admin, hosted, store, errors } = registryOf({ limits })
    hosted.set('https://files.test/a', file)
    await expect(admin.add(tides, ['https://files.test/a'])).rejects.toThrow(reason)
    expect([(await snapshotOf(store)).digests, errors]).toEqual([[], []])
  })

  test("needs the request's signer to have signed the commitment", async () => {
    const { admin, fetched, publish, get } = registryOf()
    await publish({})
    const { commitment, signatures } = await assetOf({ get })
    const params = { urls: ['https://files.test/a'], commitment, signature: signatures[pemOf(key)] }
    await expect(admin.call('package.add', params)).rejects.toThrow('not a signature of the commitment')
    expect(fetched).toEqual([])
  })

  test('fetches nothing for a stranger', async () => {
    const { add, signedBy, fetched } = registryOf()
    await expect(add(tides, signedBy(keyOf(5)))).rejects.toThrow('belongs to no signer')
    expect(fetched).toEqual([])
  })

  test('lists a removed file again, for those who may remove it', async () => {
    const registry = registryOf({ authorize: ({ action }) => action === 'publish' || 'forbidden' })
    const { add, admin, get, signedBy } = registry
    await add(tides)
    const before = await assetOf(registry)
    await admin.call('package.remove', { id: 'tides', version: '1:0' })
    await expect(add(tides, signedBy(keyOf(5)))).rejects.toThrow('is yanked and stays so')
    expect(await get()).toEqual({})
    await add(tides)
    expect(await assetOf(registry)).toEqual(before)
  })
})

test('mirrors of a file are added and removed, and our own URL stays', async () => {
  const registry = registryOf()
  const { admin, add, hosted } = registry
  await add(tides, admin, 'https://files.test/a')
  const { commitment, signatures, urls } = await assetOf(registry)
  const addMirror = (url) =>
    admin.call('package.add-mirror', { url, commitment, signature: signatures[pemOf(adminKey)] })
  const removeMirror = (url) => admin.call('package.remove-mirror', { id: 'tides', version: '1:0', url })
  hosted.set('https://files.test/b', tides).set('https://files.test/short', tides.subarray(1))
  await addMirror('https://files.test/b')
  await expect(addMirror('https://files.test/short')).rejects.toThrow('must serve the same')
  await expect(addMirror('https://other.test/b')).rejects.toThrow('--fetch-from')
  await removeMirror('https://files.test/a')
  await expect(removeMirror(urls[0])).rejects.toThrow('always listed')
  expect((await assetOf(registry)).urls).toEqual([urls[0], 'https://files.test/b'])
})

test('package.remove yanks a variant, a version or a package, and says whether anything changed', async () => {
  const { admin, publish, remote, client } = registryOf()
  await publish(forArch('x86_64'), forArch('aarch64'), { version: '2:0' }, { version: '3:0' })
  const remove = (params) => admin.call('package.remove', { id: 'tides', ...params })
  const listed = async () =>
    (await remote.versions('tides')).map(({ version, variant }) => `${version} ${variant}`)
  const { asset } = await client.pick('tides', { variant: 'x86_64' })

  expect(await remove({ version: '1:0', sighash: `${asset.commitment.rootSighash}=` })).toBe(true)
  expect([await remove({ version: '2:0' }), await remove({ version: '2:0' })]).toEqual([true, false])
  await expect(remove({})).rejects.toThrow('force')
  expect(await listed()).toEqual(['1.0.0:0 aarch64', '3:0 any'])
  expect(await remove({ force: true })).toBe(true)
  await client.yank('tides', '2:0', { undo: true })
  expect(await listed()).toEqual(['2:0 any'])
})
