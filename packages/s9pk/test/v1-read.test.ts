import {
  concatBytes,
  concatSources,
  FormatError,
  fromHex,
  hash,
  LimitError,
  readBytes,
  toHex,
  toSource,
} from '@registry/bytes'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedBytes, mutatedJson } from '../../../tests/support/mutate.js'
import { imageOf, key, manifestOf, s9pkOf } from '../../../tests/support/start9.js'
import {
  createS9pkVerifier,
  openS9pk,
  SECTION_NAMES,
  validateS9pk,
  verifyS9pk,
  writeS9pk,
} from '../src/index.js'
import { decodeCbor, encodeCbor } from '../src/v1/cbor.js'
import { writeHeader } from '../src/v1/header.js'
import { flipped, indexOf, metered, overwritten, sampleKey, sampleOf, zeros } from './support.js'

const valid = await s9pkOf()
const sectionsOf = (s9pk) => Object.fromEntries(SECTION_NAMES.map((name) => [name, s9pk.section(name)]))
const sections = sectionsOf(await openS9pk(toSource(valid)))

test.skipIf(!hasCorpus)('reads the reference sample, and writes it again byte for byte', async () => {
  const { bytes, expected } = sampleOf(1)
  const s9pk = await openS9pk(new Blob([bytes]))
  expect([s9pk.packedManifest, s9pk.manifest]).toEqual([expected.manifest, expected.manifest])
  for (const name of SECTION_NAMES) {
    expect(toHex(hash('sha256', await readBytes(s9pk.section(name))))).toBe(expected.sections[name].sha256)
  }
  expect(await verifyS9pk(new Blob([bytes]))).toMatchObject({
    publicKey: expected.publicKey,
    hash: expected.s9pkHash,
  })
  expect(await validateS9pk(s9pk)).toEqual([])
  expect(await readBytes(await writeS9pk(sectionsOf(s9pk), sampleKey))).toEqual(bytes)
})

test('opening and validating 1 GiB reads under 128 KiB, and a section costs only its own bytes', async () => {
  const images = imageOf(['start9/tides/main:1.0.0'], zeros(2 ** 30))
  const parts = Object.values({ ...sections, docker_images: images })
  const unsigned = { publicKey: key.publicKey, signature: new Uint8Array(64) }
  const meter = metered(
    concatSources([
      writeHeader(
        unsigned,
        parts.map(({ size }) => size),
      ),
      ...parts,
    ]),
  )
  const s9pk = await openS9pk(meter.source)
  expect([s9pk.manifest.id, await validateS9pk(s9pk), meter.source.size > 2 ** 30]).toEqual([
    'tides',
    [],
    true,
  ])
  expect(meter.read).toBeLessThan(128 * 1024)
  meter.read = 0
  expect((await readBytes(s9pk.section('assets'))).length).toBe(meter.read)
})

test('reads the table of StartOS 0.3.0, which has no entry for scripts', async () => {
  const header = Buffer.from(valid.subarray(0, 255))
  header.writeUInt32BE(152, 99)
  for (const name of SECTION_NAMES.slice(0, -1)) {
    const at = header.indexOf(name, 103) + name.length
    header.writeBigUInt64BE(header.readBigUInt64BE(at) - 24n, at)
  }
  const old = toSource(concatBytes([header, valid.subarray(279)]))
  expect(await verifyS9pk(old)).toEqual(await verifyS9pk(toSource(valid)))
  expect((await openS9pk(old)).section('scripts').size).toBe(0)
})

