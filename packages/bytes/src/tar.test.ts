import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { assertTypedFailures, mutatedBytes } from '../../../tests/support/mutate.js'
import { scratch } from '../../../tests/support/scratch.js'
import {
  createMemoryFolder,
  createSource,
  FormatError,
  LimitError,
  readBytes,
  readTar,
  toSource,
  writeTar,
} from './index.js'

const FILES = { 'a.txt': 'one', empty: '', [`${'deep/'.repeat(25)}größe.txt`]: 'x'.repeat(513) }
const archive = async () => readBytes(writeTar(await createMemoryFolder(FILES).list('.')))

async function filesIn(bytes, options = {}) {
  const files = {}
  for await (const { path, type, content } of readTar(toSource(bytes), { name: 'a.tar', ...options })) {
    if (type === 'file') files[path.replace('./', '')] = await new Response(content.stream()).text()
  }
  return files
}

it('writes what tar unpacks', async () => {
  const folder = scratch()
  execFileSync('tar', ['-x', '-C', folder], { input: await archive() })
  for (const [path, text] of Object.entries(FILES))
    expect(readFileSync(join(folder, path), 'utf8')).toBe(text)
})

it.each(['gnu', 'pax', 'ustar'])('reads what tar writes as %s', async (format) => {
  expect(await filesIn(execFileSync('tar', ['-c', `--format=${format}`, '-C', scratch(FILES), '.']))).toEqual(
    FILES,
  )
})

it('skips a member of 9 GiB without reading it', async () => {
  const huge = createSource(9 * 2 ** 30, () => expect.unreachable())
  const sizes = []
  const tar = writeTar([
    { path: 'huge', content: huge },
    { path: 'small', content: toSource('abc') },
  ])
  for await (const { content } of readTar(tar, { name: 'a.tar' })) sizes.push(content.size)
  expect(sizes).toEqual([huge.size, 3])
})

it('names what is wrong with an archive', async () => {
  const bytes = await archive()
  await expect(filesIn(bytes.subarray(0, 513))).rejects.toThrow('a.tar is cut short in "a.txt"')
  await expect(filesIn(bytes.with(3, 1))).rejects.toThrow('bad header at byte 0')
  await expect(filesIn(execFileSync('gzip', { input: bytes }))).rejects.toThrow('it is a gzip file')
  await expect(filesIn(bytes, { maxEntries: 3 })).rejects.toThrow(LimitError)
})

it('gives a result or a typed error for mutated input', async () =>
  assertTypedFailures(mutatedBytes(await archive()), filesIn, [FormatError]))

it('writes a size of 8 GiB in base 256, in the header of the member itself', async () => {
  const content = createSource(2 ** 33, () => expect.unreachable())
  const header = Buffer.from(await readBytes(writeTar([{ path: 'image', content }]).slice(0, 512)))
  expect([header.toString('latin1', 0, 5), header.toString('hex', 124, 136)]).toEqual([
    'image',
    '800000000000000200000000',
  ])
})
