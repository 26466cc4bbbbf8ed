import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FormatError } from '@registry/bytes'
import { RegistryError } from '@registry/core'
import { createMpmClient } from '@registry/mpm'
import { createFileStorage } from '@registry/mpm/node'
import { describe, expect, it, vi } from 'vitest'
import { connect } from '../../../tests/support/connect.js'
import { chunkPathOf, hashOf, packageOf, repositoryOf } from '../../../tests/support/mpm.js'
import { assertTypedFailures, mutatedJson } from '../../../tests/support/mutate.js'
import { scratch } from '../../../tests/support/scratch.js'

const KEY = packageOf()
const textOf = async (download) => new Response((await download).body).text()

describe('the cache', () => {
  it('answers without a request until a sync lists the package again', async () => {
    const { client: publisher, handler, requests } = repositoryOf()
    const client = createMpmClient(connect(handler))
    await publisher.publish({ ...KEY, GivenVersion: 'first' })
    await client.sync()
    await client.package(KEY)
    await publisher.publish(packageOf({ ID: 'coal' }))
    await client.sync()
    await publisher.delete(KEY)
    await publisher.publish({ ...KEY, GivenVersion: 'second' })

    requests.length = 0
    expect((await client.package(KEY)).GivenVersion).toBe('first')
    expect(requests).toEqual([])
    await client.sync()
    expect((await client.package(KEY)).GivenVersion).toBe('second')
  })

  it('does not keep an answer that a sync overtook', async () => {
    const { client: publisher, handler } = repositoryOf()
    await publisher.publish({ ...KEY, GivenVersion: 'first' })
    const server = vi.fn(handler)
    const client = createMpmClient(connect(server))
    await client.sync()
    server.mockImplementationOnce(async (request) => {
      const response = await handler(request)
      await publisher.delete(KEY)
      await publisher.publish({ ...KEY, GivenVersion: 'second' })
      await client.sync()
      return response
    })
    expect((await client.package(KEY)).GivenVersion).toBe('first')
    expect((await client.package(KEY)).GivenVersion).toBe('second')
  })

  it("follows the client's own writes without a sync", async () => {
    const { client } = repositoryOf()
    expect(await client.package(KEY)).toBeUndefined()
    await client.publish(KEY)
    expect(await client.package(KEY)).toMatchObject(KEY)
    await client.delete(KEY)
    expect(await client.package(KEY)).toBeUndefined()
  })
})

describe('storage', () => {
  it('carries the listings, the cursor and the cache over to the next run', async () => {
    const { handler, requests } = repositoryOf()
    const folder = join(scratch(), 'cache')
    const start = () => createMpmClient({ ...connect(handler), storage: createFileStorage(folder) })
    await start().publish(KEY)
    await start().sync()
    await start().package(KEY)

    requests.length = 0
    expect([await start().listings(), await start().package(KEY)]).toMatchObject([[KEY], KEY])
    expect(requests).toEqual([])
    expect((await start().sync()).changed).toEqual([])

    for (const file of readdirSync(folder)) writeFileSync(join(folder, file), '{"position":')
    expect(await start().sync()).toMatchObject({ changed: [KEY], full: true })
    await createMpmClient(connect(handler)).delete(KEY)
    await start().sync()
    expect(readdirSync(folder)).toHaveLength(1)
  })

  it('keeps repositories and arches apart, and holds no token', async () => {
    const [first, second, storage] = [repositoryOf(), repositoryOf({ basePath: '/other' }), new Map()]
    for (const Arch of ['1.7.10', '1.8.9']) await first.client.publish(packageOf({ Arch }))
    const start = (options) => createMpmClient({ ...connect(first.handler), storage, ...options })
    const choices = [
      { baseUrl: 'http://me:secret@registry.test' },
      { arch: '1.8.9' },
      connect(second.handler, null, '/other'),
    ]
    for (const options of choices) await start(options).sync()
    expect(
      await Promise.all(choices.map(async (options) => (await start(options).listings()).length)),
    ).toEqual([2, 1, 0])
    expect(JSON.stringify([...storage])).not.toContain('secret')
  })

  it('that fails once loses no change', async () => {
    const storage = new Map()
    const client = createMpmClient({ ...connect(repositoryOf().handler), storage })
    await client.sync()
    await client.publish(KEY)
    vi.spyOn(storage, 'set').mockRejectedValueOnce(new Error('The disk is full'))
    await expect(client.sync()).rejects.toThrow('full')
    expect((await client.sync()).changed).toMatchObject([KEY])
  })
})