describe('the streaming verifier', () => {
  /** Each chunk is wiped once it has been passed, as by a reader that reuses its buffer. */
  function verifyCutAt(cuts: number[]) {
    const verifier = createS9pkVerifier()
    for (const [index, start] of [0, ...cuts].entries()) {
      const chunk = Buffer.from(valid.subarray(start, cuts[index]))
      verifier.update(chunk)
      chunk.fill(0)
    }
    return verifier.finish()
  }

  test('gives the same result wherever the chunks end', async () => {
    const expected = await verifyS9pk(toSource(valid))
    expect(verifyCutAt([...valid.keys()])).toEqual(expected)
    const edges = [0, 3, 103, 279, 279 + sections.manifest.size].flatMap((at) => [
      Math.max(at - 1, 0),
      at,
      at + 1,
    ])
    const cuts = fc.array(fc.oneof(fc.constantFrom(...edges), fc.nat(valid.length)), { maxLength: 5 })
    fc.assert(fc.property(cuts, (at) => void expect(verifyCutAt(at.sort((a, b) => a - b))).toEqual(expected)))
  })

  test('refuses another kind of file at its first chunk', () => {
    expect(() => createS9pkVerifier().update(overwritten(valid, 0, [0x1f, 0x8b]))).toThrow('a gzip file')
  })

  test.each([3, 35, 98, 279, valid.length - 1])('notices a changed bit in byte %i', (at) =>
    expect(verifyS9pk(toSource(flipped(valid, at)))).rejects.toThrow('signature does not match'),
  )
})

describe.each([openS9pk, verifyS9pk])('$name', (read) => {
  const icon = indexOf(valid, '\x04icon') + 1
  test.each([
    ['it is empty', new Uint8Array()],
    ['it is a zip archive', concatBytes([fromHex('504b0304'), valid])],
    ['format 7; only 1 and 2', overwritten(valid, 2, [7])],
    ['truncated in its header', valid.subarray(0, 2)],
    ['truncated in its header', valid.subarray(0, 102)],
    ['truncated in its table of contents', valid.subarray(0, 278)],
    [`it has ${valid.length - 1} of its ${valid.length} bytes`, valid.subarray(0, -1)],
    ['2 bytes after its last section', concatBytes([valid, Uint8Array.of(13, 10)])],
    ['claims to be 4278190256 bytes', overwritten(valid, 99, [255])],
    ['last entry is incomplete', overwritten(valid, 102, [175])],
    ['no icon section', flipped(valid, icon)],
    ['lists "license" twice', overwritten(valid, indexOf(valid, 'scripts'), Buffer.from('license'))],
    ['"icon" starts at byte', flipped(valid, icon + 11)],
  ])('says: %s', (message, bytes) => expect(read(toSource(bytes))).rejects.toThrow(message))

  test.each([{ documentBytes: 100 }, { nesting: 2 }])('keeps to the limit %j', (limits) =>
    expect(read(toSource(valid), limits)).rejects.toThrow(LimitError),
  )
})

describe('CBOR', () => {
  const decode = (hex) => decodeCbor(fromHex(hex), { name: 'It' })

  test.each([
    ['bf61619f01ffff0a', { a: [1] }],
    ['7f61616162ff', 'ab'],
    ['83f93e00fa3fc00000fb3ff8000000000000', [1.5, 1.5, 1.5]],
    ['1b1000000000000000', 2 ** 60],
    ['a1695f5f70726f746f5f5fa1616101', JSON.parse('{"__proto__":{"a":1}}')],
  ])('reads %s', (hex, value) => expect(JSON.stringify(decode(hex))).toBe(JSON.stringify(value)))

  test.each(['', 'ff', '4100', 'a2616101616102', 'a10101', '7f6161', '7f01ff', '9affffffff', 'c101'])(
    'refuses "%s"',
    (hex) => expect(() => decode(hex)).toThrow('It is not valid CBOR'),
  )

  test('refuses nesting that would overflow the stack', () => {
    expect(() => decode(`${'81'.repeat(200_000)}01`)).toThrow(LimitError)
  })
})

test('mutations give a result or a FormatError, also when they are signed', async () => {
  const check = async (source) => {
    await validateS9pk(await openS9pk(source))
    await verifyS9pk(source)
  }
  const headers = mutatedBytes(valid.subarray(0, 279)).map((header) =>
    concatSources([header, valid.subarray(279)]),
  )
  await assertTypedFailures(headers, check, [FormatError])
  const changes = fc.oneof(
    fc.record({ manifest: mutatedBytes(await readBytes(sections.manifest)) }),
    fc.record({ manifest: mutatedJson(manifestOf()).map(encodeCbor) }),
    fc.record({ docker_images: mutatedBytes(await readBytes(sections.docker_images)) }),
  )
  await assertTypedFailures(
    changes,
    async (change) => check(await writeS9pk({ ...sections, ...change }, key)),
    [FormatError],
  )
})
