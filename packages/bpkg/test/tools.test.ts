import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createMemoryFolder } from '@registry/bytes'
import { describe, expect, it } from 'vitest'
import { serviceFiles, signer, stranger, trust } from '../../../tests/support/bpkg.js'
import { cli } from '../../../tests/support/cli.js'
import { scratch } from '../../../tests/support/scratch.js'
import {
  formatCertificate,
  formatSigner,
  openBpkg,
  openData,
  packData,
  packDirectory,
  parseCertificates,
  parseSigner,
} from '../src/index.js'

function workshop(files = {}) {
  const keys = { 'signer.pem': formatSigner(signer), 'signer.crt': formatCertificate(signer.certificate) }
  const cwd = scratch({ ...keys, ...files })
  return {
    cwd,
    read: (path) => readFileSync(join(cwd, path)),
    sh: (script) => execFileSync('bash', ['-eo', 'pipefail', '-c', script], { cwd, stdio: 'pipe' }),
    registry: (line) => cli(line.split(' '), { cwd }),
  }
}

const verify = (content, certificate = 'signer.crt') =>
  `openssl smime -verify -binary -in signature.mime -content ${content} -certfile ${certificate} -CAfile ${certificate}`

describe('xz, lzip, tar and openssl', () => {
  it.each(['sha1', 'sha256'])('open and verify our bundles signed with %s', async (digest) => {
    const long = `${'long/'.repeat(30)}näme`
    const { sh, cwd } = workshop({
      'data.bpkg': await packData('a\r\nb\n', { signer, digest }),
      'folder.bpkg': await packDirectory(createMemoryFolder({ [long]: 'text' }), { signer, digest }),
    })
    expect(String(sh(`xz -dc --format=lzip data.bpkg | tar -x; ${verify('contents.data')}`))).toBe('a\r\nb\n')
    expect(String(sh(`lzip -dc folder.bpkg | tar -x; ${verify('contents.tar')} | tar -xO`))).toBe('text')
    writeFileSync(join(cwd, 'contents.tar'), 'other')
    expect(() => sh(verify('contents.tar'))).toThrow('Verification failure')
  })

  const sign = 'openssl smime -sign -binary -signer signer.pem'

  it.each([
    ['multipart/signed', `${sign} -in contents.data`],
    [
      'SHA-1 and CRLF',
      `printf 'Content-Type: application/pkcs7-mime\\r\\n\\r\\n'; ${sign} -md sha1 -in contents.data -outform DER | base64 | sed 's/$/\\r/'`,
    ],
  ])('make bundles that we read: %s', async (_, signing) => {
    const { sh } = workshop({ 'contents.data': 'a\n\nb' })
    const file = sh(`(${signing}) > signature.mime; tar -c signature.mime contents.data | lzip`)
    expect(Buffer.from((await openData(file, { trust })).data).toString()).toBe('a\n\nb')
  })

  it('make a bundle with a link, which we refuse', async () => {
    const { sh } = workshop()
    const file = sh(`mkdir d; ln -s .. d/up; tar -C d -cf contents.tar .
      ${sign} -in contents.tar > signature.mime; tar -c contents.tar signature.mime | lzip`)
    await expect(openBpkg(file, { trust })).rejects.toThrow('"./up" is a link')
  })

  it('make keys that we sign with, or refuse with the reason', async () => {
    const { sh, read } = workshop()
    sh(`openssl req -x509 -newkey rsa:2048 -nodes -keyout key -out crt -subj /O=Example/CN=made
      openssl rsa -in key -traditional -out old; openssl pkey -in key -aes128 -passout pass:word -out locked
      openssl genpkey -algorithm ed25519 -out curve`)
    for (const name of ['key', 'old']) {
      const made = await parseSigner(read(name), read('crt'))
      const { signature } = await openBpkg(await packData('', { signer: made }), {
        trust: [made.certificate],
      })
      expect(signature.certificate.name).toBe('made')
    }
    await expect(parseSigner(read('locked'), read('crt'))).rejects.toThrow('unencrypted')
    await expect(parseSigner(read('curve'), read('crt'))).rejects.toThrow('not an RSA key')
  })

  it('make DER files that we read, and containers that we name', async () => {
    const { sh, read } = workshop()
    sh(`openssl x509 -in signer.crt -outform DER -out crt
      openssl pkcs8 -topk8 -nocrypt -in signer.pem -outform DER -out key
      openssl rsa -in signer.pem -traditional -outform DER -out old
      openssl pkcs12 -export -in signer.pem -passout pass: -out p12
      openssl crl2pkcs7 -nocrl -certfile signer.crt -outform DER -out p7b`)
    expect(parseCertificates(read('crt'))).toEqual(trust)
    for (const key of ['key', 'old']) expect(await parseSigner(read(key), read('crt'))).toEqual(signer)
    expect(() => parseCertificates(read('p12'), 'my.p12')).toThrow('my.p12 is a PKCS#12 file')
    await expect(parseSigner(read('p12'))).rejects.toThrow('is a PKCS#12 file')
    expect(() => parseCertificates(read('p7b'))).toThrow('is a PKCS#7 file')
  })
})

