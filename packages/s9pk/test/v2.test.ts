import { blake3 } from '@noble/hashes/blake3.js'
import {
  concatBytes,
  concatSources,
  createMemoryFolder,
  FormatError,
  readBytes,
  toSource,
} from '@registry/bytes'
import { S9pk as UpstreamS9pk } from '@start9labs/start-sdk'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bytesOf } from '../../../tests/support/connect.js'
import { hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedBytes, mutatedJson } from '../../../tests/support/mutate.js'
import {
  detectS9pkFormat,
  openS9pkV2,
  packS9pkV2,
  validateS9pkV2,
  verifyS9pkV2,
  writeS9pkV2,
} from '../src/index.js'
import { HEADER_LENGTH, writeHeader } from '../src/v2/header.js'
import { sighashOf, writeToc } from '../src/v2/toc.js'
import { flipped, indexOf, sampleKey as key, metered, overwritten, sampleOf, zeros } from './support.js'
import { FILES, MANIFEST } from './v2-files.js'

/** The package with `changes` to its files, of which `undefined` takes one away. */
function write(changes = {}, omit = []) {
  const files = Object.entries({ ...FILES, ...changes }).filter(([, content]) => content !== undefined)
  return writeS9pkV2(
    files.map(([path, content]) => ({ path, content: toSource(content) })),
    { key, omit },
  )
}

const valid = await readBytes(await write())
const verify = (bytes, options?) => verifyS9pkV2(toSource(bytes), options)

/** A properly signed root of files that our writer would never make, followed by `data`. */
function forged(files, data = new Uint8Array(), signedSize?) {
  const entries = files.map((file) => ({ type: 'file', hash: blake3(data), size: 0, position: 0, ...file }))
  const toc = writeToc(entries)
  const root = {
    hash: sighashOf(entries),
    size: signedSize ?? toc.length,
    position: HEADER_LENGTH,
    length: toc.length,
  }
  return concatBytes([writeHeader(root, key), toc, data])
}

test.skipIf(!hasCorpus)('reads the reference sample, and writes it again byte for byte', async () => {
  const { bytes, expected } = sampleOf(2)
  const s9pk = await verifyS9pkV2(new Blob([bytes]), { commitment: expected.commitment })
  const { publicKey, commitment, manifest } = expected
  expect(s9pk).toMatchObject({ publicKey, commitment, manifest })
  expect(Object.fromEntries(s9pk.entries)).toEqual(
    Object.fromEntries(
      Object.entries(expected.entries).map(([path, { type, size, blake3: hash }]) => [
        path,
        { type, size, hash },
      ]),
    ),
  )
  expect(validateS9pkV2(s9pk)).toEqual([])
  const files = {}
  for (const [path, { type }] of s9pk.entries)
    if (type === 'file') files[path] = await bytesOf(s9pk.read(path))
  expect(await readBytes((await packS9pkV2(createMemoryFolder(files), { key })).file)).toEqual(bytes)
})

test.each([[[]], [['images/aarch64', 'instructions.md']]])(
  "Start9's SDK accepts what we write, leaving out %j",
  async (omit) => {
    // Enough entries, and a name long enough, for counts and lengths of two bytes.
    const many = Object.fromEntries(
      Array.from({ length: 130 }, (_, n) => [`assets/${'é'.repeat(n % 99)}${n}`, `${n}`]),
    )
    const bytes = await readBytes(await write(many, omit))
    const upstream = await UpstreamS9pk.deserialize(new Blob([bytes]), null)
    expect(upstream.manifest).toEqual(MANIFEST)
    for (const [path, content] of Object.entries({ ...FILES, ...many })) {
      if (omit.some((prefix) => path.startsWith(prefix))) continue
      const file = upstream.archive.contents.getPath(path.split('/'))
      expect(new TextDecoder().decode(await file.verifiedFileContents())).toBe(content)
    }
    await expect(UpstreamS9pk.deserialize(new Blob([flipped(bytes, 40)]), null)).rejects.toThrow('signature')
  },
)

test('the format is told from the first bytes', () => {
  expect([detectS9pkFormat(valid), detectS9pkFormat(Uint8Array.of(0x3b, 0x3b, 1))]).toEqual([2, 1])
})

test('names are ordered by their UTF-8, and any allowed one is kept', async () => {
  const names = ['__proto__', '\uFEFFa', '\uFF5E', '🌊']
  const { entries } = await verifyS9pkV2(
    await write(Object.fromEntries(names.map((name) => [`a/${name}`, name]))),
  )
  expect([...entries.keys()].filter((path) => path.startsWith('a/'))).toEqual(
    names.map((name) => `a/${name}`),
  )
})

test('opening reads no file but the manifest', async () => {
  const meter = metered(await write({ 'assets.squashfs': zeros(4 << 20) }))
  expect((await openS9pkV2(meter.source)).manifest.id).toBe('tides')
  expect(meter.read).toBeLessThan(4096)
})

