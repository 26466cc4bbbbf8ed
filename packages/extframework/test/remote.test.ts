import { createMemoryFolder } from '@registry/bytes'
import { createMemoryStore, createWriter } from '@registry/core'
import { packBundle } from '@registry/erm'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bytesOf, connect, snapshotOf } from '../../../tests/support/connect.js'
import { bundleOf, extensionFiles, MAIN } from '../../../tests/support/extframework.js'
import { createExtframeworkRemote, extframeworkProtocol } from '../src/index.js'
import { FOLDER, ID, setUp } from './set-up.js'

const parentsOf = (...names) =>
  names.map((extension) => ({ group: 'com.example', extension, version: '1.0' }))
const idsOf = (steps) => steps.map(({ name, version }) => `${name} ${version}`)

/** The reference server: it overwrites, and has none of our headers. */
function reference({ hasChecksums = true } = {}) {
  const { handler, ...rest } = setUp({ allowReplace: true })
  const upstream = connect(async (request) => {
    if (!hasChecksums && request.url.endsWith('.sha1')) return new Response(null, { status: 404 })
    const response = await handler(request)
    const headers = [...response.headers].filter(([name]) => name === 'content-length')
    return new Response(response.body, { status: response.status, headers })
  })
  return { ...rest, upstream, remote: createExtframeworkRemote(upstream) }
}

describe('the remote', () => {
  test('finds what has every word, in any order and however often', async () => {
    const { remote, publish } = setUp({ limits: { pageSize: 1 } })
    await publish(
      { name: 'a', metadata: { name: 'Bitcoin' } },
      { metadata: { name: 'Bitcoin Node', tags: ['money'] } },
    )
    const found = [{ name: ID, version: '1.0', title: 'Bitcoin Node', summary: 'A demo' }]
    for (const query of ['node bitcoin', 'money', 'node '.repeat(4000)])
      expect(await remote.search(query)).toEqual(found)
    expect(await remote.search('')).toHaveLength(2)
  })

  test('lists an extension whose metadata it cannot read', async () => {
    const { handler, publish } = setUp()
    await publish({})
    const broken = (request) =>
      request.url.endsWith('metadata.json') ? new Response('{', { status: 500 }) : handler(request)
    expect(await createExtframeworkRemote(connect(broken)).search('')).toEqual([
      { name: ID, version: '1.0', title: ID, summary: '' },
    ])
  })

  test("puts the reference server's versions in order, each once", async () => {
    const versions = ['1.10', '1.2', '1.10'].map((version) => ({
      version,
      release_type: '',
      metadata_path: '',
    }))
    const answer = { downloads: 0, latest: { release: '1.10', beta: null, rc: null }, versions }
    const remote = createExtframeworkRemote(connect(async () => Response.json(answer)))
    expect(idsOf(await remote.versions('com/example/demo'))).toEqual([`${ID} 1.2`, `${ID} 1.10`])
  })

  test('downloads the bundle that was packed, or one file of it', async () => {
    const { handler, remote } = setUp()
    const files = extensionFiles({ files: { 'main-sources.jar': 'sources' } })
    const { file } = await packBundle(createMemoryFolder(files))
    await remote.publish(file)
    const { body, ...about } = await remote.download(ID)
    expect(about).toEqual({ name: ID, version: '1.0', fileName: 'demo-1.0.bundle', size: file.size })
    expect(await bytesOf(body)).toEqual(await bytesOf(file))
    const jar = await createExtframeworkRemote({ ...connect(handler), file: 'main.jar' }).download(ID)
    expect([jar.fileName, await new Response(jar.body).text()]).toEqual(['main.jar', files['main.jar']])
  })

  test('plans parents first, yanked ones too, and names those that are missing or form a cycle', async () => {
    const { remote, publish } = setUp()
    await publish(
      { parents: parentsOf('base') },
      { name: 'base' },
      { name: 'bad', parents: parentsOf('gone', 'bad') },
    )
    await remote.yank('com.example:base', '1.0')
    expect(idsOf(await remote.plan([{ name: ID }, { name: ID, range: '1.0' }]))).toEqual([
      'com.example:base 1.0',
      `${ID} 1.0`,
    ])
    await expect(remote.plan([{ name: 'com.example:bad' }])).rejects.toMatchObject({
      code: 'conflict',
      message: expect.stringMatching(
        /bad needs com.example:gone 1.0.*cycle: com.example:bad:1.0 -> com.example:bad:1.0/,
      ),
    })
  })

  test('says that a version is yanked', async () => {
    const { remote } = setUp()
    expect(await remote.publish(bundleOf())).toEqual({
      name: ID,
      version: '1.0',
      created: true,
      warnings: [],
    })
    await remote.yank(ID, '1.0')
    const yanked = expect.stringContaining('is yanked')
    expect(await remote.publish(bundleOf())).toMatchObject({ created: false, warnings: [yanked] })
    for (const range of ['1.0', undefined]) {
      await expect(remote.plan([{ name: ID, range }])).rejects.toMatchObject({
        code: 'not_found',
        message: yanked,
      })
    }
    await expect(remote.plan([{ name: ID, range: '2.0' }])).rejects.toThrow(/2.0 is not in this repository$/)
  })

  test('plans the version that it downloads', async () => {
    const version = fc.constantFrom(
      '1.0',
      '1.0.0',
      '1.0+a',
      '1.0+b',
      '1.0.RC1',
      '2.0-rc',
      '2.0-BETA',
      '3-beta.2',
    )
    const pick = (promise) =>
      promise.then(
        ({ version }) => version,
        ({ code }) => code,
      )
    const property = fc.asyncProperty(
      fc.uniqueArray(version, { maxLength: 4 }),
      fc.option(version, { nil: undefined, freq: 2 }),
      async (versions, range) => {
        const { remote, publish } = setUp()
        await publish(...versions.map((version) => ({ version })))
        const planned = await pick(remote.plan([{ name: ID, range }]).then(([step]) => step))
        expect(await pick(remote.download(ID, { range }))).toBe(planned)
        if (range) expect(planned).toBe(versions.includes(range) ? range : 'not_found')
      },
    )
    await fc.assert(property, { numRuns: 30 })
  })

  test.each([
    ['our server', () => setUp({ allowReplace: true }), 0],
    ['the reference server', reference, 3],
    ['one without checksums', () => reference({ hasChecksums: false }), 3],
  ])('has a fingerprint that follows a jar on %s', async (_, open, downloads) => {
    const { client, remote, publish } = open()
    const fingerprints = []
    for (const jar of ['one', 'one', 'other']) {
      await publish({ files: { 'main.jar': jar } })
      fingerprints.push(await remote.fingerprint({ name: ID, version: '1.0' }))
    }
    expect(fingerprints.map((fingerprint) => fingerprint === fingerprints[0])).toEqual([true, true, false])
    expect((await client.extension(ID)).downloads).toBe(downloads)
  })
})

