import { createHash } from 'node:crypto'
import { createMemoryFolder, FormatError, LimitError, readBytes, readZip, toSource } from '@registry/bytes'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bundleOf, extensionFiles, MAIN } from '../../../tests/support/extframework.js'
import { assertTypedFailures, mutatedBytes, mutatedText } from '../../../tests/support/mutate.js'
import { zipOf } from '../../../tests/support/zip.js'
import { openBundle, packBundle, verifyFile } from '../src/index.js'

const FILES = extensionFiles()
const hex = (algorithm, content) => createHash(algorithm).update(content).digest('hex')
const renamed = (rename) =>
  Object.fromEntries(Object.entries(FILES).map(([name, text]) => [rename(name), text]))

/** Verifies a bundle, and gives the text of each of its files. */
async function unpack(zip, limits?) {
  const texts = {}
  for (const file of (await openBundle(zip, limits)).files) {
    await verifyFile(file)
    texts[file.name] = Buffer.from(await readBytes(file.content)).toString()
  }
  return texts
}

describe('ordinary zips', () => {
  test.each([
    ['data descriptors', zipOf(FILES)],
    ['stored entries', zipOf(FILES, { stored: true })],
    ['leading slashes', zipOf(renamed((name) => `/${name}`))],
    ['leading dots', zipOf(renamed((name) => `./${name}`))],
    ['a wrapping folder', zipOf({ 'My démo/': '', ...renamed((name) => `My démo/${name}`) })],
    ['several wrapping folders', zipOf(renamed((name) => `build/demo/${name}`))],
    ['backslashes', zipOf({ 'demo\\': '', ...renamed((name) => `demo\\${name}`) })],
    ['a partitions folder', zipOf(renamed((name) => name.replace('main', 'partitions/main')))],
    [
      'what macOS adds',
      zipOf({ ...renamed((name) => `a/${name}`), '__MACOSX/a/._erm.json': 'x', 'a/.DS_Store': 'x' }),
    ],
  ])('%s', async (_, zip) => {
    expect(await unpack(zip)).toEqual(FILES)
  })
})

describe('faulty bundles', () => {
  const reference = { partitions: [{ type: 'main', name: 'main' }] }

  test.each([
    ['has no erm.json', zipOf({})],
    ['has no metadata.json', bundleOf({ files: { 'metadata.json': undefined } })],
    ['no extra.jar for the partition "extra"', bundleOf({ partitions: [MAIN, { ...MAIN, name: 'extra' }] })],
    ['no main.json for the partition "main"', bundleOf(reference)],
    [
      'main.json: options: is required',
      bundleOf({ ...reference, files: { 'main.json': JSON.stringify({ ...MAIN, options: undefined }) } }),
    ],
    ['erm.json is not valid JSON', bundleOf({ files: { 'erm.json': '{' } })],
    ['leads out of the bundle', bundleOf({ files: { '..\\x.txt': '' } })],
    ['has main.jar twice', bundleOf({ files: { '/main.jar': 'other' } })],
    ['printable characters', bundleOf({ files: { 'a\nb.txt': '' } })],
    ['holds one package', zipOf({ ...renamed((name) => `a/${name}`), ...renamed((name) => `b/${name}`) })],
    ['an archive that holds "out/tides.s9pk"', zipOf({ 'out/tides.s9pk': ';;' })],
    ['an archive that holds "demo.bundle"', zipOf({ 'demo.bundle': bundleOf() })],
    ['main.jar.sha1 does not match', bundleOf({ files: { 'main.jar.sha1': hex('sha1', 'other') } })],
    ['erm.json.md5 does not match', bundleOf({ files: { 'erm.json.md5': '' } })],
  ])('%s', async (message, zip) => {
    const error = await unpack(zip).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(FormatError)
    expect(error.message).toContain(message)
  })

  test.each([{ entries: 2 }, { unpackedBytes: 100 }, { documentBytes: 100 }, { nesting: 2 }])(
    'past %j',
    (limits) => expect(unpack(bundleOf(), limits)).rejects.toThrow(LimitError),
  )

  test('with models that are too large together', async () => {
    const names = ['a', 'b', 'c']
    const model = (name) => JSON.stringify({ ...MAIN, name }).padEnd(400)
    const files = Object.fromEntries(
      names.flatMap((name) => [
        [`${name}.jar`, ''],
        [`${name}.json`, model(name)],
      ]),
    )
    const zip = bundleOf({ partitions: names.map((name) => ({ type: 'main', name })), files })
    await expect(unpack(zip, { documentBytes: 1000 })).rejects.toThrow('together past the limit of 1000')
  })

  test('with a million faults are refused for the first few', async () => {
    const error = await unpack(bundleOf({ metadata: { tags: Array(1e6).fill(1) } })).catch((thrown) => thrown)
    expect(error.message).toContain('metadata.json: tags[0]')
    expect(error.faults.length).toBeLessThanOrEqual(100)
  })

  test('any mutation gives a bundle or a FormatError', async () => {
    await assertTypedFailures(mutatedBytes(bundleOf()), unpack, [FormatError])
    for (const name of ['erm.json', 'metadata.json']) {
      const read = (text) => unpack(bundleOf({ files: { [name]: text } }))
      await assertTypedFailures(mutatedText(FILES[name]), read, [FormatError])
    }
  })
})

