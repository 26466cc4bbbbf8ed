import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { FormatError, LimitError, toSource } from '@registry/bytes'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { assertTypedFailures, mutatedBytes } from '../../../../tests/support/mutate.js'
import { compress, openMember } from './container.js'

const noise = (size) => createHash('shake256', { outputLength: size }).digest()
const text = readFileSync(new URL('model.ts', import.meta.url))
const run = (command, args, input) => execFileSync(command, args, { input, maxBuffer: 1 << 26 })
const same = (a, b) => expect(Buffer.compare(a, b)).toBe(0)
const decompress = async (file, maxBytes) => (await openMember(toSource(file), maxBytes)).decompress()
const MAX = 1 << 26

const SAMPLES = {
  nothing: Buffer.alloc(0),
  'one byte': Buffer.of(0),
  text,
  zeros: Buffer.alloc(1 << 20),
  noise: noise(100_000),
  'machine code': readFileSync('/bin/sh'),
  'a repeat beyond the window': Buffer.concat([text, Buffer.alloc(9 << 20), text, noise(500), text]),
}

it.each(Object.keys(SAMPLES))('agrees with lzip and xz on %s', async (name) => {
  const data = SAMPLES[name]
  const file = await compress(data)
  same(run('lzip', ['-dc'], file), data)
  same(run('xz', ['-dc', '--format=lzip'], file), data)
  for (const level of ['-0', '-6']) same(await decompress(run('lzip', [level], data), MAX), data)
})

it('reads back what it writes', () => {
  const pieces = fc.array(fc.uint8Array({ max: 3, maxLength: 12 }), { minLength: 1 })
  const repetitive = pieces.chain((all) => fc.array(fc.constantFrom(...all), { size: 'medium' }))
  return fc.assert(
    fc.asyncProperty(repetitive, async (parts) => {
      const data = Buffer.concat(parts)
      same(await decompress(await compress(data), MAX), data)
    }),
  )
})

it('compresses', async () => {
  expect((await compress(text)).length).toBeLessThan(text.length / 2)
})

const versionZero = (file) => Buffer.from(file.subarray(0, -8)).fill(0, 4, 5)

it('reads version 0, and refuses either version cut at any byte', async () => {
  const file = await compress(text.subarray(0, 600))
  for (const whole of [file, versionZero(file)]) {
    same(await decompress(whole, MAX), text.subarray(0, 600))
    for (let end = 5; end < whole.length; end++) {
      await expect(decompress(whole.subarray(0, end), MAX)).rejects.toThrow(/damaged/)
    }
  }
})

it('stops at the end of a stream that was cut under a whole trailer', async () => {
  const file = versionZero(await compress(text))
  const cut = Buffer.concat([file.subarray(0, 500), file.subarray(-12)])
  await expect(decompress(cut, MAX)).rejects.toThrow(/damaged: its compressed data/)
})

it('refuses a declared size past the limit without decoding, and a stream that outgrows its size', async () => {
  const file = Buffer.from(await compress(SAMPLES.zeros))
  await expect(decompress(Buffer.from(file).fill(0xff, 6, file.length - 20), 1000)).rejects.toThrow(
    LimitError,
  )
  file.writeBigUInt64LE(1000n, file.length - 16)
  await expect(decompress(file, 1000)).rejects.toThrow('corrupt')
})

it('names other formats and versions', async () => {
  await expect(decompress(run('xz', [], text), MAX)).rejects.toThrow('is an xz file, not a bpkg')
  await expect(decompress((await compress(text)).fill(2, 4, 5), MAX)).rejects.toThrow('lzip version 2')
})

it('gives the data or a typed error for mutated files', async () => {
  const read = async (file) => same(await decompress(file, MAX), text)
  await assertTypedFailures(mutatedBytes(versionZero(await compress(text))), read, [FormatError])
})
