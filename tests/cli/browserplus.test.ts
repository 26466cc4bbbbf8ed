import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatCertificate, formatSigner, openUpload, parseCertificates } from '@registry/bpkg'
import { browserplusProtocol, createBrowserPlusClient } from '@registry/browserplus'
import { readBytes, toSource } from '@registry/bytes'
import { createMemoryStore } from '@registry/core'
import { addSamples } from 'example-samples'
import { expect, test } from 'vitest'
import { signer, stranger, trust, uploadOf } from '../support/bpkg.js'
import { dependentOn, directoryOf } from '../support/browserplus.js'
import { fault, workspace } from '../support/cli.js'
import { connect } from '../support/connect.js'
import { scratch } from '../support/scratch.js'

const TRUST = ['--trust', 'signer.crt']

/** A workspace that has the test signer too. `serve` gives the protocol's base. */
function signedWorkspace(files) {
  const space = workspace({
    'signer.crt': formatCertificate(signer.certificate),
    'signer.key': formatSigner(signer),
    ...files,
  })
  return { ...space, serve: async (...args) => `${(await space.serve(...args)).url}/browserplus` }
}

test('services are published, found, yanked and downloaded', async () => {
  const upload = await uploadOf({ manifest: dependentOn('Host') })
  const { cwd, run, json, serve } = signedWorkspace({ 'tides.bpkg': upload })
  const at = ['--url', await serve(...TRUST)]
  const tides = { name: 'Tides', version: '1.0.0' }

  expect(await json('publish browserplus tides.bpkg', ...at)).toEqual({ ...tides, created: true })
  expect(await json('search browserplus TABLES', ...at)).toEqual([
    { ...tides, title: 'Tides (ind)', summary: 'Tide tables.' },
  ])
  expect(await run('download browserplus Tides', ...at)).toMatchObject(fault('--trust'))
  await json('yank browserplus Tides@1.0.0', ...at)
  expect(await run('download browserplus Tides@1', ...at, ...TRUST)).toMatchObject(
    fault('There is no Tides 1: no server lists it'),
  )
  const { file } = await json('download browserplus Tides@1.0.0', ...at, ...TRUST)
  const { packageFile } = await openUpload(upload, { trust })
  expect(new Uint8Array(readFileSync(join(cwd, file)))).toEqual(new Uint8Array(await readBytes(packageFile)))
})

test('imports are checked, and a plan draws on a secondary', async () => {
  const { run, json, serve } = signedWorkspace({
    'in/host.bpkg': await uploadOf({ name: 'Host', version: '4.2.0' }),
    'in/forged.bpkg': await uploadOf({ signer: stranger }),
    'tides.bpkg': await uploadOf({ manifest: dependentOn('Host', { version: '4' }) }),
  })
  expect(await run('import browserplus in --data mirror --platform win32', ...TRUST)).toMatchObject({
    ...fault('forged.bpkg: .* not trusted'),
    stdout: expect.stringMatching(/imported +Host +4.2.0/),
  })
  const [url, mirror] = await Promise.all([serve(...TRUST), serve('--data', 'mirror', '--role', 'secondary')])
  await json('publish browserplus tides.bpkg --url', url)
  expect(await run('publish browserplus tides.bpkg --url', mirror)).toMatchObject(
    fault('Start it with --trust'),
  )
  expect((await fetch(`${mirror}/usage`)).status).toBe(404)
  expect(
    await json('resolve browserplus Tides@1>=1.0 --platform win32 --url', url, '--secondary', mirror),
  ).toMatchObject([
    { name: 'Host', version: '4.2.0', server: mirror },
    { name: 'Tides', version: '1.0.0', server: url },
  ])
})

test('permissions and platform updates are published', async () => {
  const { run, json, serve } = signedWorkspace({
    'permissions.json': '{ "blacklist": [["Tides", "1"]] } // until it is mended',
    'misspelt.json': '{ "blackList": [] }',
    'update.bpkg': await directoryOf(),
  })
  const url = await serve(...TRUST)
  const client = createBrowserPlusClient({ baseUrl: url, trust, platform: 'win32' })

  expect(
    await run('browserplus publish-permissions misspelt.json --key signer.key --url', url),
  ).toMatchObject(fault('blackList'))
  await json('browserplus publish-permissions permissions.json --key signer.key --url', url)
  expect(await client.permissions()).toMatchObject({ blacklist: [['Tides', '1']], platformBlacklist: [] })
  await json('browserplus publish-update update.bpkg 2.9.9 --platform win32 --url', url)
  expect(await client.downloadUpdate()).toMatchObject({
    version: '2.9.9',
    entries: [{ path: 'installer.txt' }],
  })
  await json('browserplus withdraw-update --platform win32 --url', url)
  await expect(client.latestUpdate()).rejects.toMatchObject({ code: 'not_found' })
})

test('the samples verify with the saved certificate, which the server does not trust', async () => {
  const [store, protocol] = [createMemoryStore(), browserplusProtocol()]
  const certificateFile = join(scratch(), 'samples.crt')
  // A second start must leave the certificate of the first.
  for (let start = 0; start < 2; start++) await addSamples(store, [protocol], { certificateFile })
  const client = createBrowserPlusClient({
    ...connect(protocol.createHandler({ store, authorize: () => true })),
    trust: parseCertificates(readFileSync(certificateFile)),
  })
  const [host, clock] = await client.plan([{ name: 'TideClock' }])
  expect((await client.download(host)).manifest.type).toBe('provider')
  expect((await client.prompt(clock, 'de')).permissions).toEqual(['Eine Glocke läuten'])
  const { file } = await client.downloadUpdate()
  await expect(client.publishUpdate(toSource(file), '3.0.0', 'osx')).rejects.toMatchObject({
    code: 'forbidden',
  })
})
