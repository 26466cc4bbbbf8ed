import { readFileSync } from 'node:fs'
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
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bytesOf } from '../../../tests/support/connect.js'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedBytes, mutatedJson } from '../../../tests/support/mutate.js'
import {
  createS9pkV2Verifier,
  detectS9pkFormat,
  openS9pkV2,
  packS9pkV2,
  signCommitment,
  validateS9pkV2,
  verifyCommitment,
  verifyS9pkV2,
} from '../src/index.js'
import { HEADER_LENGTH, writeHeader } from '../src/v2/header.js'
import { sighashOf, writeToc } from '../src/v2/toc.js'
import { flipped, indexOf, sampleKey as key, metered, overwritten, sampleOf, zeros } from './support.js'
import { FILES, MANIFEST, write } from './v2-files.js'

const valid = await readBytes(await write())
const verify = (bytes, options?) => verifyS9pkV2(toSource(bytes), options)

/** Gives the bytes to the streaming verifier through one buffer, as a reader that reuses its own does. */
async function stream(bytes, options?, step = 97) {
  const verifier = await createS9pkV2Verifier(options)
  const buffer = Buffer.alloc(step)
  for (let at = 0; at < bytes.length; at += step) {
    const chunk = bytes.subarray(at, at + step)
    buffer.set(chunk)
    verifier.update(buffer.subarray(0, chunk.length))
  }
  return verifier.finish()
}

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
          { name: 'manifest.json', size: 999 },
        ],
        new Uint8Array(999),
      ),
    ],
    ['the limit is 1048576', forged([], undefined, 2 ** 20 + 1)],
    ['"manifest.json" is not in the package', forged([])],
  ])('says: %s', async (message, bytes) => {
    await expect(verify(bytes)).rejects.toThrow(message)
    await expect(stream(bytes)).rejects.toThrow(message)
  })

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
    const check = async (source) => {
      const bytes = await readBytes(await source)
      await stream(bytes).catch((error) => expect(error).toBeInstanceOf(FormatError))
      return validateS9pkV2(await verifyS9pkV2(bytes))
    }
    const [header, rest] = [valid.subarray(0, 139), valid.subarray(139)]
    const sources = fc.oneof(
      mutatedBytes(valid).map(toSource),
      mutatedBytes(rest).map((bytes) => concatSources([header, bytes])),
      mutatedJson(MANIFEST).map((json) => write({ 'manifest.json': JSON.stringify(json) })),
    )
    await assertTypedFailures(sources, check, [FormatError])
  })
})

describe('as a stream', () => {
  test.each([1, 155, 1 << 20])('in chunks of %i, it gives what opening gives', async (step) => {
    const bytes = await readBytes(await write({ 'assets/empty': '' }, ['instructions.md']))
    const { read, ...opened } = await verify(bytes)
    expect(await stream(bytes, {}, step)).toEqual(opened)
    expect(opened.signature).toBe(Buffer.from(bytes.subarray(35, 99)).toString('hex'))
  })

  test('no altered byte passes, and a failure is final', async () => {
    const verifier = await createS9pkV2Verifier()
    expect(() => verifier.update(flipped(valid, indexOf(valid, 'The licence')))).toThrow('"LICENSE.md"')
    expect(() => verifier.finish()).toThrow('"LICENSE.md"')
    const offsets = fc.integer({ min: 0, max: valid.length - 1 })
    const isRefused = async (at) => {
      await expect(stream(flipped(valid, at))).rejects.toThrow(FormatError)
    }
    await fc.assert(fc.asyncProperty(offsets, isRefused), { numRuns: 50 })
  })

  test('the manifest is known before the images arrive', async () => {
    const verifier = await createS9pkV2Verifier()
    expect(verifier.manifest).toBeUndefined()
    verifier.update(valid.subarray(0, indexOf(valid, 'The env for')))
    expect(verifier.manifest.id).toBe('tides')
  })

  test('a file may come before the directory that lists it', async () => {
    const data = new TextEncoder().encode(FILES['manifest.json'])
    const entries = [
      { name: 'manifest.json', type: 'file', hash: blake3(data), size: data.length, position: HEADER_LENGTH },
    ]
    const toc = writeToc(entries)
    const position = HEADER_LENGTH + data.length
    const root = { hash: sighashOf(entries), size: toc.length, position, length: toc.length }
    const bytes = concatBytes([writeHeader(root, key), data, toc])
    expect((await stream(bytes)).manifest.id).toBe('tides')
    await expect(stream(flipped(bytes, 200))).rejects.toThrow('hash of "manifest.json"')
  })

  test('large files hash alike with WebAssembly and without', async () => {
    const large = new Uint8Array((1 << 20) + 5).fill(7)
    const bytes = await readBytes(await write({ 'assets.squashfs': large }))
    const expected = Buffer.from(blake3(large)).toString('hex')
    expect((await stream(bytes, {}, 65_536)).entries.get('assets.squashfs').hash).toBe(expected)
    const refusal = vi.spyOn(WebAssembly, 'instantiate').mockRejectedValue(new Error('Not allowed here'))
    onTestFinished(() => refusal.mockRestore())
    expect((await stream(bytes, {}, 65_536)).entries.get('assets.squashfs').hash).toBe(expected)
    expect(refusal).toHaveBeenCalled()
  })
})

describe('commitments', () => {
  test("the header's signature is one on the commitment, whose hash may be padded", async () => {
    const { commitment, publicKey, signature } = await verify(valid)
    const padded = { ...commitment, rootSighash: `${commitment.rootSighash}=` }
    expect((await verify(valid, { commitment: padded })).commitment).toEqual(commitment)
    expect(signCommitment(padded, key)).toEqual({ publicKey, signature })
    expect(verifyCommitment(padded, { publicKey, signature })).toBe(true)
    expect(verifyCommitment({ ...padded, rootMaxsize: 1 }, { publicKey, signature })).toBe(false)
    for (const other of ['', 'ff'.repeat(32), '00'.repeat(32)])
      expect(verifyCommitment(padded, { publicKey: other, signature })).toBe(false)
  })

  test.skipIf(!hasCorpus)('agree with the reference signatures', () => {
    const cases = JSON.parse(readFileSync(corpusPath('startos/signed-commitments.json'), 'utf8'))
    const tail = (pem, length) =>
      Buffer.from(pem.replace(/-----.*-----/g, ''), 'base64')
        .subarray(-length)
        .toString('hex')
    const ours = cases.filter(({ context, commitment }) => context === 's9pk' && commitment.rootSighash)
    expect(ours.length).toBeGreaterThan(3)
    for (const { name, commitment, signer, signature, valid } of ours) {
      const signed = { publicKey: tail(signer, 32), signature: tail(signature, 64) }
      expect([name, verifyCommitment(commitment, signed)]).toEqual([name, valid])
    }
  })
})
