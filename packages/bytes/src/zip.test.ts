import { randomBytes } from 'node:crypto'
import { deflateRawSync } from 'node:zlib'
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
