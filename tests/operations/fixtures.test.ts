import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatCertificate } from '@registry/bpkg'
import { openStore } from '@registry/store-local'
import { describe, expect, it, onTestFinished } from 'vitest'
import { signer } from '../support/bpkg.js'
import { startServer } from '../support/cli.js'
import { root } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { PROTOCOLS } from './protocols.js'
import { run, sha256 } from './support.js'

const FIXTURES = join(root, 'tests/fixtures')

// Each was made by write-fixture.ts.
describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith('store-')))('%s', (fixture) => {
  const { token, protocols } = JSON.parse(readFileSync(join(FIXTURES, fixture, 'expected.json'), 'utf8'))
  const entries = Object.keys(protocols).map((name) =>
    PROTOCOLS.find(({ protocol }) => protocol.name === name),
  )

  function copy() {
    const data = scratch()
    cpSync(join(FIXTURES, fixture), data, { recursive: true })
    return data
  }

  it.each(entries)(
    'describes every release of $protocol.name, listed or yanked as it was',
    async ({ protocol }) => {
      const store = await openStore(copy())
      onTestFinished(() => store.close())
      for (const { name, version, variant, status } of protocols[protocol.name]) {
        const { release, releases } = await protocol.openDirectory(store).describe(name, version, variant)
        expect([name, release.status, releases.includes(release)]).toEqual([
          name,
          status,
          status === 'listed',
        ])
      }
    },
  )

  it('serves the same bytes to the same token, also after gc, and takes new releases', async () => {
    const data = copy()
    await run(data, 'gc', '--grace', '0')
    const cwd = scratch({ 'signer.crt': formatCertificate(signer.certificate) })
    const { url } = await startServer(['--data', data, '--private', '--trust', 'signer.crt'], { cwd })
    const headers = { Authorization: `Bearer ${token}` }
    for (const { protocol, connect, publish, name, shared } of entries) {
      const baseUrl = `${url}/${protocol.name}`
      const downloads = protocols[protocol.name].flatMap(({ downloads }) => Object.entries(downloads))
      expect(downloads.length).toBeGreaterThan(1)
      for (const [path, digest] of downloads) {
        expect([path, sha256(await (await fetch(baseUrl + path, { headers })).bytes())]).toEqual([
          path,
          digest,
        ])
      }
      for (const path of shared)
        expect([path, (await fetch(baseUrl + path, { headers })).status]).toEqual([path, 200])
      await publish(connect({ baseUrl, token }), `${name}two`, 'New')
    }
    expect(await run(data, 'verify')).toMatchObject({ damage: [] })
  })
})
