import { readdirSync, readFileSync } from 'node:fs'
import { FormatError, parseWith } from '@registry/bytes'
import { describe, expect, test } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { extensionFiles, MAIN } from '../../../tests/support/extframework.js'
import { assertTypedFailures, mutatedJson } from '../../../tests/support/mutate.js'
import { ermSchema, isInline, metadataSchema, prmSchema } from '../src/index.js'

const valid = JSON.parse(extensionFiles()['erm.json'])
const parse = (fields) => parseWith(ermSchema, { ...valid, ...fields }, 'erm.json')

test('what the loader does not require has a default', () => {
  const required = { groupId: 'a', name: 'b', version: '1', partitions: [] }
  expect(ermSchema.parse(required)).toEqual({
    ...required,
    apiVersion: 0,
    repositories: [],
    parents: [],
    attributes: {},
  })
})

test('each partition is inline or a reference by its own shape', () => {
  const { partitions } = parse({
    apiVersion: 9,
    novel: true,
    partitions: [MAIN, { type: 'target', name: 'x' }],
  })
  expect(partitions.map(isInline)).toEqual([true, false])
})

test('any value in a map is read as text', () => {
  expect(parse({ attributes: { unloadable: false, rank: 2, mixins: ['a'] } }).attributes).toEqual({
    unloadable: 'false',
    rank: '2',
    mixins: '["a"]',
  })
})

test.each([
  [{ groupId: undefined }, 'groupId: is required'],
  [{ groupId: 'com..example' }, 'groupId: must be names'],
  [{ groupId: 'com/example' }, 'groupId: must be names'],
  [{ name: 'a:b' }, 'name: must be ASCII'],
  [{ name: 'café' }, 'name: must be ASCII'],
  [{ name: '<b>' }, 'name: must be ASCII'],
  [{ version: '..' }, 'version: must be ASCII'],
  [{ version: 1.1 }, 'version: Invalid input: expected string'],
  [{ parents: [{ group: 'a', name: 'b', version: '1' }] }, 'parents[0].extension: is required'],
  [{ partitions: [{ ...MAIN, options: undefined }] }, 'partitions[0].options: is required'],
  [{ partitions: [{ ...MAIN, dependencies: ['a:b:1'] }] }, 'partitions[0].dependencies[0]:'],
  [{ partitions: [MAIN, MAIN] }, 'partitions[1].name: "main" is declared twice'],
  [{ partitions: [{ ...MAIN, name: 'metadata' }] }, 'partitions[0].name: "metadata" is reserved'],
])('%j is refused with the path of the field', (fields, message) => {
  expect(() => parse(fields)).toThrow(`erm.json: ${message}`)
})

test('metadata may have nulls, but needs its two lists', () => {
  const unset = { name: null, description: null, icon: null, app: null, developers: [], tags: [] }
  expect(metadataSchema.parse({ ...unset, tags: [' map '] })).toEqual({ ...unset, tags: ['map'] })
  expect(() => parseWith(metadataSchema, { tags: [] }, 'metadata.json')).toThrow(
    'metadata.json: developers: is required',
  )
})

test('a mutated ERM parses or gives a FormatError', () =>
  assertTypedFailures(mutatedJson(valid), (value) => parseWith(ermSchema, value, 'erm.json'), [FormatError]))

describe.skipIf(!hasCorpus)('real files', () => {
  test.each([
    ['erm', ermSchema],
    ['prm', prmSchema],
  ])('every %s parses and loses nothing', (kind, schema) => {
    const names = readdirSync(corpusPath('extframework', kind))
    expect(names).not.toEqual([])
    for (const name of names) {
      const value = JSON.parse(readFileSync(corpusPath('extframework', kind, name), 'utf8'))
      expect(parseWith(schema, value, name)).toMatchObject(value)
    }
  })
})
