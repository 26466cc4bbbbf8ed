import { execFileSync } from 'node:child_process'
import { lstatSync, readFileSync, symlinkSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { formatCertificate } from '@registry/bpkg'
import { describe, expect, it } from 'vitest'
import { signer, uploadOf } from '../support/bpkg.js'
import { dependentOn } from '../support/browserplus.js'
import { cli, fault, workspace } from '../support/cli.js'
import { bundleOf } from '../support/extframework.js'
import { mpkOf } from '../support/mpm.js'
import { s9pkOf } from '../support/start9.js'
import * as startos from '../support/startos.js'

/** Each protocol with a package of its own, and how `publish` is told what that is. */
const PACKAGES = [
  ['start9', 'tides', 'a.s9pk'],
  ['startos', 'tides', 'os.s9pk', '1.0.0:0'],
  ['pok', 'ada.tides', 'a.txt --as Ada.Tides@1.0.0'],
  ['extframework', 'com.example:tides', 'a.bundle'],
  ['mpm', 'torches', 'a.mpk'],
  ['browserplus', 'Tides', 'a.bpkg'],
]

const FILES = {
  'a.s9pk': await s9pkOf(),
  'os.s9pk': await startos.s9pkOf(),
  'a.txt': 'payload',
  'a.bundle': bundleOf({ name: 'tides', version: '1.0.0' }),
  'a.mpk': await mpkOf(),
  'a.bpkg': await uploadOf({ manifest: dependentOn('Host') }),
  'signer.crt': formatCertificate(signer.certificate),
}

async function served(files = {}) {
  const space = workspace({ ...FILES, ...files })
  return { ...space, server: await space.serve('--trust', 'signer.crt') }
}

it.each(PACKAGES)(
  '%s: a package is published by its format, described, yanked and deleted',
  async (protocol, name, file, version = '1.0.0') => {
    const { env, run, json } = await served()
    const [release, target] = [{ name, version }, `${protocol} ${name}@${version}`]
    const download = `download ${target} --out copy${protocol === 'browserplus' ? ' --trust signer.crt' : ''}`
    expect(await json(`publish ${file}`)).toMatchObject({ ...release, created: true })
    expect(await json(`info ${protocol} ${name}`)).toMatchObject({ ...release, versions: [release] })

    await json(`yank ${target}`)
    expect((await run(`publish ${file}`)).stderr).toMatch(/^warning: .*yanked/m)
    for (const command of ['resolve', 'info'])
      expect(await run(`${command} ${target}`)).toMatchObject(fault('yanked'))

    expect(await run(`delete ${target}`)).toMatchObject(fault('cannot be undone. Give --yes'))
    env.REGISTRY_TOKEN = (await json('token create --action read,publish,yank,admin')).token
    expect(await run(`delete ${target} --yes`)).toMatchObject(fault('does not allow "delete"'))
    await json(download)
    env.REGISTRY_TOKEN = (await json('token create --action delete')).token
    expect(await json(`delete ${target} --yes`)).toEqual({ ...release, deleted: true })
    expect(await run(download)).toMatchObject({ code: 1 })
  },
)

describe('publish', () => {
  it('takes several files of several formats, and goes on past a bad one', async () => {
    const { run } = await served()
    const { code, stdout, stderr } = await run('publish a.bundle a.txt lost.mpk a.mpk')
    expect([code, stdout]).toEqual([
      1,
      'Published com.example:tides 1.0.0\nPublished torches 1.0.0 (1.8.9/Universal/Universal)\n',
    ])
    expect(stderr).toBe(
      'error: a.txt is of an unknown format; to publish it with POK, give --as Author.Name@VERSION\n' +
        'error: lost.mpk: no such file or directory\n',
    )
  })

  it('gives a list for several files under --json', async () => {
    const { json } = await served({ 'b.mpk': await mpkOf({ version: '2.0.0' }) })
    expect(await json('publish mpm a.mpk b.mpk a.mpk')).toMatchObject([
      { name: 'torches', version: '1.0.0', created: true },
      { name: 'torches', version: '2.0.0', created: true },
      { name: 'torches', version: '1.0.0', created: false },
    ])
  })

  it.each([
    ['publish pok a.txt', '--as Author.Name@1.0.0'],
    ['publish a.txt a.mpk --as A.B@1', 'give one file'],
    ['publish strat9 a.s9pk', 'strat9 is neither a file nor one of start9'],
    ['publish .', 'is a folder'],
  ])('refuses "%s"', async (line, message) => {
    expect(await (await served()).run(line)).toMatchObject({ ...fault(message), stdout: '' })
  })

  it('shows a progress bar on a terminal', async () => {
    const { env } = await served()
    expect((await cli(['publish', 'a.mpk'], { env, isTTY: true })).stderr).toMatch(
      /Uploading a.mpk \[.+\] \d+%/,
    )
  })
})

it('info gives the version that a range picks, what it needs and every version', async () => {
  const dependencies = { moon: { version: '*', requirement: { type: 'required' } } }
  const { run, json } = await served({
    'b.s9pk': await s9pkOf({ version: '2.0.0', dependencies }),
    'moon.s9pk': await s9pkOf({ id: 'moon', version: '0.3.0' }),
  })
  await json('publish a.s9pk b.s9pk')
  expect(await run('info start9 tides@2.0.0')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: There is no plan.*moon/),
  })
  await json('publish moon.s9pk')
  expect((await run('info start9 tides')).stdout.replace(/ +\d{4}-\d\d-\d\d/g, '').split('\n')).toEqual([
    'name      tides',
    'version   2.0.0',
    'title     Tides',
    'summary   Tide tables',
    'needs     moon 0.3.0',
    'versions  2.0.0',
    '          1.0.0',
    '',
  ])
  expect(await json('info start9 tides@<2')).toMatchObject({ version: '1.0.0', needs: [] })
  expect(await run('info start9 tides@3.0.0')).toMatchObject(fault('tides'))
  expect(await run('info start9 sun')).toMatchObject(fault('sun'))
})

