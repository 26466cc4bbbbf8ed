import { createDecipheriv, pbkdf2Sync } from 'node:crypto'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import {
  createMemoryFolder,
  encodeText,
  FormatError,
  fromHex,
  LimitError,
  readBytes,
  readZip,
  toHex,
  toSource,
  writeZip,
} from '@registry/bytes'
import { openFolder } from '@registry/bytes/node'
import { formatManifest, MpkIdError, openMpk, packageSchema, packMpk, parseManifest } from '@registry/mpm'
import { describe, expect, it } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { hashOf, mpkOf, packageOf, projectOf } from '../../../tests/support/mpm.js'
import { assertTypedFailures, mutatedBytes, mutatedJson } from '../../../tests/support/mutate.js'
import { scratch } from '../../../tests/support/scratch.js'
import { zipOf } from '../../../tests/support/zip.js'
import { decryptMpk, encryptMpk } from '../src/cipher.js'

const RANDOM_IV = fromHex('e9519ce05d258bfbb17414f52738c189')
const manifestOf = (fields) => parseManifest(projectOf(fields)['package.json'])
const textOf = (source) => new Response(source.stream()).text()

/** An `.mpk` as another packer might write it. */
async function foreignMpk(files, id = 'torches') {
  const zip = writeZip(Object.entries(files).map(([path, text]) => [path, encodeText(text)]))
  return toSource(await encryptMpk(await readBytes(zip), id, RANDOM_IV))
}

describe('.mpk', () => {
  it("reads and writes the bytes of MPM's own archiver", async () => {
    const file = `4d504b021d0000000530001000000000${toHex(RANDOM_IV)}00cb25bd96d2840c18e9b4fba8977a7086`
    expect(toHex(await encryptMpk(encodeText('hello mpk'), 'TestPackage', RANDOM_IV))).toBe(file)
    expect(await decryptMpk(fromHex(file), 'TestPackage')).toEqual(encodeText('hello mpk'))
    expect(await decryptMpk(fromHex(file), 'testpackage')).toBeUndefined()
    expect(hashOf(fromHex(file))).toBe('sha256:HPAB8tuTbY_0u7caofiovTYzzwPE5RKLv0aWpaMD8xI')
  })

  it('packs, reproducibly, a zip of the manifest and its sources that node:crypto decrypts', async () => {
    const file = await readBytes(
      (await packMpk(createMemoryFolder({ ...projectOf(), 'notes.txt': '' }))).file,
    )
    expect(file).toEqual(await mpkOf())
    const iv = file.subarray(16, 32)
    const decipher = createDecipheriv('aes-256-cbc', pbkdf2Sync('torches', iv, 1000, 32, 'sha1'), iv)
    const zip = Buffer.concat([decipher.update(file.subarray(33)), decipher.final()])
    const members = await readZip(toSource(zip), { entries: 10, unpackedBytes: 10_000 })
    expect(members.map(({ path }) => path)).toEqual(['package.json', 'mod.jar'])
    expect(JSON.parse(await textOf(members[0].content))).toMatchObject({
      name: 'torches',
      dependencies: { packages: [], interfaces: [] },
      installation: [{ source: 'mod.jar', targets: ['mods/mod.jar'] }],
    })
  })

  it('opens our own file without its ID if that is short, and any other only with it', async () => {
    expect(await textOf((await openMpk(toSource(await mpkOf()))).sources.get('mod.jar'))).toBe(
      'torches 1.0.0',
    )
    const name = 'seventeen-letters'
    for (const file of [toSource(await mpkOf({ name })), await foreignMpk(projectOf({ name }), name)]) {
      await expect(openMpk(file)).rejects.toThrow(MpkIdError)
      await expect(openMpk(file, name.toUpperCase())).rejects.toThrow(MpkIdError)
      expect((await openMpk(file, ['other', name])).manifest.ID).toBe(name)
    }
  })

  it('finds sources that were written and zipped with backslashes', async () => {
    const { 'package.json': manifest } = projectOf({
      installation: [{ source: '.\\lib\\a.jar', target: 'mods\\a.jar' }],
    })
    const mpk = await openMpk(await foreignMpk({ 'package.json': manifest, 'lib\\a.jar': 'a' }), 'torches')
    expect(mpk.manifest.Installation).toEqual([{ Source: 'lib/a.jar', Targets: ['mods/a.jar'] }])
    expect(await textOf(mpk.sources.get('lib/a.jar'))).toBe('a')
  })

  it.each([
    ['is empty, not an .mpk', async () => new Uint8Array()],
    ['is a zip archive', async () => writeZip([['a', new Uint8Array()]])],
    ['of format 1', async () => (await mpkOf()).with(3, 1)],
    ['header of the .mpk is damaged', async () => (await mpkOf()).with(9, 1)],
    ['cut short', async () => (await mpkOf()).subarray(0, -1)],
    ['has no package.json', () => foreignMpk({ 'mod.jar': '' })],
    ['has no mod.jar', () => foreignMpk({ 'package.json': projectOf()['package.json'] })],
    ['its manifest names coal', () => foreignMpk(projectOf({ name: 'coal' }))],
  ])('refuses a file: %s', async (message, make) => {
    await expect(openMpk(toSource(await make()), 'torches')).rejects.toThrow(message)
  })

  it.each([{ unpackedBytes: 100 }, { entries: 1 }, { documentBytes: 10 }])('keeps to %j', async (limits) => {
    await expect(openMpk(toSource(await mpkOf()), 'torches', limits)).rejects.toThrow(LimitError)
  })

  it('gives a typed error for any mutation of the file or of the zip inside it', async () => {
    const file = await mpkOf()
    const read = async (bytes) =>
      Promise.all([...(await openMpk(toSource(bytes), 'torches')).sources.values()].map(textOf))
    await assertTypedFailures(mutatedBytes(file), read, [FormatError])
    const zips = mutatedBytes(await decryptMpk(file, 'torches'))
    await assertTypedFailures(zips, async (zip) => read(await encryptMpk(zip, 'torches')), [FormatError])
  })
})

