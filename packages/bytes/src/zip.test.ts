import { randomBytes } from 'node:crypto'
import { crc32, deflateRawSync } from 'node:zlib'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { assertTypedFailures, mutatedBytes } from '../../../tests/support/mutate.js'
import { zipOf } from '../../../tests/support/zip.js'
import { createSource, FormatError, LimitError, readBytes, readZip, toSource, writeZip } from './index.js'

const LIMITS = { entries: 100, unpackedBytes: 1 << 24 }
const FILES = {
  'a.txt': Buffer.from('Some text'),
  'dé/empty': Buffer.alloc(0),
  'b.jar': zipOf({ inner: 'code' }),
}
const forged = (fields, content = FILES['a.txt']) => zipOf({ a: content }, { forge: () => fields })

async function unzip(zip, limits = {}) {
  const files = []
  for (const { path, content } of await readZip(toSource(zip), { ...LIMITS, ...limits })) {
    files.push([path, Buffer.from(await readBytes(content))])
  }
  return Object.fromEntries(files)
}

test.each([
  ['data descriptors', zipOf(FILES)],
  ['stored entries, one of them a zip', zipOf(FILES, { stored: true })],
  ['directories', zipOf({ 'dé/': '', 'x\\': '', ...FILES })],
  ['a comment that looks like the end of a zip', zipOf(FILES, { comment: 'PK\x05\x06'.padEnd(40) })],
  ['padding after the end', Buffer.concat([zipOf(FILES), Buffer.alloc(500)])],
])('reads a zip with %s', async (_, zip) => {
  expect(await unzip(zip)).toEqual(FILES)
})

test('reads a large entry whole or in part, from chunks of any size', async () => {
  const large = Buffer.concat([randomBytes(200_000), Buffer.alloc(3 << 20, 'abc')])
  const zip = zipOf({ large })
  const dribbled = createSource(zip.length, async function* (start, end) {
    for (let at = start; at < end; at += 777) yield zip.subarray(at, Math.min(at + 777, end))
  })
  const [{ content }] = await readZip(dribbled, LIMITS)
  expect(large.equals(await readBytes(content))).toBe(true)
  expect(large.subarray(199_000, 201_000).equals(await readBytes(content.slice(199_000, 201_000)))).toBe(true)
})

test.each([
  ['is empty, not a zip', Buffer.alloc(0)],
  ['is an HTML or XML document, not a zip', Buffer.from('<!doctype html>')],
  ['cut short', zipOf(FILES, { stored: true }).subarray(0, -10)],
  ['a does not match its CRC', forged({ crc: 1 })],
  ['a does not match its CRC', forged({ size: 0 })],
  ['a is larger than the 5 bytes', forged({ size: 5 }, Buffer.alloc(8 << 20))],
  ['a has only 9 of the 999 bytes', forged({ size: 999 })],
  ['a cannot be inflated', forged({ data: Buffer.from([7, 7, 7]) })],
  ['a is padded', forged({ data: Buffer.concat([deflateRawSync(FILES['a.txt']), Buffer.alloc(200_000)]) })],
  ['a is not where', forged({ offset: 1 })],
  ['a is encrypted', forged({ flags: 1 })],
  ['zip method 12', forged({ method: 12 })],
])('refuses with "%s"', async (message, zip) => {
  await expect(unzip(zip)).rejects.toMatchObject({
    name: 'FormatError',
    message: expect.stringContaining(message),
  })
})

test.each([{ entries: 2 }, { unpackedBytes: 10 }])('refuses a zip past %j', (limits) =>
  expect(unzip(zipOf(FILES), limits)).rejects.toThrow(LimitError),
)

test('any mutation gives files or a FormatError', () =>
  assertTypedFailures(mutatedBytes(zipOf(FILES)), unzip, [FormatError]))

test('writes what this reader and another can read', async () => {
  const zip = await readBytes(writeZip(Object.entries(FILES)))
  expect(await unzip(zip)).toEqual(FILES)
  expect(Buffer.from(unzipSync(zip)['b.jar'])).toEqual(FILES['b.jar'])
})

test('writes no data descriptors, in local headers or in the directory', async () => {
  const zip = Buffer.from(await readBytes(writeZip([['a.txt', FILES['a.txt']]])))
  const flags = [zip.readUInt16LE(6), zip.readUInt16LE(zip.indexOf('PK\x01\x02') + 8)]
  expect(flags.map((flag) => flag & 8)).toEqual([0, 0])
  expect([zip.readUInt32LE(14), zip.readUInt32LE(22)]).toEqual([crc32(FILES['a.txt']), 9])
})

const OLD_NAME = Buffer.from('caf\x82 \xe1\xff', 'latin1')
function unicodeField(name, of) {
  const head = Buffer.from([0x75, 0x70, 5 + Buffer.byteLength(name), 0, 1, 0, 0, 0, 0])
  head.writeUInt32LE(crc32(of), 5)
  return Buffer.concat([head, Buffer.from(name)])
}

test.each([
  ['code page 437', { name: OLD_NAME }, 'café ß\xa0'],
  ['the Unicode field', { name: OLD_NAME, extra: unicodeField('кафе', OLD_NAME) }, 'кафе'],
  ['an outdated Unicode field', { name: OLD_NAME, extra: unicodeField('кафе', 'other') }, 'café ß\xa0'],
  ['UTF-8 without its flag', { name: Buffer.from('café') }, 'café'],
])('reads a name in %s', async (_, fields, name) => {
  expect(Object.keys(await unzip(forged({ ...fields, flags: 8 })))).toEqual([name])
})

const linked = (links, files) =>
  zipOf({ ...links, ...files }, { forge: (name) => (name in links ? { mode: 0o120777 } : {}) })

test('gives a link the content of the file that it points to', async () => {
  const files = await unzip(
    linked({ 'x/main.jar': '../latest', latest: './lib/1.jar' }, { 'lib/1.jar': 'code' }),
  )
  expect([String(files['x/main.jar']), String(files.latest)]).toEqual(['code', 'code'])
})

test.each(['missing', '/file', '../file', 'link', 'lib'])(
  'fails only the reader of a link to %s',
  async (target) => {
    const [link, file] = await readZip(linked({ link: target }, { file: 'text', 'lib/a': '' }), LIMITS)
    expect(await readBytes(file.content)).toHaveLength(4)
    await expect(readBytes(link.content)).rejects.toThrow(
      `link is a link to "${target}", which is not a file`,
    )
  },
)

test('counts a file again for each link to it', () =>
  expect(unzip(linked({ a: 'c', b: 'c' }, { c: 'x'.repeat(50) }), { unpackedBytes: 100 })).rejects.toThrow(
    LimitError,
  ))