describe('the command line', () => {
  const service = Object.fromEntries(
    Object.entries(serviceFiles()).map(([path, text]) => [`tides/${path}`, text]),
  )

  it('makes a key and a certificate, and never overwrites them', async () => {
    const { registry, sh, read, cwd } = workshop()
    expect((await registry('keygen bpkg --out keys/new.pem --name Harbour')).code).toBe(0)
    expect(statSync(join(cwd, 'keys/new.pem')).mode & 0o777).toBe(0o600)
    expect(String(sh('openssl verify -check_ss_sig -CAfile keys/new.crt keys/new.crt'))).toContain('OK')
    expect(String(read('keys/new.crt'))).not.toContain('PRIVATE')
    expect(await registry('keygen bpkg --out keys/new.key')).toMatchObject({
      code: 1,
      stderr: 'error: keys/new.crt: file already exists\n',
    })
    expect((await parseSigner(read('keys/new.pem'), read('keys/new.crt'))).certificate.name).toBe('Harbour')
  })

  it('packs, inspects and unpacks an upload', async () => {
    const { registry, cwd } = workshop({ ...service, 'other.crt': formatCertificate(stranger.certificate) })
    const packed = await registry(
      'pack bpkg tides --name Tides --version 1.2.3 --key signer.pem --out a.bpkg',
    )
    expect(packed).toMatchObject({ code: 0, stderr: '' })
    const { stdout } = await registry('inspect a.bpkg --trust signer.crt --unpack out --json')
    expect(JSON.parse(stdout)).toMatchObject({
      format: 'bpkg',
      kind: 'upload',
      version: '1.2.3',
      signature: 'valid',
    })
    expect(readdirSync(join(cwd, 'out'))).toEqual([
      'corelet.bpkg',
      'description.json',
      'strings.json',
      'synopsis.bpkg',
    ])
    const refused = await registry('inspect a.bpkg --trust other.crt')
    expect(refused).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('is not trusted') })
  })

  it('packs a plain folder or a file, and says when a signer was not checked', async () => {
    const { registry, read } = workshop(service)
    expect((await registry('pack bpkg tides --key signer.pem --out a.bpkg')).stderr).toContain(
      'give --name and --version',
    )
    const unchecked = await registry('inspect a.bpkg')
    expect(unchecked.stdout).toMatch(/kind +directory\nsignature +not checked/)
    expect(unchecked.stderr).toContain('give --trust')
    await registry('pack bpkg tides/manifest.json --key signer.pem --digest sha1 --out b.bpkg')
    expect((await registry('inspect b.bpkg --trust signer.crt --unpack data')).stdout).toMatch(/digest +sha1/)
    expect(read('data')).toEqual(read('tides/manifest.json'))
  })
})