describe('contents', () => {
  const text = '{\r\n "name": "Café 地図", "developers": [], "tags": [], "novel": 1.0 }'

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE without a BOM', Buffer.from(text, 'utf16le').swap16()],
  ])('JSON in %s becomes the same text in plain UTF-8', async (_, bytes) => {
    const zip = bundleOf({ files: { 'metadata.json': bytes, 'metadata.json.sha1': hex('sha1', bytes) } })
    expect((await unpack(zip))['metadata.json']).toBe(text)
  })

  test('JSON with comments becomes JSON that the loader can read', async () => {
    const zip = bundleOf({ files: { 'metadata.json': `// Mine\n${text.replace(' }', ', }')}` } })
    expect(JSON.parse((await unpack(zip))['metadata.json'])).toEqual(JSON.parse(text))
  })

  test('a checksum may be written as sha1sum or PowerShell writes it', async () => {
    const line = `\uFEFF${hex('sha1', FILES['main.jar']).toUpperCase()}  main.jar\r\n`
    expect(await unpack(bundleOf({ files: { 'main.jar.sha1': Buffer.from(line, 'utf16le') } }))).toEqual(
      FILES,
    )
  })

  test('undeclared partitions are left out, and other classifiers kept', async () => {
    const kept = {
      '.pom': '<project/>',
      'main-sources.jar': 's',
      'javadoc.jar': 'j',
      'notes.json': '{',
      'bundle.sha256': 'b',
    }
    const left = { 'docs/a.txt': 'a', 'old.jar': 'o', 'old.json': JSON.stringify({ ...MAIN, name: 'old' }) }
    const zip = bundleOf({ files: { ...kept, ...left, 'old.jar.sha1': 'x', 'main.jar.sha1.md5': 'x' } })
    expect(await unpack(zip)).toEqual({ ...FILES, ...kept })
    expect((await openBundle(zip)).ignored).toEqual(Object.keys(left))
  })
})

