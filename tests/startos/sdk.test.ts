import { createPublicKey } from 'node:crypto'
import { join } from 'node:path'
import { ed25519ph } from '@noble/curves/ed25519.js'
import { openS9pkV2 } from '@registry/s9pk'
import { expect, it } from 'vitest'
import { workspace } from '../support/cli.js'
import { bytesOf } from '../support/connect.js'
import { root, start } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { forArch, s9pkOf } from '../support/startos.js'
import { auth, bytesOfCommitment, openWithSdk, sdkCaller, sdkPath, startFileHost } from './support.js'

const FIELDS = {
  marketingUrl: 'https://example.com/',
  satisfies: ['0.9:0'],
  dependencies: { sea: { optional: false, description: { en_US: 'For water' } }, moon: { optional: true } },
}
const FILES = { 'dependencies/sea/metadata.json': '{"title":"Sea"}', 'dependencies/sea/icon.png': 'waves' }
const GPU = { class: 'display', description: 'A GPU', product: '(?i)navi', driver: 'amdgpu' }

/** A key for the SDK's signer. The SDK cannot sign a commitment, so the key's seed is kept for that. */
async function publisherOf(fill: number) {
  const seed = Buffer.alloc(32, fill)
  const der = Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), seed])
  const privateKey = await crypto.subtle.importKey('pkcs8', der, 'Ed25519', true, ['sign'])
  const jwk = await crypto.subtle.exportKey('jwk', privateKey)
  const pubkeyPem = createPublicKey({ key: jwk, format: 'jwk' }).export({ type: 'spki', format: 'pem' })

  async function sign(file: Uint8Array) {
    const { commitment } = await openS9pkV2(file)
    const bytes = ed25519ph.sign(bytesOfCommitment(commitment), seed, { context: Buffer.from('s9pk') })
    const text = Buffer.concat([Buffer.from('3049300506032b65700440', 'hex'), bytes]).toString('base64')
    const lines = ['-----BEGIN SIGNATURE-----', ...text.match(/.{1,64}/g), '-----END SIGNATURE-----\n']
    return { commitment, signature: lines.join('\n') }
  }
  return { privateKey, pubkeyPem, sign }
}

/** A server on which an admin, whose key the SDK made, has let a publisher add `tides`. */
async function startRegistry() {
  const [adminKey, publisher, host] = [
    await auth.generateAuthKey(),
    await publisherOf(4),
    await startFileHost(),
  ]
  const { serve } = workspace({ 'admin.pem': adminKey.pubkeyPem })
  const { url } = await serve('--admin-key', 'admin.pem', '--fetch-from', '127.0.0.1')
  const [admin, call] = [sdkCaller(url, adminKey), sdkCaller(url, publisher)]
  const contact = [{ email: 'packager@example.com' }]
  const signer = await admin('admin.signer.add', { name: 'Packager', contact, keys: [publisher.pubkeyPem] })
  await admin('package.signer.add', { id: 'tides', signer, versions: '<3:0', merge: false })

  async function add(fields) {
    const file = await s9pkOf({ ...FIELDS, ...fields }, FILES)
    const hosted = host.put(file)
    expect(await call('package.add', { urls: [hosted], ...(await publisher.sign(file)) })).toBeNull()
    return { file, hosted }
  }
  return { url, admin, call, add, publisher }
}

it("takes a package from the SDK's request signer, and serves what the SDK's reader opens", async () => {
  const { url, call, add, publisher } = await startRegistry()
  const { file, hosted } = await add({})
  await expect(add({ version: '3:0' })).rejects.toMatchObject({ code: 34 })
  await expect(sdkCaller(url, await auth.generateAuthKey())('index')).rejects.toMatchObject({ code: 34 })

  const info = (await call('package.get', { id: 'tides' })).best['1.0.0:0']
  const [[, { urls, commitment, signatures }]] = info.s9pks
  expect(urls).toEqual([expect.stringContaining(`${url}/startos/files/`), hosted])
  expect(signatures[publisher.pubkeyPem]).toBe((await publisher.sign(file)).signature)

  const served = await bytesOf((await fetch(urls[0])).body)
  expect(served).toEqual(file)
  const s9pk = await openWithSdk(served, commitment)
  expect([s9pk.manifest.id, await s9pk.license(), await s9pk.icon()]).toEqual([
    'tides',
    'Licence of tides',
    info.icon,
  ])
  expect(info.dependencyMetadata.sea).toEqual((await s9pk.dependencyMetadata()).sea)
  const other = await openS9pkV2(await s9pkOf())
  await expect(openWithSdk(served, other.commitment)).rejects.toThrow('merkle root mismatch')
})

it("gives answers that have the SDK's types", async () => {
  const { admin, add } = await startRegistry()
  await add({})
  await add({ version: '2:0', ...forArch('x86_64', { ram: 1 << 30, device: [GPU] }) })
  await add({ version: '2:0', ...forArch('aarch64') })
  await admin('info.set-icon', { icon: 'data:image/png;base64,AAAA' })
  await admin('package.category.add', { id: 'featured', name: { en_US: 'Featured' } })
  await admin('package.category.add-package', { id: 'featured', package: 'tides' })

  // A registry's description is newer than this SDK.
  const older = ({ description: _, ...rest }) => rest
  const listing = await admin('package.get', { id: 'tides' })
  expect([Object.keys(listing.best), Object.keys(listing.otherVersions)]).toEqual([['2:0'], ['1.0.0:0']])
  const answers = [
    ['T.RegistryInfo', older(await admin('info'))],
    ['T.FullIndex', older(await admin('index'))],
    ['T.GetPackageResponse', listing],
    ['T.GetPackageResponse', await admin('package.get', { id: 'tides', otherVersions: 'none' })],
    ['T.GetPackageResponse', await admin('package.get', { id: 'unknown' })],
    ['T.GetPackageResponseFull', await admin('package.get', { id: 'tides', otherVersions: 'full' })],
    ['Record<T.PackageId, T.GetPackageResponse>', await admin('package.get')],
    ['T.PackageIndex', await admin('package.index')],
    ['Record<string, T.Category>', await admin('package.category.list')],
    ['Record<T.Guid, [T.SignerInfo, string]>', await admin('package.signer.list', { id: 'tides' })],
    ['Record<T.Guid, T.SignerInfo>', await admin('admin.signer.list')],
    ['T.OsIndex', await admin('os.index')],
    ['T.OsVersionInfoMap', await admin('os.version.get')],
  ]
  const lines = [
    `import type { T } from ${JSON.stringify(sdkPath)}`,
    ...answers.map(([type, answer], index) => `const answer${index}: ${type} = ${JSON.stringify(answer)}`),
    '// @ts-expect-error A short listing is no full one, unless the types failed to load.',
    `const wrong: T.GetPackageResponseFull = ${JSON.stringify(listing)}`,
  ]
  const cwd = scratch({ 'answers.ts': lines.join('\n') })
  const options = '--noEmit --strict --skipLibCheck --module nodenext --lib es2023 answers.ts'.split(' ')
  expect(await start(join(root, 'node_modules/.bin/tsc'), options, { cwd }).ended).toMatchObject({
    code: 0,
    stdout: '',
  })
})
