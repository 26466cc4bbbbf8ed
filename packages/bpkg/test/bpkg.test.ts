import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import {
  createMemoryFolder,
  createSource,
  FormatError,
  fromBase64,
  LimitError,
  readBytes,
  toSource,
  writeTar,
} from '@registry/bytes'
import { describe, expect, it, vi } from 'vitest'
import { serviceFiles, signer, stranger, trust, uploadOf } from '../../../tests/support/bpkg.js'
import { assertTypedFailures, mutatedBytes, mutatedJson, mutatedText } from '../../../tests/support/mutate.js'
import { scratch } from '../../../tests/support/scratch.js'
import {
  formatCertificate,
  formatSigner,
  generateSigner,
  openBpkg,
  openData,
  openDirectory,
  openUpload,
  packData,
  packDirectory,
  packUpload,
  parseCertificates,
  parseSigner,
  SignatureError,
} from '../src/index.js'
import { compress } from '../src/lzip/container.js'
import { unpackEntries } from '../src/node.js'
import { readCertificate } from '../src/signing/certificate.js'
import { signContent, verifyContent } from '../src/signing/signature.js'
import { writeSmime } from '../src/signing/smime.js'

const noise = (size) => createHash('shake256', { outputLength: size }).digest()
const tarOf = (files) =>
  readBytes(writeTar(files.map(([path, content]) => ({ path, content: toSource(content) }))))
const bundleOf = async (members) => compress(await tarOf(members))

/** A correctly signed directory bundle of any bytes. */
const signedTar = async (tar) =>
  bundleOf([
    ['contents.tar', tar],
    ['signature.mime', await signContent(tar, { signer })],
  ])

describe('signatures', () => {
  it.each(['sha1', 'sha256'])('keep the data, the signer and the time with %s', async (digest) => {
    const file = await packData('a\r\nb\n', {
      signer,
      digest,
      signedAt: new Date('2031-02-03T04:05:06.789Z'),
    })
    const { data, signature } = await openData(file, { trust: [stranger.certificate, ...trust] })
    expect(Buffer.from(data).toString()).toBe('a\r\nb\n')
    const signedAt = new Date('2031-02-03T04:05:06Z')
    expect(signature).toEqual({ digest, signedAt, issuer: 'Test publisher', certificate: signer.certificate })
  })

  it("are refused from a stranger, also under a trusted signer's name", async () => {
    const open = async (signer) => openBpkg(await packData('', { signer }), { trust })
    await expect(open(stranger)).rejects.toThrow('issued by "Stranger", is not trusted')
    await expect(open({ ...stranger, certificate: signer.certificate })).rejects.toThrow(
      'did not make this signature',
    )
    await expect(openBpkg(await packData('', { signer }), { trust: [] })).rejects.toThrow(SignatureError)
  })

  it('need a certificate that is valid now, whenever they were made', async () => {
    const file = await packData('', { signer })
    await expect(openBpkg(file, { trust, now: new Date('2061-01-01') })).rejects.toThrow('expired at 2060')
    await expect(openBpkg(file, { trust, now: new Date('2009-01-01') })).rejects.toThrow(
      'not valid until 2010',
    )
  })

  it('must match the content even if anyone is trusted', async () => {
    const signature = ['signature.mime', await signContent(Buffer.from('a'), { signer: stranger })]
    const open = async (data) =>
      openBpkg(await bundleOf([['contents.data', data], signature]), { trust: 'anyone' })
    expect((await open('a')).signature).toMatchObject({ issuer: 'Stranger', certificate: undefined })
    await expect(open('b')).rejects.toThrow('changed after it was signed')
  })

  it('cannot bear a time that the original client would misread', () =>
    expect(packData('', { signer, signedAt: new Date('2050-01-01') })).rejects.toThrow('from 2000 to 2049'))
})

