import { runInNewContext } from 'node:vm'
import { expect, it } from 'vitest'
import {
  checkArgument,
  collectFaults,
  createMemoryFolder,
  FormatError,
  findRoot,
  LimitError,
  leaveOutPrivate,
  pause,
  readBytes,
  toSource,
  withUnpackingBudget,
} from './index.js'

const BYTES = Uint8Array.of(0, 1, 2, 3)

it.each([
  ['an ArrayBuffer', BYTES.buffer.slice(2)],
  ['a DataView', new DataView(BYTES.buffer, 2)],
  ['a wider view', new Uint16Array(BYTES.buffer, 2)],
  ['a Blob', new Blob([BYTES.subarray(2)])],
  ["another realm's bytes", runInNewContext('Uint8Array.of(2, 3)')],
])('takes %s as content', async (_, content) => {
  expect([...(await readBytes(toSource(content)))]).toEqual([2, 3])
})

it.each([
  [() => toSource(undefined, 'file'), 'file must be bytes, a Blob, a ByteSource or a string, not undefined'],
  [() => toSource(Promise.resolve(BYTES)), /^content must be .*, not a promise$/],
  [() => toSource(new Blob([]).stream()), 'not a ReadableStream'],
  [() => createMemoryFolder({ a: {} }), /^files\["a"\] must be .*, not an object$/],
  [() => checkArgument('version', 1.2, 'string?'), 'version must be a string, not the number 1.2'],
  [() => checkArgument('options', null, 'object?'), 'options must be an object, not null'],
  [() => checkArgument('folder', './secret', 'folder'), /createMemoryFolder, not a string$/],
])('names a wrong argument (%#)', (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

it('reports gathered faults at once, and a lone one as it came', async () => {
  const faults = collectFaults('The folder')
  const fail = (error) => faults.attempt(() => Promise.reject(error))
  expect(await faults.attempt(() => 1)).toBe(1)
  faults.throwIfAny()
  faults.add('no icon')
  expect(faults.throwIfAny).toThrow(/^no icon$/)
  await fail(new FormatError('a and b', { faults: ['a', 'b'] }))
  await expect(fail(new LimitError('large'))).rejects.toThrow('large')
  await expect(fail(new Error('bug'))).rejects.toThrow('bug')
  expect(faults.throwIfAny).toThrow('The folder has 3 faults:\n- no icon\n- a\n- b')
})

it('leaves out files that hold secrets, with one warning for a whole folder', () => {
  const paths = ['.env', 'a/.env.local', '.ssh', '.ssh/config', 'main.env.jar', 'environment']
  const { entries, warnings } = leaveOutPrivate(paths.map((path) => ({ path })))
  expect(entries).toEqual([{ path: 'main.env.jar' }, { path: 'environment' }])
  expect(warnings.map((warning) => warning.split(' ')[0])).toEqual(['".env"', '"a/.env.local"', '".ssh"'])
})

it('finds the shallowest folder with the main file', () => {
  expect(findRoot(['a/b/c/m.json', 'a/b/m.json', '__MACOSX/m.json', 'am.json'], 'm.json')).toBe('a/b/')
  expect([findRoot(['a/m.json', 'm.json'], 'm.json'), findRoot([], 'm.json')]).toEqual(['', ''])
  expect(() => findRoot(['a/m.json', 'b/m.json'], 'm.json')).toThrow('has a/m.json and b/m.json')
})

it('unpacks at once only what fits the budget, and frees the share of work that fails', async () => {
  const running = new Set()
  const seen = []
  const unpack = (mebibytes) =>
    withUnpackingBudget(mebibytes * 2 ** 20, async () => {
      seen.push([...running.add(mebibytes)])
      await pause()
      running.delete(mebibytes)
      throw new Error('Damaged')
    })
  await Promise.allSettled([200, 201, 5000, 1].map(unpack))
  expect(seen.filter((sizes) => sizes.filter((size) => size > 1).length > 1)).toEqual([])
  expect(seen.map((sizes) => sizes.at(-1))).toEqual([200, 1, 201, 5000])
})
