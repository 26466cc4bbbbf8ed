import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createMemoryFolder, readBytes } from '@registry/bytes'
import { describe, expect, it } from 'vitest'
import { signer, trust } from '../../../tests/support/bpkg.js'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { openBpkg, openData, openDirectory, openUpload, packUpload, parseCertificates } from '../src/index.js'

const read = (path) => readFileSync(corpusPath('browserplus', path))
const bundle = (name) => read(`bundles/${name}.bpkg`)
const expected = (name) => JSON.parse(read(`bundles/expected/${name}.json`))
const options = () => ({
  trust: parseCertificates(read('certs/fixture-signer.crt')),
  now: new Date('2027-01-01'),
})

describe.skipIf(!hasCorpus)('bundles written by the original code', () => {
  it.each([
    ['permissions', 'permissions/permissions.json', '2026-12-20T06:28:35'],
    ['permissions-newer-with-comments', 'permissions/permissions-with-comments.jsonc', '2026-12-20T06:28:37'],
    ['synopsis', 'bundles/expected/synopsis.json', '2026-12-20'],
    ['synopsis-lzip-v1', 'bundles/expected/synopsis.json', '2026-12-20'],
    ['synopsis-sha256-embedded-cert', 'bundles/expected/synopsis.json', '2026-12-20'],
  ])('accepts %s', async (name, content, time) => {
    const { data, signature } = await openData(bundle(name), options())
    expect(Buffer.from(data)).toEqual(read(content))
    expect(signature.signedAt.toISOString()).toContain(time)
    expect(signature.digest).toBe(name.includes('sha256') ? 'sha256' : 'sha1')
  })

  it('accepts large-text', async () => {
    const { data } = await openData(bundle('large-text'), options())
    expect(createHash('sha256').update(data).digest('hex')).toBe(
      'c4599e3d0d850ff5947ea0eb78d2816f4b3631b6b9749bbfa028e1a6ca05236a',
    )
  })

  it('accepts corelet', async () => {
    const { entries } = await openDirectory(bundle('corelet'), options())
    expect(entries.map(({ path }) => path).sort()).toEqual(['data', 'data/hello.txt', 'manifest.json'])
    for (const { path, content } of entries.filter((entry) => entry.content)) {
      expect(Buffer.from(await readBytes(content))).toEqual(read(`bundles/expected/corelet/${path}`))
    }
  })

  it('accepts publish, and hands over its inner bundles unchanged', async () => {
    const upload = await openUpload(bundle('publish'), options())
    expect(upload.description).toEqual(expected('description'))
    expect(upload.synopsis).toEqual(expected('synopsis'))
    expect(Buffer.from(await readBytes(upload.packageFile))).toEqual(bundle('corelet'))
    expect(Buffer.from(await readBytes(upload.synopsisFile))).toEqual(bundle('synopsis'))
  })

  it('derives the same documents from the same service', async () => {
    const { name, version, functions } = expected('description')
    const folder = createMemoryFolder({
      'manifest.json': read('bundles/expected/corelet/manifest.json'),
      'description.json': JSON.stringify({ name, version, functions }),
    })
    const { file } = await packUpload(folder, { signer })
    const { description, synopsis } = await openUpload(file, { trust })
    expect([description, synopsis]).toEqual([expected('description'), expected('synopsis')])
  })

  it.each(['dependent-sample', 'provider-ruby', 'standalone-fileaccess', 'standalone-sample'])(
    'packs the real manifest %s',
    async (name) => {
      const folder = createMemoryFolder({ 'manifest.json': read(`manifests/${name}.json`) })
      const { file } = await packUpload(folder, { signer, name: 'Sample', version: '1.0.0' })
      expect((await openUpload(file, { trust })).description.CoreletType).toBe(name.split('-')[0])
    },
  )

  it('refuses a manifest for the next protocol, whose provider a v3 client would not find', async () => {
    const folder = createMemoryFolder({ 'manifest.json': read('manifests/dependent-sample-v4.json') })
    await expect(packUpload(folder, { signer })).rejects.toThrow('uses.corelet: is required')
  })

  it.each([
    ['bad-changed-content', 'changed after it was signed'],
    ['bad-untrusted-signer', 'is not trusted'],
    ['bad-no-signature', 'is not signed'],
    ['bad-no-signing-time', 'no signing time'],
    ['bad-crc', 'does not match its CRC'],
    ['bad-truncated', 'cut short'],
  ])('rejects %s', async (name, reason) => {
    await expect(openBpkg(bundle(name), options())).rejects.toThrow(reason)
  })

  it("reads the original client's certificates", () => {
    const certificates = parseCertificates(read('certs/yahoo-combined.crt'))
    expect(certificates.map(({ validUntil }) => validUntil < new Date('2027-01-01'))).toEqual([
      true,
      true,
      true,
    ])
  })
})