describe('keys', () => {
  const pem = formatSigner(signer)

  it.each([
    ['as written', pem],
    ['with CRLF and a mark', Buffer.from(`\uFEFF${pem.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\uFEFF${pem}`, 'utf16le')],
    ['among other certificates', `Notes\n${formatCertificate(stranger.certificate)}${pem}`],
  ])('are read %s', async (_, file) => expect(await parseSigner(file)).toEqual(signer))

  it('are refused without their own certificate', async () => {
    await expect(parseSigner(pem, formatCertificate(stranger.certificate))).rejects.toThrow('does not belong')
    await expect(parseSigner(pem.split('-----BEGIN CERT')[0])).rejects.toThrow(
      'key file holds no whole PEM "CERTIFICATE"',
    )
    await expect(parseSigner(formatCertificate(signer.certificate))).rejects.toThrow('"PRIVATE KEY"')
  })

  it('keep any name', async () => {
    const { certificate } = await generateSigner({ name: 'Gezeiten 潮', bits: 1024 })
    expect(parseCertificates(formatCertificate(certificate))[0].name).toBe('Gezeiten 潮')
  })
})

describe('bundles', () => {
  it('are refused where the other kind is expected, or if they are of both or neither', async () => {
    await expect(openDirectory(await packData('', { signer }), { trust })).rejects.toThrow('holds data')
    await expect(openData(await uploadOf(), { trust })).rejects.toThrow('holds a directory')
    for (const names of [['contents.tar', 'contents.data'], ['./contents.data']]) {
      const file = await bundleOf(names.map((name) => [name, '']))
      await expect(openBpkg(file, { trust })).rejects.toThrow('must hold either')
    }
  })

  it('take members in any order, and the first of a name', async () => {
    const signature = ['signature.mime', await signContent(Buffer.from('a'), { signer })]
    const file = await bundleOf([signature, ['extra', ''], ['contents.data', 'a'], ['contents.data', 'b']])
    expect([...(await openData(file, { trust })).data]).toEqual([97])
  })

  it('are refused past a limit', async () => {
    const file = await packDirectory(createMemoryFolder({ a: new Uint8Array(50_000), b: '', c: '' }), {
      signer,
    })
    for (const limits of [{ unpackedBytes: 50_000 }, { unpackedBytes: 10 }, { entries: 2 }]) {
      await expect(openBpkg(file, { trust, limits })).rejects.toThrow(LimitError)
    }
  })

  it('take turns when together they would unpack to more than the budget', async () => {
    // It claims 200 MiB, and turns out to be damaged as soon as it is decoded.
    const file = Buffer.from(await compress(noise(30_000)))
    file.writeBigUInt64LE(200n << 20n, file.length - 16)
    let [reading, most] = [0, 0]
    const watched = createSource(file.length, async function* (start, end) {
      if (end - start > 1000) {
        most = Math.max(most, ++reading)
        await new Promise((resolve) => setTimeout(resolve, 5))
        reading--
      }
      yield file.subarray(start, end)
    })
    const six = await Promise.allSettled(Array.from({ length: 6 }, () => openBpkg(watched, { trust })))
    expect(six.map(({ reason }) => reason.name)).toEqual(Array(6).fill('FormatError'))
    expect(most).toBe(1)
  })

  it('are opened from bytes in every form', async () => {
    const file = await packData('text', { signer })
    for (const form of [Buffer.from(file), Uint8Array.from(file).buffer, new Blob([file])])
      expect((await openData(form, { trust })).data).toHaveLength(4)
  })

  it('never have a size on which the original client fails', async () => {
    const sizeOf = async (size) => (await packData(noise(size), { signer })).length
    const start = 63_000 + 65_540 - (await sizeOf(63_000)) - 40
    const sizes = []
    for (let size = start; size < start + 80; size += 6) sizes.push(await sizeOf(size))
    // Less the header and the trailer of version 1, plus the trailer that the client expects.
    const rests = sizes.map((size) => size - 26 + 12 - 65_536)
    expect([Math.min(...rests) < 1, Math.max(...rests) > 12]).toEqual([true, true])
    expect(rests.filter((rest) => rest >= 1 && rest <= 12)).toEqual([])
  })

  it('let other work run all the while that they are packed and opened', async () => {
    // By this clock each step takes a second, whatever the machine.
    let [clock, turns] = [performance.now(), 0]
    const now = vi.spyOn(performance, 'now').mockImplementation(() => (clock += 1000))
    let timer = setImmediate(function count() {
      turns++
      timer = setImmediate(count)
    })
    const file = await packData(new Uint8Array(2 << 20), { signer })
    const whilePacking = turns
    await openData(file, { trust })
    clearImmediate(timer)
    now.mockRestore()
    // At least one for every 32 KiB.
    expect(Math.min(whilePacking, turns - whilePacking)).toBeGreaterThan(64)
  })
})