describe('the intake', () => {
  const intakeOf = (store) => extframeworkProtocol().openIntake(store)

  test('takes bytes or a stream, with the warnings of the bundle', async () => {
    const { store, client } = setUp()
    const zip = bundleOf({ parent: [] })
    const warnings = [expect.stringContaining('parent is not a key')]
    expect(await intakeOf(store).take(zip)).toEqual({ name: ID, version: '1.0', created: true, warnings })
    expect(await intakeOf(store).take(new Blob([zip]).stream())).toMatchObject({ created: false })
    expect(await client.version(ID)).toBe('1.0')
  })

  test('copies the files that the ERM leads to, byte for byte', async () => {
    const { upstream, publish } = reference()
    const extension = {
      partitions: [{ type: 'main', name: 'main' }],
      files: { 'main.json': JSON.stringify(MAIN, null, 3), 'main-sources.jar': 'sources' },
    }
    await publish(extension)
    const { store, text } = setUp()
    await intakeOf(store).copy({ name: ID, version: '1.0' }, { upstream, writer: createWriter() })
    for (const [name, content] of Object.entries(extensionFiles(extension))) {
      expect(await text(`${FOLDER}/1.0/demo-1.0-${name}`)).toBe(content)
    }
  })

  test('stores nothing that is too large, or that is not what was asked for', async () => {
    const { upstream, publish } = reference()
    await publish({}, { version: '2.0' })
    const store = createMemoryStore()
    const [intake, release] = [intakeOf(store), { name: ID, version: '1.0' }]
    const writer = createWriter({ limits: { unpackedBytes: 300 } })
    await expect(intake.take(bundleOf(), { writer })).rejects.toMatchObject({ code: 'too_large' })
    await expect(intake.copy(release, { upstream, writer })).rejects.toMatchObject({ code: 'too_large' })
    const confused = { ...upstream, fetch: (url, init) => upstream.fetch(url.replaceAll('1.0', '2.0'), init) }
    await expect(intake.copy(release, { upstream: confused, writer: createWriter() })).rejects.toThrow(
      `was sent ${ID} 2.0`,
    )
    expect(await snapshotOf(store)).toEqual({ digests: [], records: [] })
  })
})
