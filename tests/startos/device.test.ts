import { readdirSync, readFileSync } from 'node:fs'
import { ed25519ph } from '@noble/curves/ed25519.js'
import { validateS9pkV2, verifyS9pkV2 } from '@registry/s9pk'
import { ExtendedVersion, VersionRange } from '@start9labs/start-sdk'
import { describe, expect, it } from 'vitest'
import { workspace } from '../support/cli.js'
import { bytesOf } from '../support/connect.js'
import { corpusPath, hasCorpus } from '../support/corpus.js'
import { s9pkOf } from '../support/startos.js'
import { auth, bytesOfCommitment, derOf, openWithSdk, sdkCaller } from './support.js'

const HEADER =
  'os.version=0.4.0.1&os.compat=%3E%3D0.3.0%3A0+%3C%3D0.4.0.1%3A0&os.platform=x86_64-nonfree&os.language=en_US'
const BROWSE = { id: null, targetVersion: null, sourceVersion: null, otherVersions: 'short' }

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** The package that Start9's build makes of a manifest for one architecture, with stand-ins for its files. */
function build(manifest, arch: string) {
  const files = Object.entries(manifest.dependencies).flatMap(([id, { metadata }]) => [
    [`dependencies/${id}/metadata.json`, JSON.stringify({ title: metadata.title })],
    [`dependencies/${id}/icon.png`, `Icon of ${id}`],
  ])
  const fields = {
    ...manifest,
    images: mapValues(manifest.images, (image) => ({ ...image, source: 'packed', arch: [arch] })),
    dependencies: mapValues(manifest.dependencies, ({ metadata: _, ...dependency }) => dependency),
    hardwareRequirements: { ...manifest.hardwareRequirements, arch: [arch] },
  }
  return s9pkOf(fields, Object.fromEntries(files))
}

/** Each real manifest for each of its architectures, by the name of its file. */
async function realPackages() {
  const packages = new Map()
  for (const name of readdirSync(corpusPath('startos/manifests'))) {
    const manifest = JSON.parse(readFileSync(corpusPath('startos/manifests', name), 'utf8'))
    for (const arch of Object.values(manifest.images)[0].arch)
      packages.set(name.replace('.json', `_${arch}.s9pk`), {
        manifest,
        arch,
        file: await build(manifest, arch),
      })
  }
  return packages
}

/** What StartOS 0.4 does. It signs every call, with a key that the registry does not know. */
async function createDevice(base: string) {
  const call = sdkCaller(base, await auth.generateAuthKey(), { 'X-StartOS-Device-Info': HEADER })

  async function download(url: string) {
    const whole = await fetch(url)
    const file = await bytesOf(whole.body)
    const length = String(file.length)
    expect(whole.headers.get('content-length')).toBe(length)
    expect((await fetch(url, { method: 'HEAD' })).headers.get('content-length')).toBe(length)
    const rest = await fetch(url, { headers: { Range: 'bytes=500-' } })
    expect([rest.status, rest.headers.get('content-range')]).toEqual([
      206,
      `bytes 500-${file.length - 1}/${length}`,
    ])
    return Buffer.concat([file.subarray(0, 500), await bytesOf(rest.body)])
  }

  /** Takes the first variant that suits the architecture and the display's driver. */
  async function install(id: string, version: string, hardware) {
    const { best, ...rest } = await call('package.get', {
      id,
      targetVersion: `=${version}`,
      otherVersions: 'none',
    })
    expect(Object.keys(rest)).toEqual(['categories'])
    const [, { urls, commitment, signatures }] = best[version].s9pks.find(
      ([{ arch, device }]) =>
        arch.includes(hardware.arch) && device.every(({ driver }) => driver === hardware.driver),
    )
    const verdicts = Object.entries(signatures).map(([key, signature]) =>
      ed25519ph.verify(
        derOf(signature).subarray(-64),
        bytesOfCommitment(commitment),
        derOf(key).subarray(-32),
        {
          context: Buffer.from('s9pk'),
        },
      ),
    )
    expect(verdicts).toEqual([true])
    const file = await download(urls[0])
    expect(validateS9pkV2(await verifyS9pkV2(file, { commitment }))).toEqual([])
    return { file, s9pk: await openWithSdk(file, commitment) }
  }

  return { call, install }
}

describe.skipIf(!hasCorpus)('the real manifests', () => {
  it('are packed, published, outlast a restart, and are browsed and installed by a 0.4 device', async () => {
    const packages = await realPackages()
    const { run, serve } = workspace(mapValues(Object.fromEntries(packages), ({ file }) => file))
    const first = await serve('--name', 'Harbour')
    const { code, stdout, stderr } = await run('publish startos', ...packages.keys())
    // Synapse's description is longer than StartOS 0.4.0.2 allows.
    const valid = [...packages.values()].filter(({ manifest }) => manifest.id !== 'synapse')
    expect([code, stdout.match(/^Published/gm).length, valid.length]).toEqual([1, 20, 20])
    expect(stderr.match(/synapse.*description\.short.*is 124 bytes/g)).toHaveLength(2)
    await first.stop()

    const { call, install } = await createDevice((await serve('--name', 'Harbour')).url)
    expect((await call('info')).name).toBe('Harbour')
    const tiles = await call('package.get', BROWSE)
    expect(Object.keys(tiles)).toEqual([...new Set(valid.map(({ manifest }) => manifest.id))].sort())

    for (const { manifest, arch, file } of valid) {
      const { id, title, description, releaseNotes } = manifest
      const [[version, info]] = Object.entries(tiles[id].best)
      expect(ExtendedVersion.parse(version).compare(ExtendedVersion.parse(manifest.version))).toBe('equal')
      expect(info).toMatchObject({ title, description, releaseNotes })
      expect(ExtendedVersion.parse(version).satisfies(VersionRange.parse(info.sourceVersion))).toBe(true)
      const viewed = await call('package.get', { ...BROWSE, id, targetVersion: `=${version}` })
      expect(viewed.best[version]).toEqual(info)

      const installed = await install(id, version, {
        arch,
        driver: manifest.hardwareRequirements.device[0]?.driver,
      })
      expect(installed.file.equals(file), `${id} for ${arch}`).toBe(true)
      const { s9pk } = installed
      expect([await s9pk.license(), await s9pk.instructions()]).toEqual([`Licence of ${id}`, `# Using ${id}`])
      expect([info.icon, info.dependencyMetadata]).toEqual([
        await s9pk.icon(),
        await s9pk.dependencyMetadata(),
      ])
    }

    const updatesFrom = async (sourceVersion: string) =>
      Object.keys((await call('package.get', { ...BROWSE, id: 'nextcloud', sourceVersion })).best)
    expect([await updatesFrom('32.0.11:0'), await updatesFrom('31.0.0:0')]).toEqual([['33.0.8:3'], []])
  })
})
