import { execFileSync } from 'node:child_process'
import { chmodSync, lstatSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratch } from '../../../tests/support/scratch.js'
import { createMemoryFolder, createSource, readBytes, streamOf } from './index.js'
import { openFile, openFolder, saveFile } from './node.js'

it('lists a folder as the memory folder does, without desktop litter', async () => {
  const files = { 'b/c.txt': 'c', 'b-c.txt': 'bc', 'a.txt': 'a' }
  const listing = async (folder) => (await folder.list('.')).map(({ path, content }) => [path, content?.size])
  const onDisk = await openFolder(scratch({ ...files, '.DS_Store': '', 'b/._c.txt': '', '__MACOSX/a': '' }))
  expect(await listing(onDisk)).toEqual(await listing(createMemoryFolder(files)))
  expect([await onDisk.file('b'), await onDisk.file('a.txt/x'), await onDisk.list('a.txt')]).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

it('reads part of a file, and notices when it shrinks', async () => {
  const path = join(scratch({ file: 'abcdef' }), 'file')
  const source = await openFile(path)
  expect(await new Response(source.slice(2, 4).stream()).text()).toBe('cd')
  truncateSync(path, 3)
  await expect(readBytes(source)).rejects.toThrow('became shorter')
})

it('leaves the earlier file and nothing else when saving fails', async () => {
  const folder = scratch({ file: 'earlier' })
  async function* failing() {
    yield Uint8Array.of(1)
    throw new Error('Lost')
  }
  await expect(saveFile(join(folder, 'file'), streamOf(failing()))).rejects.toThrow('Lost')
  expect([readdirSync(folder), readFileSync(join(folder, 'file'), 'utf8')]).toEqual([['file'], 'earlier'])
})

it.each(['nowhere', 'link', '.'])(
  'lists a folder with a link to %s, and fails only its reader',
  async (target) => {
    const root = scratch({ file: 'text' })
    symlinkSync(target, join(root, 'link'))
    const [file, link, ...rest] = await (await openFolder(root)).list('.')
    expect([file.content.size, link.path, rest]).toEqual([4, 'link', []])
    await expect(readBytes(link.content)).rejects.toThrow(`link is a link to "${target}"`)
  },
)

it.each(['file', 'new'])('saves through a link to the file %s', async (target) => {
  const folder = scratch({ file: 'earlier' })
  symlinkSync(target, join(folder, 'link'))
  await saveFile(join(folder, 'link'), 'later')
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true)
  expect(readFileSync(join(folder, target), 'utf8')).toBe('later')
})

it('keeps the mode of the file that it replaces', async () => {
  const path = join(scratch({ file: 'earlier' }), 'file')
  chmodSync(path, 0o660)
  await saveFile(path, 'later')
  expect(lstatSync(path).mode & 0o777).toBe(0o660)
})

it('saves into a named pipe', async () => {
  const path = join(scratch({}), 'pipe')
  execFileSync('mkfifo', [path])
  const [text] = await Promise.all([readFile(path, 'utf8'), saveFile(path, 'through')])
  expect([text, lstatSync(path).isFIFO()]).toEqual(['through', true])
})

it("calls a source's own reader with the range alone, as it may have further parameters", async () => {
  async function* read(start, end, filler = 7) {
    yield new Uint8Array(end - start).fill(filler)
  }
  const stream = createSource(3, read).slice(1).stream({ reuse: true })
  expect(new Uint8Array(await new Response(stream).arrayBuffer())).toEqual(Uint8Array.of(7, 7))
})
