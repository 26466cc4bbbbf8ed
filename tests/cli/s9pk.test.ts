import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createMemoryFolder, readBytes } from '@registry/bytes'
import { formatKey, packS9pkV2 } from '@registry/s9pk'
import { expect, test } from 'vitest'
import { flipped } from '../../packages/s9pk/test/support.js'
import { FILES, MANIFEST } from '../../packages/s9pk/test/v2-files.js'
import { cli } from '../support/cli.js'
import { scratch } from '../support/scratch.js'
import { key, s9pkOf } from '../support/start9.js'

const v1 = await s9pkOf()
const v2 = await readBytes((await packS9pkV2(createMemoryFolder(FILES), { key })).file)

test('registry packs format 2, without the key that lies in the folder', async () => {
  const cwd = scratch({ ...FILES, 'key.pem': formatKey(key) })
  const args = ['pack', 's9pk', '.', '--format', '2', '--key', 'key.pem', '--out', 'a.s9pk']
  expect(await cli(args, { cwd })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: key.pem is the signing key.*\n$/),
  })
  expect(new Uint8Array(readFileSync(join(cwd, 'a.s9pk')))).toEqual(v2)
})

test('registry inspects format 1 and extracts a section', async () => {
  const cwd = scratch({ 'a.s9pk': v1 })
  const { stdout } = await cli(['inspect', 'a.s9pk', '--extract', 'license', '--out', 'to/it'], { cwd })
  expect(stdout).toMatch(/^s9pk format +1\nid +tides$/m)
  expect(readFileSync(join(cwd, 'to/it'), 'utf8')).toBe('Licence of tides 1.0.0')
})

test('registry inspects format 2 and extracts a file', async () => {
  const cwd = scratch({ 'a.s9pk': v2 })
  const { stdout } = await cli(['inspect', 'a.s9pk', '--json', '--extract', 'images/x86_64/main.env'], {
    cwd,
  })
  expect(JSON.parse(stdout)).toMatchObject({
    format: 's9pk',
    formatVersion: 2,
    manifest: MANIFEST,
    problems: [],
  })
  expect(readFileSync(join(cwd, 'main.env'), 'utf8')).toBe(FILES['images/x86_64/main.env'])
})

test.each([
  ['signature does not match', flipped(v1, v1.length - 1), 'license'],
  ['hash of "images/x86_64/main.squashfs" does not match', flipped(v2, v2.length - 1), 'LICENSE.md'],
  ['the sections are manifest, license', v1, 'LICENSE.md'],
])('registry extracts nothing when it says: %s', async (message, bytes, part) => {
  const cwd = scratch({ 'a.s9pk': bytes })
  const { code, stderr } = await cli(['inspect', 'a.s9pk', '--extract', part], { cwd })
  expect([code, stderr, existsSync(join(cwd, part))]).toEqual([1, expect.stringContaining(message), false])
})