describe('unpacking', () => {
  it.each(['../out', 'a/../../out', '/etc/out', 'C:out', '..\\out', '.. /out'])(
    'refuses %s',
    async (path) => {
      const file = await signedTar(await tarOf([[path, 'text']]))
      await expect(openBpkg(file, { trust })).rejects.toThrow("leaves the bundle's folder")
      const folder = scratch()
      await expect(unpackEntries([{ path, content: toSource('') }], join(folder, 'a/b'))).rejects.toThrow(
        'leaves',
      )
      expect(readdirSync(folder)).toEqual([])
    },
  )

  it('refuses two files at one path', async () => {
    const file = await signedTar(
      await tarOf([
        ['a', '1'],
        ['./a', '2'],
      ]),
    )
    await expect(openBpkg(file, { trust })).rejects.toThrow('used twice')
  })

  it('writes files, empty folders and modes', async () => {
    const entries = [{ path: 'bin/run', content: toSource('#!'), executable: true }, { path: 'empty' }]
    const target = scratch()
    const file = await packDirectory({ file: async () => undefined, list: async () => entries }, { signer })
    await unpackEntries((await openDirectory(file, { trust })).entries, target)
    expect(readFileSync(join(target, 'bin/run'), 'utf8')).toBe('#!')
    expect(statSync(join(target, 'bin/run')).mode & 0o100).toBe(0o100)
    expect(existsSync(join(target, 'empty'))).toBe(true)
    await expect(unpackEntries(entries, target)).rejects.toThrow('is not empty')
  })

  it('leaves nothing behind when it fails', async () => {
    const folder = scratch()
    const entries = ['a', 'a/b'].map((path) => ({ path, content: toSource('') }))
    await expect(unpackEntries(entries, join(folder, 'out'))).rejects.toThrow('EEXIST')
    expect(readdirSync(folder)).toEqual([])
  })
})