test('entries that are left out keep the commitment, and cannot be read', async () => {
  const { commitment } = await verify(valid)
  const s9pk = await verifyS9pkV2(await write({}, ['images/aarch64', 'instructions.md']), { commitment })
  expect([s9pk.commitment, s9pk.entries.get('images/aarch64').type]).toEqual([commitment, 'missing'])
  expect(validateS9pkV2(s9pk)).toEqual([])
  expect(() => s9pk.read('instructions.md')).toThrow('is left out of this copy')
  expect(() => s9pk.read('images')).toThrow('is a directory')
  expect(() => s9pk.read('constructor')).toThrow('is not in the package')
})

describe('bad input', () => {
  test.each([
    ['it is a zip archive', overwritten(valid, 0, [0x50, 0x4b, 3, 4])],
    ['format 1, not 2', overwritten(valid, 2, [1])],
    ['truncated in its header', valid.subarray(0, 154)],
    ['truncated in the directory "/"', valid.subarray(0, 200)],
    ['truncated in "images/x86_64/main.squashfs"', valid.subarray(0, -1)],
    ...[3, 35, 99, 138].map((at) => ['signature does not match', flipped(valid, at)]),
    ['longer than it was when signed', overwritten(valid, 152, [1])],
    ['hash of the directory "/" does not match', flipped(valid, indexOf(valid, 'LICENSE'))],
    ['hash of the directory "images/aarch64/" does not match', flipped(valid, indexOf(valid, 'main.env'))],
    ['hash of "manifest.json" does not match', flipped(valid, indexOf(valid, 'Tide tables'))],
    ['hash of "images/x86_64/main.squashfs" does not match', flipped(valid, valid.length - 1)],
    ['is not UTF-8', overwritten(valid, indexOf(valid, 'LICENSE'), [0xff])],
    ['unknown type', overwritten(valid, indexOf(valid, 'LICENSE.md') + 50, [3])],
    ['bytes after its last entry', overwritten(valid, HEADER_LENGTH, [1])],
    ['lists "a" twice', forged([{ name: 'a' }, { name: 'a' }])],
    [
      'entries overlap',
      forged(
        [
          { name: 'a', size: 999 },
          { name: 'b', size: 999 },
        ],
        new Uint8Array(999),
      ),
    ],
    ['the limit is 1048576', forged([], undefined, 2 ** 20 + 1)],
    ['"manifest.json" is not in the package', forged([])],
  ])('says: %s', (message, bytes) => expect(verify(bytes)).rejects.toThrow(message))

  test.each(['', '.', '..', 'a/b', 'a\\b', 'a\0', 'é'.repeat(128)])('the name %j is refused', (name) =>
    expect(verify(forged([{ name }]))).rejects.toThrow('not allowed as a name'),
  )

  test.each([
    ['../a', 'not allowed as a name'],
    ['icon.svg/a', 'is below a file'],
    ['images', 'is given twice'],
  ])('the path %s is not written', (path, message) => expect(write({ [path]: '' })).rejects.toThrow(message))

  test('a package is held to the commitment that is expected', async () => {
    const { commitment } = await verify(valid)
    await expect(verifyS9pkV2(await write({ more: '' }), { commitment })).rejects.toThrow('has the root hash')
    await expect(verify(valid, { commitment: { ...commitment, rootMaxsize: 9 } })).rejects.toThrow(
      'limit is 9',
    )
  })

  test('a package is held to the limits', async () => {
    const { size } = (await verify(valid, { entries: 14 })).entries
    await expect(verify(valid, { entries: size - 1 })).rejects.toThrow('limit of 13 entries')
    await expect(verify(valid, { documentBytes: 9 })).rejects.toThrow('the limit is 9')
    const nested = async (depth) => verifyS9pkV2(await write({ [`${'d/'.repeat(depth)}file`]: '' }))
    await nested(64)
    await expect(nested(65)).rejects.toThrow('limit of 64 levels')
  })

  test('mutations give a result or a FormatError', async () => {
    const check = async (source) => validateS9pkV2(await verifyS9pkV2(await source))
    const [header, rest] = [valid.subarray(0, 139), valid.subarray(139)]
    const sources = fc.oneof(
      mutatedBytes(valid).map(toSource),
      mutatedBytes(rest).map((bytes) => concatSources([header, bytes])),
      mutatedJson(MANIFEST).map((json) => write({ 'manifest.json': JSON.stringify(json) })),
    )
    await assertTypedFailures(sources, check, [FormatError])
  })
})

const emulating = JSON.stringify({
  ...MANIFEST,
  images: { main: { arch: ['riscv64'], emulateMissingAs: 'x86_64' } },
})

test.each([
  [['LICENSE.md: is required'], { 'LICENSE.md': undefined }, []],
  [['javascript.squashfs: is required'], {}, ['javascript.squashfs']],
  [['icon.<extension>: there must be exactly one, not 0'], { 'icon.svg': undefined, 'icon.txt': '' }, []],
  [['icon.<extension>: there must be exactly one, not 2'], { 'icon.png': '' }, []],
  [
    ['images/x86_64: needs main.squashfs, main.env and main.json'],
    { 'images/x86_64/main.env': undefined },
    [],
  ],
  [['images: main is left out for every architecture'], {}, ['images']],
  [[], { 'manifest.json': emulating }, []],
])('validation finds %j', async (problems, changes, omit) => {
  expect(validateS9pkV2(await openS9pkV2(await write(changes, omit)))).toEqual(problems)
})
