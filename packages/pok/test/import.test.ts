import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createMemoryFolder, encodeText, FormatError } from '@registry/bytes'
import { openFolder } from '@registry/bytes/node'
import { createMemoryStore } from '@registry/core'
import { createPokClient, createPokHandler, importPokFolder, pokProtocol } from '@registry/pok'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { connect } from '../../../tests/support/connect.js'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedBytes, mutatedJson } from '../../../tests/support/mutate.js'
import { scratch } from '../../../tests/support/scratch.js'

const metaOf = (...packages) => JSON.stringify({ packages }, null, 2)
const tides = { name: 'tide-tables', author: 'Zoë Two', versions: [10, 9, "it's"] }
const payloads = {
  'tide-tables/10/a.exe': 'ten',
  'tide-tables/9/a.exe': 'nine',
  "tide-tables/it's/b": 'last',
}

async function imported(files, store = createMemoryStore()) {
  const notes = []
  for await (const event of importPokFolder(files.list ? files : createMemoryFolder(files), store)) {
    if (event.type !== 'release') notes.push(`${event.source}: ${event.message ?? event.error.message}`)
  }
  const client = createPokClient(connect(createPokHandler({ store, authorize: () => true })))
  const payload = async (pkg, version?) => new Response((await client.download(pkg, { version })).body).text()
  return { store, notes, client, payload }
}

test.each([
  ['UTF-8', metaOf(tides)],
  ['a byte-order mark and CRLF', `\uFEFF${metaOf(tides).replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${metaOf(tides)}`, 'utf16le')],
])('keeps order, spelling and file names, from %s', async (_, meta) => {
  const { store, notes, client, payload } = await imported({ 'meta.json': meta, ...payloads })
  expect(notes).toEqual([])
  expect(await client.describe('zotwo.tidetables')).toEqual({ ...tides, versions: ['10', '9', "it's"] })
  expect([await payload('tide-tables'), await payload('tide-tables', '10')]).toEqual(['last', 'ten'])
  const { downloads, usage } = await pokProtocol().openDirectory(store).describe('zotwo.tidetables')
  expect([downloads[0].name, usage('').text.split(' ').at(-1)]).toEqual(['b', "'it'\\''s'"])
})

test('reports what it cannot take, and takes the rest', async () => {
  const entry = (name, versions = [1], author = 'Ada') => ({ name, author, versions })
  const { notes, client, payload } = await imported({
    'packages/meta.json': metaOf(
      entry('..'),
      entry('a.b'),
      entry('ok', [1], '漢'),
      { name: 'ok' },
      entry('ok', ['latest', '../x', 1, 2]),
      entry('o-k'),
    ),
    'packages/ok/1/b': 'second',
    'packages/ok/1/B': 'first',
    'packages/o-k/1/a': 'another',
  })
  expect(notes).toEqual(
    [
      /packages\[0\]: The name "\.\." must not be/,
      /packages\[1\]: .* marks an id/,
      /packages\[2\]: .* needs an ASCII letter/,
      /packages\[3\]: .* author: is required/,
      /^ok latest: .* name of a route/,
      /^ok \.\.\/x: .* has a slash/,
      /^ok 1: has several files, of which B is taken/,
      /^ok 2: skipped/,
      /^o-k 1: The id ada.ok belongs to the package ok/,
    ].map((pattern) => expect.stringMatching(pattern)),
  )
  expect([(await client.describe('ok')).versions, await payload('ok')]).toEqual([['1'], 'first'])
})

test('a SemVer release follows imported ones, and a second import does not undo that', async () => {
  const files = { 'meta.json': metaOf({ name: 'b', author: 'A', versions: [14] }), 'b/14/file': 'old' }
  const { store, client } = await imported(files)
  await client.publish('A.b', '0.1.0', 'new')
  expect(await (await imported(files, store)).payload('b')).toBe('new')
})

test.skipIf(!hasCorpus)('takes the database of the original server', async () => {
  const meta = readFileSync(corpusPath('pok/meta.json'))
  const [erythro, tester] = JSON.parse(meta).packages
  const { notes, client, payload } = await imported({
    'meta.json': meta,
    ...Object.fromEntries(erythro.versions.slice(1).map((n) => [`erythro/${n}/${n}.exe`, `program ${n}`])),
    ...Object.fromEntries(tester.versions.map((letter) => [`tester/${letter}/test.txt`, letter])),
  })
  expect(notes).toEqual([
    'erythro 1: skipped, as it has no payload; if its folder is spelled otherwise, put the version in quotes',
  ])
  expect(await client.search('ery')).toEqual({ ...erythro, versions: erythro.versions.slice(1).map(String) })
  expect(await client.describe('hecomes.tester')).toEqual(tester)
  expect([await payload('erythro'), await payload('tester')]).toEqual(['program 14', 'z'])
})

test('a damaged or missing database is a FormatError', async () => {
  await expect(imported({})).rejects.toThrow('neither meta.json nor packages/meta.json')
  const inputs = fc.oneof(
    mutatedBytes(encodeText(metaOf(tides))),
    mutatedJson({ packages: [tides] }).map((json) => JSON.stringify(json) ?? ''),
  )
  await assertTypedFailures(inputs, (meta) => imported({ 'meta.json': meta, ...payloads }), [FormatError])
})

test('passes over litter, secrets and a link that leads nowhere', async () => {
  const folder = scratch({
    'meta.json': metaOf({ name: 'b', author: 'A', versions: [1, 2] }),
    'b/1/.DS_Store': 'litter',
    'b/1/.env': 'secret',
    'b/1/tool': 'one',
    'b/2/._tool': 'litter',
  })
  symlinkSync('nowhere', join(folder, 'b/2/tool'))
  const { notes, payload } = await imported(await openFolder(folder))
  expect(notes).toEqual(
    [/^b 1: ".env" was left out/, /^b 2: .* leads nowhere/].map((note) => expect.stringMatching(note)),
  )
  expect(await payload('b')).toBe('one')
})
