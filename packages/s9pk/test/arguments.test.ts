import { createMemoryFolder } from '@registry/bytes'
import { expect, test } from 'vitest'
import { key, s9pkOf } from '../../../tests/support/start9.js'
import * as s9pk from '../src/index.js'

const bytes = await s9pkOf()
const folder = createMemoryFolder({})

test.each([
  ['a Buffer', Buffer.from(bytes)],
  ['an ArrayBuffer', bytes.slice().buffer],
  ['a Blob', new Blob([bytes])],
])('a package can be %s', async (_, file) => {
  expect((await s9pk.openS9pk(file)).manifest.id).toBe('tides')
  expect((await s9pk.verifyS9pk(file)).manifest.id).toBe('tides')
})

test.each([
  ['file', () => s9pk.openS9pk(7)],
  ['file', () => s9pk.verifyS9pk()],
  ['file', () => s9pk.openS9pkV2({})],
  ['file', () => s9pk.verifyS9pkV2(null)],
  ['limits.nesting', () => s9pk.openS9pk(bytes, { nesting: '9' })],
  ['options', () => s9pk.openS9pkV2(bytes, null)],
  ['name', async () => (await s9pk.openS9pk(bytes)).section('readme')],
  ['s9pk', () => s9pk.validateS9pk(bytes)],
  ['s9pk', () => s9pk.validateS9pkV2(bytes)],
  ['s9pk', () => s9pk.findIconV2()],
  ['chunk', () => s9pk.createS9pkVerifier().update('text')],
  ['chunk', async () => (await s9pk.createS9pkV2Verifier()).update('text')],
  ['folder', () => s9pk.packS9pk('./folder', { key })],
  ['folder', () => s9pk.packS9pkV2('./folder', { key })],
  ['options.key', () => s9pk.packS9pk(folder, { key: 'PEM' })],
  ['options.key', () => s9pk.packS9pkV2(folder, {})],
  ['sections.manifest', () => s9pk.writeS9pk({}, key)],
  ['entries', () => s9pk.writeS9pkV2({}, { key })],
  ['head', () => s9pk.detectS9pkFormat(';;')],
  ['manifest', () => s9pk.iconType('icon.png')],
  ['secretKey', () => s9pk.generateKey(new Uint8Array(8))],
  ['key', () => s9pk.formatKey({})],
  ['pem', () => s9pk.parseKey()],
])('a wrong %s is named (%#)', async (name, call) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringMatching(`^${name} must be `),
  })
})