describe('warnings', () => {
  const warningsOf = async (options) => (await openBundle(bundleOf(options))).warnings
  const repositories = [{ type: 'custom', settings: { mirrors: ['a'] } }]

  test.each([
    ['erm.json: parent is not a key', { parent: [] }],
    [
      'parents[0].optional is not a key',
      { parents: [{ group: 'a', extension: 'b', version: '1', optional: true }] },
    ],
    ['repositories[0] has no location', { repositories: [{ url: 'https://example.com' }] }],
    ['attributes.a is a list or an object', { attributes: { a: {} } }],
    [
      'partitions[0].options.mixins is a list',
      { partitions: [{ ...MAIN, options: { mixins: ['a.json'] } }] },
    ],
    ['dependencies[0].excludes is a list', { partitions: [{ ...MAIN, dependencies: [{ excludes: [] }] }] }],
    ['repositories[0].settings.mirrors is a list', { partitions: [{ ...MAIN, repositories }] }],
    ['must have only its type and name for apiVersion 1', { apiVersion: 1 }],
    [
      'main.json: path is not a key',
      {
        apiVersion: 1,
        partitions: [{ type: 'main', name: 'main' }],
        files: { 'main.json': JSON.stringify({ ...MAIN, path: '' }) },
      },
    ],
    ['"2.0.RC1" counts as a release', { version: '2.0.RC1' }],
    ['No repository takes the version "2-SNAPSHOT"', { version: '2-SNAPSHOT' }],
  ])('%s', async (words, options) => {
    expect(await warningsOf(options)).toEqual([expect.stringContaining(words)])
  })

  test('are none for what the loader reads, and few for much that it does not', async () => {
    expect(await warningsOf({ attributes: { unloadable: false }, metadata: { novel: [] } })).toEqual([])
    const attributes = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [index, []]))
    expect((await warningsOf({ attributes })).slice(20)).toEqual(['There are 480 more like these'])
  })

  test.each(['.env', '.env.local', '.npmrc', '.gitignore', 'id_rsa'])('%s is left out', async (name) => {
    const zip = bundleOf({ files: { [name]: 'TOKEN=secret' } })
    expect(await unpack(zip)).toEqual(FILES)
    expect(await openBundle(zip)).toMatchObject({
      ignored: [name],
      warnings: [expect.stringContaining(name)],
    })
  })
})

describe('packing', () => {
  const pack = async (files) =>
    Buffer.from(await readBytes((await packBundle(createMemoryFolder(files))).file))

  test('writes each file with four fresh checksums', async () => {
    const zip = await pack({ ...FILES, 'main.jar.sha1': 'stale', 'extension.bundle': 'earlier' })
    const entries = await readZip(toSource(zip), { entries: 15, unpackedBytes: 1e6 })
    for (const algorithm of ['md5', 'sha1', 'sha256', 'sha512']) {
      const { content } = entries.find(({ path }) => path === `main.jar.${algorithm}`)
      expect(await new Response(content.stream()).text()).toBe(hex(algorithm, FILES['main.jar']))
    }
    expect(await unpack(zip)).toEqual(FILES)
  })

  test('reports every fault of a folder at once', async () => {
    const erm = { name: 'demo', version: '1.0', partitions: [MAIN, { type: 'target', name: 'x' }] }
    const { message } = await pack({ 'erm.json': JSON.stringify(erm), 'metadata.json': '{}' }).catch(
      (error) => error,
    )
    for (const fault of ['groupId:', 'developers:', 'tags:', 'no main.jar', 'no x.jar', 'no x.json']) {
      expect(message).toContain(fault)
    }
    await expect(pack({})).rejects.toThrow(/no erm.json.*no metadata.json/s)
  })

  test('keeps a checksum of something that is not in the folder', async () => {
    const files = { ...FILES, 'bundle.sha256': 'b' }
    expect(await unpack(await pack(files))).toEqual(files)
  })

  test('names an argument that it cannot take', async () => {
    await expect(packBundle('./demo')).rejects.toThrow(/^folder must be/)
    await expect(verifyFile('main.jar')).rejects.toThrow(/^file must be/)
  })

  test('gives the same bytes in every time zone and at every time', async () => {
    onTestFinished(() => void vi.useRealTimers().unstubAllEnvs())
    const [zips, offsets] = [new Set(), new Set()]
    for (const [index, zone] of ['UTC', 'Pacific/Kiritimati', 'America/St_Johns'].entries()) {
      vi.stubEnv('TZ', zone).setSystemTime(index * 1e12)
      offsets.add(new Date().getTimezoneOffset())
      zips.add((await pack(FILES)).toString('hex'))
    }
    expect([offsets.size, zips.size]).toEqual([3, 1])
  })
})
