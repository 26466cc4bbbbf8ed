import { readdirSync, readFileSync } from 'node:fs'
import { FormatError } from '@registry/bytes'
import { parse, toJsonSchema } from '@registry/orderly'
import { describe, expect, test } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedText } from '../../../tests/support/mutate.js'
import { root } from '../../../tests/support/process.js'
import { generate } from '../scripts/generate.js'
import {
  listingSchema,
  manifestSchema,
  metadataSchema,
  parsePermissions,
  permissionsSchema,
  synopsisSchema,
} from '../src/index.js'

const folder = `${root}packages/browserplus/`

test('the generated code is fresh; if not, run `npm run generate` in packages/browserplus', () => {
  const paths = readdirSync(`${folder}src/generated`).map((file) => `${folder}src/generated/${file}`)
  expect(new Map(paths.map((path) => [path, readFileSync(path, 'utf8')]))).toEqual(generate())
})

test('permissions are read from what an editor saved, with whatever is missing filled in', () => {
  const saved = Buffer.from(
    '\uFEFF// banned\r\n{ "blacklist": [["Flut", ""],], "publicKeys": [] }',
    'utf16le',
  )
  expect(parsePermissions(saved)).toEqual({
    blacklist: [['Flut', '']],
    platformBlacklist: [],
    servicePermissionLocalizations: {},
    publicKeys: [],
  })
})

test('mutated permissions give a result or a FormatError', () =>
  assertTypedFailures(
    mutatedText(
      '{"blacklist":[["A","1"]],"platformBlacklist":["2.0.3"],"servicePermissionLocalizations":{"P":{"en":"x"}}}',
    ),
    parsePermissions,
    [FormatError],
  ))

describe.skipIf(!hasCorpus)('our schemas', () => {
  const readJson = (path) => JSON.parse(readFileSync(corpusPath(path), 'utf8'))

  test.each(['platform-version', 'permissions'])("compile to the specification's %s", (name) => {
    const ours = parse(readFileSync(`${folder}schemas/${name}.orderly`, 'utf8'))
    expect(toJsonSchema(ours, { dialect: 'draft-02' })).toStrictEqual(
      readJson(`orderly/spec/${name}.jsonschema`),
    )
  })

  test.each([
    ['responses/corelets-osx.json', listingSchema],
    ['responses/metadata-Log-1.0.1.json', metadataSchema],
    ['responses/metadata-FileBrowse-2.0.0.json', metadataSchema],
    ['permissions/permissions.json', permissionsSchema],
    ['bundles/expected/synopsis.json', synopsisSchema],
    ['manifests/dependent-sample.json', manifestSchema],
    ['manifests/provider-ruby.json', manifestSchema],
    ['manifests/standalone-fileaccess.json', manifestSchema],
    ['manifests/standalone-sample.json', manifestSchema],
  ])('accept the real %s', (path, schema) => {
    const document = readJson(`browserplus/${path}`)
    expect(schema.parse(document)).toEqual(document)
  })
})