describe('transfers', () => {
  it('publishes a chunk and its record in one go', async () => {
    const { client } = repositoryOf()
    expect(await client.publish(KEY, 'payload')).toMatchObject({
      record: { Hashes: [hashOf('payload')] },
      created: true,
    })
    expect((await client.publish(KEY, 'payload')).created).toBe(false)
    await expect(client.publish(KEY, 'other')).rejects.toMatchObject({ code: 'conflict' })
    expect([(await client.download(KEY)).size, await textOf(client.download(KEY))]).toEqual([7, 'payload'])
  })

  it('sends nothing of a package that is not valid', async () => {
    const { client, requests } = repositoryOf()
    await expect(client.publish(packageOf({ Version: 'one' }), 'payload')).rejects.toThrow(FormatError)
    expect(requests).toEqual([])
  })

  it('joins chunks in order', async () => {
    const { client, put } = repositoryOf()
    for (const chunk of ['ab', 'c']) await put(chunkPathOf(chunk), chunk)
    await client.publish({ ...KEY, Hashes: ['c', 'ab', 'c'].map(hashOf) })
    const onProgress = vi.fn()
    expect(await textOf(client.download(KEY, { onProgress }))).toBe('cabc')
    expect(onProgress).toHaveBeenLastCalledWith({ transferred: 4, total: undefined })
  })

  it('fails a download that is damaged, missing or has no file', async () => {
    const { client, handler } = repositoryOf()
    await client.publish(KEY, 'payload')
    await client.publish(packageOf({ ID: 'bare' }))
    const damaging = (request) =>
      request.url.includes('/hashes/') ? new Response('PAYLOAD') : handler(request)
    await expect(textOf(createMpmClient(connect(damaging)).download(KEY))).rejects.toThrow('damaged')
    await expect(client.download(packageOf({ ID: 'bare' }))).rejects.toThrow('has no file')
    await expect(client.download(packageOf({ ID: 'none' }))).rejects.toMatchObject({ code: 'not_found' })
  })
})

describe('pick', () => {
  async function stocked() {
    const { client } = repositoryOf()
    const builds = [
      ...['0.8.0', '0.9.0', '1.0.0', '3.0.0-rc.1'].map((Version) => ({ Version })),
      ...[{}, { Side: 'Client' }, { Platform: 'Lin' }].map((fields) => ({ Version: '2.0.0', ...fields })),
      { ID: 'early', Version: '0.1.0-alpha' },
    ]
    for (const fields of builds) await client.publish(packageOf(fields))
    await client.yank('torches', '0.9.0')
    await client.delete(packageOf({ Version: '0.8.0' }))
    return client
  }

  it.each([
    [{ range: '<2' }, { Version: '1.0.0' }],
    [{ range: '0.9.0' }, { Version: '0.9.0' }],
    [{ instance: { Platform: 'Lin64', Side: 'Client' } }, { Version: '2.0.0', Side: 'Client' }],
    [{ instance: { Platform: 'Lin64', Side: 'Server' } }, { Version: '2.0.0', Platform: 'Lin' }],
  ])('%j gives %j', async (options, expected) => {
    expect(await (await stocked()).pick('torches', options)).toMatchObject(expected)
  })

  it('takes a pre-release only if there is nothing else', async () => {
    expect((await (await stocked()).pick('early')).Version).toBe('0.1.0-alpha')
  })

  it.each([
    [{}, 'say which platform and side'],
    [{ range: '^0.9' }, 'no package torches that suits ^0.9: 0.9.0 is yanked'],
    [{ range: '0.8.0' }, 'no package torches'],
    [{ instance: { Arch: '1.7.10' } }, 'that suits 1.7.10'],
    [{ range: 'newest' }, 'must be a range'],
  ])('%j fails', async (options, message) => {
    await expect((await stocked()).pick('torches', options)).rejects.toThrow(message)
  })
})

describe('another server', () => {
  const clientOf = (body, init?) => createMpmClient(connect(async () => Response.json(body, init)))

  it('may say that a package is absent with a bare null or a 404', async () => {
    expect(await clientOf(null).package(KEY)).toBeUndefined()
    expect(await clientOf('No such package', { status: 404 }).package(KEY)).toBeUndefined()
  })

  it('may not send another package', async () => {
    await expect(clientOf({ Item: packageOf({ ID: 'coal' }) }).package(KEY)).rejects.toThrow(
      'but was sent coal',
    )
  })

  it('gets a typed error for any mutated listing', async () => {
    const listing = packageOf({ Updated: 1 })
    const valid = { Items: [listing], Data: { Now: 2, Cursor: '1-2', Removed: [listing], Reset: false } }
    await assertTypedFailures(mutatedJson(valid), (body) => clientOf(body ?? null).sync(), [RegistryError])
    await expect(clientOf({ Items: [{ ...listing, ID: '\ud800' }] }).sync()).rejects.toThrow(RegistryError)
  })
})