describe('package.json', () => {
  const rich = {
    platform: 'lin64',
    stable: true,
    tweakClass: null,
    authors: [{ name: 'Zoë' }],
    interfaces: [{ InterfaceName: 'Light', Version: '1.0.0' }],
    dependencies: {
      packages: [{ PackageName: 'coal', VersionSpec: '1.2.x' }],
      interfaces: [{ name: 'Forge', version: '*.*.*', interfaces: 'server' }],
    },
    conflicts: [{ condition: { And: [{ PackageName: 'lamps' }], Or: [] } }],
    installation: [
      { source: 'arch://minecraft' },
      { type: 'cache', targets: ['a.res'], description: 'Made at start' },
    ],
  }

  it('reads the irregular last revision, and what it writes reads back the same', () => {
    const manifest = manifestOf(rich)
    expect(manifest).toMatchObject({
      Platform: 'Lin64',
      Authors: [{ Name: 'Zoë', Email: '' }],
      Dependencies: {
        Packages: [{ Name: 'coal', Version: '1.2.x', Side: 'Universal' }],
        Interfaces: [{ Name: 'Forge', Version: '*.*.*', Side: 'Server' }],
      },
    })
    expect(parseManifest(formatManifest(manifest))).toEqual(manifest)
  })

  it('reads the same with a byte-order mark, in UTF-16, and with CRLF, comments and trailing commas', () => {
    const text = `\uFEFF// mod\r\n${projectOf(rich)['package.json'].slice(0, -1)},\r\n}`
    for (const encoding of ['utf8', 'utf16le'])
      expect(parseManifest(Buffer.from(text, encoding))).toEqual(manifestOf(rich))
  })

  it.each(['../a', 'mods/../../a', '/etc/a', 'C:\\a', '\\\\host\\a', 'mods\\..\\..\\a', '.. /a', '.', ''])(
    'refuses the path %j',
    (path) => {
      expect(() => manifestOf({ installation: [{ source: 'a', target: path }] })).toThrow(
        'inside the instance',
      )
      expect(() => manifestOf({ installation: [{ source: path, target: 'a' }] })).toThrow(
        'inside the package',
      )
    },
  )

  it.each([
    [{ name: undefined }, '"name" in package.json'],
    [{ ID: 'other' }, 'gives ID a second value'],
    [{ arch: 1.8 }, 'Arch:'],
    [{ arch: 'all' }, 'wildcard'],
    [{ platform: 'mac' }, 'must be one of'],
    [{ installation: [{ target: 'a' }] }, 'needs a source or a type'],
  ])('refuses %j', (fields, message) => {
    expect(() => manifestOf(fields)).toThrow(message)
  })

  it('gives a typed error for any mutation', async () => {
    const text = projectOf(rich)['package.json']
    await assertTypedFailures(mutatedBytes(encodeText(text)), parseManifest, [FormatError])
    const documents = mutatedJson(JSON.parse(text)).map((value) => JSON.stringify(value ?? null))
    await assertTypedFailures(documents, parseManifest, [FormatError])
  })
})