describe('uploads', () => {
  it('describe the service by its manifest', async () => {
    const upload = await openUpload(await uploadOf({ manifest: { permissions: ['b', 'a', 'b'] } }), { trust })
    expect(upload.description).toMatchObject({
      name: 'Tides',
      version: { major: 1, minor: 0, micro: 0 },
      CoreletType: 'standalone',
      CoreletAPIVersion: 4,
    })
    expect(upload.synopsis.permissions).toEqual(['a', 'b'])
    expect(upload.entries.map(({ path }) => path)).toEqual(['lib', 'lib/tides.so', 'manifest.json'])
  })

  it('read a manifest as editors save it', async () => {
    const text = `\uFEFF// Saved by hand\r\n${serviceFiles()['manifest.json']}`
    const file = await uploadOf({ files: { 'manifest.json': Buffer.from(text, 'utf16le') } })
    const { entries, manifest } = await openUpload(file, { trust })
    expect(manifest.type).toBe('standalone')
    // The original client reads nothing but plain UTF-8, and no trailing comma.
    expect(JSON.parse(Buffer.from(await readBytes(entries.at(-1).content)).toString())).toEqual(manifest)
  })

  it.each([
    [{ name: undefined }, 'name: is required'],
    [{ name: 'a/b' }, 'name: may hold only'],
    [{ version: '1.0' }, 'version: must be three numbers'],
    [{ manifest: { strings: {} } }, 'strings: must include "en"'],
    [{ manifest: { type: 'dependent' } }, 'uses: is required'],
  ])('are not made of %j', (options, message) => expect(uploadOf(options)).rejects.toThrow(message))

  it('report every fault of a folder at once', async () => {
    const manifest = { type: 'dependent', strings: {}, permissions: 'all' }
    const { faults } = await uploadOf({ manifest, version: '1' }).catch((error) => error)
    expect(faults).toEqual(
      ['strings', 'permissions', 'uses', 'version'].map((field) => expect.stringContaining(`: ${field}: `)),
    )
  })

  it('leave out files that hold secrets', async () => {
    const folder = createMemoryFolder(serviceFiles({}, { '.env': 'TOKEN=1' }))
    const { file, warnings } = await packUpload(folder, { signer, name: 'Tides', version: '1.0.0' })
    expect(warnings).toEqual([expect.stringContaining('".env" was left out')])
    expect((await openUpload(file, { trust })).entries.map(({ path }) => path)).not.toContain('.env')
  })

  it.each(['synopsis.bpkg', 'corelet.bpkg'])('need a trusted %s', async (name) => {
    const filesOf = async (file) =>
      Object.fromEntries(
        (await openDirectory(file, { trust: 'anyone' })).entries.map((e) => [e.path, e.content]),
      )
    const [ours, theirs] = [
      await filesOf(await uploadOf()),
      await filesOf(await uploadOf({ signer: stranger })),
    ]
    const open = async (files) =>
      openUpload(await packDirectory(createMemoryFolder(files), { signer }), { trust })
    await expect(open({ ...ours, [name]: theirs[name] })).rejects.toThrow(`${name}: The bundle's certificate`)
    delete ours[name]
    await expect(open(ours)).rejects.toThrow(`has no ${name}`)
  })
})

it.each([
  ['file', () => openBpkg(undefined, { trust })],
  ['options', () => openBpkg('')],
  ['options.trust', () => openUpload('', { trust: formatCertificate(signer.certificate) })],
  ['options.now', () => openData('', { trust, now: 0 })],
  ['data', () => packData({}, { signer })],
  ['options.signer', () => packData('', {})],
  ['options.digest', () => packData('', { signer, digest: 'md5' })],
  ['folder', () => packDirectory('./tides', { signer })],
  ['options.version', () => packUpload(createMemoryFolder({}), { signer, version: 1.2 })],
  ['file', async () => parseCertificates(null)],
  ['key', () => parseSigner(7)],
  ['options.bits', () => generateSigner({ bits: '2048' })],
  ['entries', () => unpackEntries({}, 'out')],
])('a wrong argument is named: %s', (name, call) =>
  expect(call()).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringMatching(`^${name} must`),
  }),
)

describe('mutated input gives a result or a typed error', () => {
  const survives = (inputs, read) => assertTypedFailures(inputs, read, [FormatError])
  const data = Buffer.from('data')

  it('as a signature', async () => {
    const message = await signContent(data, { signer })
    const verify = (text) => verifyContent(data, Buffer.from(text), { trust })
    await survives(mutatedText(message), verify)
    await survives(mutatedBytes(fromBase64(message.split('\n\n')[1])).map(writeSmime), verify)
  })

  it('as a key or a certificate', async () => {
    await survives(mutatedText(formatSigner(signer)), parseSigner)
    await survives(mutatedBytes(signer.certificate.der), readCertificate)
  })

  it('as either tar', async () => {
    const tar = await tarOf([['a/b', 'text']])
    await survives(mutatedBytes(tar), async (bytes) => openBpkg(await compress(bytes), { trust }))
    await survives(mutatedBytes(tar), async (bytes) => openBpkg(await signedTar(bytes), { trust }))
  })

  it('as a manifest', () =>
    survives(mutatedJson(JSON.parse(serviceFiles()['manifest.json'])), (manifest) =>
      packUpload(createMemoryFolder({ 'manifest.json': JSON.stringify(manifest ?? null) }), {
        signer,
        name: 'A',
        version: '1.0.0',
      }),
    ))
})
