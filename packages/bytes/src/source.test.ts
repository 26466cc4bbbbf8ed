import { createHash } from 'node:crypto'
import * as fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import {
  concatSources,
  createSource,
  FormatError,
  fromBase64,
  hash,
  hashToHex,
  LimitError,
  readBytes,
  toBase64,
  toHex,
} from './index.js'

it('slices joined sources as an array would', () => {
  const offset = fc.integer({ min: -40, max: 40 })
  return fc.assert(
    fc.asyncProperty(
      fc.array(fc.uint8Array()),
      fc.array(fc.tuple(offset, offset), { maxLength: 2 }),
      async (parts, cuts) => {
        const sliced = (whole) => cuts.reduce((rest, [start, end]) => rest.slice(start, end), whole)
        const source = sliced(
          concatSources(parts.map((part, index) => (index % 2 ? new Blob([part]) : part))),
        )
        const expected = sliced(parts.flatMap((part) => [...part]))
        expect([source.size, [...(await readBytes(source))]]).toEqual([expected.length, expected])
      },
    ),
  )
})

it('refuses a source past the limit without reading it', async () => {
  const read = vi.fn()
  await expect(readBytes(createSource(11, read), { name: 'It', maxBytes: 10 })).rejects.toThrow(LimitError)
  expect(read).not.toHaveBeenCalled()
})

it('writes base64 and reads both of its alphabets', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 20_000, size: 'max' }), (bytes) => {
      expect(toBase64(bytes)).toBe(Buffer.from(bytes).toString('base64'))
      expect(toHex(fromBase64(Buffer.from(bytes).toString('base64url')))).toBe(toHex(bytes))
    }),
    { numRuns: 20 },
  )
  expect(() => fromBase64('a*b')).toThrow(FormatError)
})

it.each(['md5', 'sha1', 'sha256', 'sha512'])('computes %s with and without node:crypto', (algorithm) => {
  const bytes = Uint8Array.of(1, 2, 3)
  const expected = createHash(algorithm).update(bytes).digest('hex')
  expect(toHex(hash(algorithm, bytes))).toBe(expected)
  expect(hashToHex(algorithm, bytes)).toBe(expected)
  const builtIn = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  const portable = [toHex(hash(algorithm, bytes)), hashToHex(algorithm, bytes)]
  builtIn.mockRestore()
  expect(portable).toEqual([expected, expected])
})