it('reads every spelling of a hash', () => {
  const hash = hashOf('chunk 1')
  const digest = Buffer.from(hash.slice(7), 'base64url')
  const base64 = digest.toString('base64')
  const Hashes = [
    hash,
    hash.slice(7),
    `sha256:${base64}`,
    digest.toString('hex'),
    { algorithm: 'SHA256', checksum: base64 },
  ]
  expect(packageSchema.parse(packageOf({ Hashes })).Hashes).toEqual(Hashes.map(() => hash))
})

describe.skipIf(!hasCorpus)('the real revisions of package.json', () => {
  const early = {
    ...{ ID: 'testPackage', Version: '0.0.0', GivenVersion: '1a', Arch: '1.8.4', Stable: false },
    Installation: [
      { Source: 'testText.txt', Targets: ['mods/testing/testText.txt'] },
      { Source: 'testConfig.cfg', Targets: ['config/testing/testConfig.cfg'] },
      { Type: 'cache', Targets: ['autoGenerated.res'] },
    ],
  }
  const last = {
    ...{ ID: 'TestPackage', Version: '1.1.4', Arch: '1.8.9', Platform: 'Universal' },
    Dependencies: { Interfaces: [{ Name: 'Forge', Version: '~1.8.9', Side: 'Universal' }] },
  }

  it.each([
    ['2015-07-object-version', early],
    ['2015-07-string-version', early],
    ['2016-04', last],
  ])('%s is read, packed and opened', async (revision, expected) => {
    const bytes = readFileSync(corpusPath('mpm', `package-${revision}.json`))
    const manifest = parseManifest(bytes)
    expect(manifest).toMatchObject(expected)
    const sources = manifest.Installation.flatMap(({ Source }) => (Source ? [[Source, Source]] : []))
    const { file } = await packMpk(
      createMemoryFolder({ 'package.json': bytes, ...Object.fromEntries(sources) }),
    )
    expect((await openMpk(file, manifest.ID)).manifest).toEqual(manifest)
  })
})

describe('folders and archives as people make them', () => {
  const installing = (...sources) => ({
    installation: sources.map((source) => ({ source, target: 'mods/a' })),
  })
  const zippedWithLink = (target) => {
    const files = { ...projectOf(), 'mod.jar': target, 'lib/real.jar': 'the mod' }
    return encryptMpk(
      zipOf(files, { forge: (name) => (name === 'mod.jar' ? { mode: 0o120777 } : {}) }),
      'torches',
    )
  }

  it('reports every fault of a folder at once', async () => {
    const folder = scratch(
      projectOf({ version: '1.0', side: 'both', ...installing('a.jar', 'link.jar', '../b') }),
    )
    symlinkSync('nowhere', join(folder, 'link.jar'))
    const { faults } = await packMpk(await openFolder(folder)).catch((error) => error)
    expect(faults).toEqual(
      ['Version:', 'Side:', 'inside the package', 'has no a.jar', 'leads nowhere'].map((text) =>
        expect.stringContaining(text),
      ),
    )
  })

  it('warns of a file that often holds secrets', async () => {
    const { warnings } = await packMpk(
      createMemoryFolder({ ...projectOf(installing('.env')), '.env': 'a=b' }),
    )
    expect(warnings).toEqual([expect.stringContaining('".env" is packed')])
  })

  it('reads a link in the zip as its target, or refuses it by name', async () => {
    const { sources } = await openMpk(await zippedWithLink('lib/real.jar'))
    expect(await textOf(sources.get('mod.jar'))).toBe('the mod')
    await expect(openMpk(await zippedWithLink('/opt/mod.jar'))).rejects.toThrow(/mod\.jar.* link/)
  })
})