it('--url comes before REGISTRY_URL, which may end in a slash', async () => {
  const { env, run, json, server } = await served()
  env.REGISTRY_URL = `${server.url}/`
  await json('publish a.mpk')
  env.REGISTRY_URL = 'registry.example'
  expect(await run('search mpm')).toMatchObject(fault('REGISTRY_URL must start with http'))
  expect(await json(`search mpm --url ${server.url}/mpm`)).toHaveLength(1)
})

it.skipIf(process.platform === 'win32')(
  'download --out writes through a link, and into a named pipe',
  async () => {
    const { json } = await served({ target: 'earlier' })
    await json('publish a.txt --as Ada.Tides@1.0.0')
    symlinkSync('target', 'link')
    execFileSync('mkfifo', ['pipe'])
    await json('download pok ada.tides --out link')
    const [piped] = await Promise.all([readFile('pipe', 'utf8'), json('download pok ada.tides --out pipe')])
    expect([readFileSync('target', 'utf8'), piped]).toEqual(['payload', 'payload'])
    expect([lstatSync('link').isSymbolicLink(), lstatSync('pipe').isFIFO()]).toEqual([true, true])
  },
)

it.each([
  ['search tides', 'Expected a protocol in place of "tides": start9, startos, pok'],
  ['category list pok', '"pok": start9, startos'],
  ['pack .', 'Expected a format in place of ".": s9pk'],
])('"%s" names the choices', async (line, message) => {
  expect(await cli(line.split(' '))).toMatchObject(fault(message))
})

it.each(['help search mpm', 'search help mpm', 'search mpm --help'])(
  '"%s" lists the options of the protocol',
  async (line) => {
    expect(await cli(line.split(' '))).toMatchObject({ code: 0, stdout: expect.stringContaining('--arch') })
  },
)
