import { X509Certificate } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { formatCertificate, formatSigner } from '@registry/bpkg'
import { readBytes, writeZip } from '@registry/bytes'
import { formatKey } from '@registry/s9pk'
import { describe, expect, it } from 'vitest'
import { signer, uploadOf } from '../support/bpkg.js'
import { fault, workspace } from '../support/cli.js'
import { imageOf, key, s9pkOf } from '../support/start9.js'

const KEYS = {
  's9pk.pem': formatKey(key),
  'bpkg.pem': formatSigner(signer),
  'signer.crt': formatCertificate(signer.certificate),
}
const IMAGE = await readBytes(imageOf(['start9/tide-tables/main:0.1.0']))

describe('init', () => {
  it.each([
    ['s9pk', '', ' --key s9pk.pem', 'tide-tables.s9pk', ''],
    ['s9pk', ' --format 2', ' --key s9pk.pem', 'tide-tables.s9pk', ''],
    ['bundle', '', '', 'tide-tables-0.1.0.bundle', ''],
    ['mpk', '', '', 'tide-tables-0.1.0.mpk', ''],
    ['bpkg', '', ' --key bpkg.pem', 'TideTables-0.1.0.bpkg', ' --platform osx'],
  ])(
    '%s%s writes a folder that is published once it has what is named',
    async (format, flags, signing, file, build) => {
      const { run, json, serve } = workspace(KEYS)
      const { missing } = await json(`init ${format} Tide_Tables${flags}`)
      const early = await run(`pack ${format} Tide_Tables${signing}`)
      for (const path of Object.keys(missing)) {
        expect(early.stderr).toContain(path.split('/')[0])
        mkdirSync(dirname(join('Tide_Tables', path)), { recursive: true })
        writeFileSync(join('Tide_Tables', path), IMAGE)
      }
      expect(await json(`pack ${format} Tide_Tables${signing}`)).toMatchObject({ file, warnings: [] })
      await serve('--trust', 'signer.crt')
      expect(await json(`publish ${file}${build}`)).toMatchObject({ created: true })
    },
  )

  it('replaces nothing', async () => {
    const { run } = workspace({ 'metadata.json': 'mine' })
    expect(await run('init bundle')).toMatchObject(fault('already has metadata.json'))
    expect([readdirSync('.'), readFileSync('metadata.json', 'utf8')]).toEqual([['metadata.json'], 'mine'])
  })
})

describe('pack', () => {
  it('leaves out the packages that it wrote into the folder before', async () => {
    const { json } = workspace({ 'main.jar': 'classes' })
    await json('init bundle')
    expect(await json('pack bundle')).toEqual(await json('pack bundle'))
  })

  it('gives each fault of a folder a line, all at once', async () => {
    const { run, json } = workspace()
    await json('init bundle')
    writeFileSync('metadata.json', '{ "name": 7, "developers": [], "tags": [] }')
    const { code, stderr } = await run('pack bundle')
    expect(code).toBe(1)
    for (const file of ['metadata.json', 'main.jar'])
      expect(stderr).toMatch(new RegExp(`^error: .*${file}`, 'm'))
  })
})

describe('inspect', () => {
  it('names a zipped package for what it is', async () => {
    const entries = ['__MACOSX/out/._tides.s9pk', 'out/tides.s9pk'].map((path) => [path, Buffer.from(';;')])
    const { run } = workspace({ 'a.zip': await readBytes(writeZip(entries)) })
    for (const command of ['inspect', 'publish']) {
      expect(await run(`${command} a.zip`)).toMatchObject(
        fault('a.zip is a zip archive that holds the package out/tides.s9pk'),
      )
    }
  })

  it('trusts a certificate in DER', async () => {
    const { json } = workspace({
      'a.bpkg': await uploadOf(),
      'signer.cer': new X509Certificate(KEYS['signer.crt']).raw,
    })
    expect(await json('inspect a.bpkg --trust signer.cer')).toMatchObject({ signature: 'valid' })
  })
})

it.skipIf(process.platform === 'win32')('import goes on past links that lead nowhere', async () => {
  const { run } = workspace({ 'in/tides.s9pk': await s9pkOf() })
  for (const name of ['notes', 'old.s9pk']) symlinkSync('gone', join('in', name))
  expect(await run('import start9 in')).toMatchObject({
    code: 1,
    stdout: 'imported  tides  1.0.0\n',
    stderr: expect.stringMatching(/^error: .*old.s9pk/),
  })
})
