import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatSigner, openUpload } from '@registry/bpkg'
import { readBytes, toSource, writeTar } from '@registry/bytes'
import { formatKey, generateKey } from '@registry/s9pk'
import { describe, expect, it } from 'vitest'
import { signer, trust } from '../support/bpkg.js'
import { workspace } from '../support/cli.js'
import { root } from '../support/process.js'

/** The first block of a language on a protocol's page that has a word. */
function documented(protocol: string, language: string, word: string) {
  const page = readFileSync(join(root, `docs/protocols/${protocol}.md`), 'utf8')
  return page
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.split('```')[0])
    .find((block) => block.includes(word))
}

const tags = JSON.stringify([{ RepoTags: ['start9/tides/main:1.0.0'] }])
const S9PK = {
  'manifest.yaml': documented('start9', 'yaml', 'wrapper-repo'),
  'LICENSE.md': 'MIT',
  'INSTRUCTIONS.md': 'Start it.',
  'icon.png': 'icon',
  'docker-images/x86_64.tar': await readBytes(writeTar([{ path: 'manifest.json', content: toSource(tags) }])),
  'key.pem': formatKey(generateKey()),
}
const SERVICE = {
  'manifest.json': documented('browserplus', 'json', 'CoreletLibrary'),
  'tides.dylib': 'code',
  'key.pem': formatSigner(signer),
}
const PACK_S9PK = 'pack s9pk . --key key.pem --out tides.s9pk'
const PACK_SERVICE = 'pack bpkg . --name Tides --version 1.0.0 --key key.pem --out tides.bpkg'

describe('pack', () => {
  it.each([
    [PACK_S9PK, S9PK],
    [
      'pack mpk . --out a.mpk',
      { 'package.json': documented('mpm', 'json', 'installation'), 'torches.jar': 'mod' },
    ],
  ])('takes the documented manifest: %s', async (line, files) => {
    expect(await workspace(files).run(line)).toMatchObject({ code: 0, stderr: '' })
  })

  it('leaves out the key, .git and its own output, and names other hidden files', async () => {
    const { run } = workspace({ ...SERVICE, '.git/config': 'url', '.env': 'A=1', '.notes': 'mine' })
    await run(PACK_SERVICE)
    expect((await run(PACK_SERVICE)).stderr).toBe(
      'warning: key.pem is the signing key, and is not packed\n' +
        'warning: These are packed too, and will be public: .notes\n' +
        'warning: ".env" was left out, because such files often hold secrets\n',
    )
    const { entries } = await openUpload(readFileSync('tides.bpkg'), { trust })
    expect(entries.map(({ path }) => path)).toEqual(['.notes', 'manifest.json', 'tides.dylib'])
  })

  it('names the files of a bundle that are no jar or document', async () => {
    const { run } = workspace({
      'erm.json': '{ "groupId": "com.example", "name": "demo", "version": "1.0", "partitions": [] }',
      'metadata.json': '{ "name": "Demo", "developers": [], "tags": [] }',
      'gradle.properties': 'password=1',
    })
    expect((await run('pack bundle . --out a.bundle')).stderr).toContain('will be public: gradle.properties')
  })

  it('does not write over its key', async () => {
    const { run } = workspace(S9PK)
    expect(await run('pack s9pk . --key key.pem --out ./key.pem')).toMatchObject({
      code: 1,
      stderr: 'error: --out would replace key.pem, which the package is made from\n',
    })
    expect(String(readFileSync('key.pem'))).toBe(S9PK['key.pem'])
  })

  it("points out slips in a service's manifest, and signs it as strict JSON", async () => {
    const text = SERVICE['manifest.json']
      .replace('tides.dylib', 'lost.so')
      .replace(/\n}/, ', "permission": [],}')
    const { run } = workspace({ ...SERVICE, 'manifest.json': text })
    const { stderr } = await run(PACK_SERVICE)
    expect(stderr).toContain('the unknown key permission has no effect')
    expect(stderr).toContain('lacks the CoreletLibrary lost.so')
    const { entries } = await openUpload(readFileSync('tides.bpkg'), { trust })
    const { content } = entries.find(({ path }) => path === 'manifest.json')
    expect(await new Response(content.stream()).json()).toMatchObject({ CoreletLibrary: 'lost.so' })
  })

  it.each([
    ['\n', 'manifest.yaml is empty'],
    [S9PK['manifest.yaml'].replace('title: ', 'title:\u00A0'), 'line 2 has a no-break space'],
    [S9PK['manifest.yaml'].replace("'1.0.0'", '1.10'), 'version: must be text: put it in quotes'],
    ['id: tides\ntitle: \0', 'has a NUL character at line 2'],
  ])('names what is wrong with manifest %#', async (text, message) => {
    expect((await workspace({ ...S9PK, 'manifest.yaml': text }).run(PACK_S9PK)).stderr).toContain(message)
  })
})

it('says where the protocols are when --url lacks the mount path, and where a token goes', async () => {
  const { env, run, serve } = workspace({ 'a.txt': 'payload' })
  const { url } = await serve()
  const lines = [
    'search pok a',
    'download pok a.b',
    'resolve start9 a',
    'search extframework',
    'search mpm',
    'search browserplus',
  ]
  for (const line of lines) {
    expect(await run(`${line} --url ${url}`), line).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^error: There is no route .* This registry serves \/start9\//),
    })
  }
  env.REGISTRY_TOKEN = ''
  const { stderr } = await run('publish pok a.txt --as A.B@1.0.0')
  expect(stderr).toBe('error: A token is needed for "publish"; put one in REGISTRY_TOKEN\n')
})

it('explains a POK version that was lost by being a number', async () => {
  const { run } = workspace({
    'old/meta.json': '{"packages": [{"name": "a", "author": "b", "versions": ["1", 1.10]}]}',
    'old/a/1/file': 'one',
    'old/a/1.10/file': 'two',
  })
  const { stdout, stderr } = await run('import pok old')
  expect(stdout).toBe('imported  b.a  1\n')
  expect(stderr).toContain('put the version in quotes')
})
