import { join } from 'node:path'
import { createMemoryFolder, readBytes } from '@registry/bytes'
import { compare, formatVersion, satisfies } from '@registry/emver'
import { manifestSchema, openS9pk, packS9pk, validateS9pk, verifyS9pk } from '@registry/s9pk'
import { createStart9Client } from '@registry/start9'
import { describe, expect, it } from 'vitest'
import { startServer } from '../support/cli.js'
import { TOKEN } from '../support/connect.js'
import { hasCorpus } from '../support/corpus.js'
import { scratch } from '../support/scratch.js'
import { key, projectOf, realManifests } from '../support/start9.js'

const DEVICE = [
  'os.version=0.3.5.1',
  'os.compat=%3E%3D0.3.0+%3C%3D0.3.5.1',
  'os.arch=x86_64-nonfree',
  'hardware.arch=x86_64',
  `hardware.ram=${64 * 2 ** 30}`,
  'hardware.device.processor=Intel%28R%29+Core%28TM%29+i7',
  'hardware.device.display=UHD+Graphics',
].join('&')

/** What StartOS 0.3.5 does, from the way it builds a URL to the way it reads an answer. */
function createDevice(base: string) {
  const get = (path: string, query = '') => fetch(`${base}/package/v0/${path}?${query}&${DEVICE}`)

  /** The UI's requests pass through the backend, which goes by the type of the answer. */
  async function show(path: string, query?: string) {
    const response = await get(path, query)
    expect(response.status, path).toBe(200)
    const type = response.headers.get('content-type')
    if (type.startsWith('application/json')) return response.json()
    return type.startsWith('text/plain') ? response.text() : `data:${type}`
  }

  /** Gives each dependency's version, or null where the marketplace does not know it. */
  async function install(id: string, range: string) {
    const manifest = manifestSchema.parse(await show(`manifest/${id}`, `spec=${range}&version-priority=max`))
    expect([manifest.id, satisfies(manifest.version, range)]).toEqual([id, true])
    const exact = `spec==${manifest.version}`
    const download = await get(`${id}.s9pk`, `${exact}&version-priority=max`)
    const file = await download.blob()
    expect(download.headers.get('content-length')).toBe(String(file.size))
    expect(await show(`license/${id}`, exact)).toBe(`Licence of ${id} ${manifest.version}`)
    expect(await show(`instructions/${id}`, exact)).toBe(`# Using ${id} ${manifest.version}`)
    expect(await show(`icon/${id}`, exact)).toMatch(/^data:image\//)
    expect((await verifyS9pk(file)).manifest).toEqual(manifest)
    expect(await validateS9pk(await openS9pk(file))).toEqual([])

    const found = {}
    for (const [dependency, { version }] of Object.entries(manifest.dependencies)) {
      const spec = `spec=${encodeURIComponent(version)}`
      const [answer, icon] = [
        await get(`manifest/${dependency}`, spec),
        await get(`icon/${dependency}`, spec),
      ]
      expect([200, 404]).toContain(answer.status)
      expect(icon.status).toBe(answer.status)
      found[dependency] = answer.ok ? manifestSchema.parse(await answer.json()).version : null
    }
    return { file, found }
  }

  return { show, install }
}

describe.skipIf(!hasCorpus)('twenty real packages', () => {
  it('are published over a socket, outlast a restart, and are browsed and installed by a 0.3.5 device', async () => {
    const args = ['--data', join(scratch(), 'data'), '--only', 'start9']
    const first = await startServer(args)
    const publisher = createStart9Client({ baseUrl: first.url, token: TOKEN })
    await publisher.setCategory('featured', {})
    const published = new Map()
    for (const [name, text] of realManifests()) {
      const { file } = await packS9pk(createMemoryFolder(await projectOf(name, text)), { key })
      const { id, version } = await publisher.publish(file)
      await publisher.categorize(id, 'featured')
      published.set(id, { version, bytes: await readBytes(file) })
    }
    expect(published.size).toBe(20)
    expect((await first.stop()).code).toBe(0)

    // A device stores the base with its closing slash, so every path starts with two.
    const device = createDevice(`${(await startServer(args)).url}/`)
    expect((await device.show('info', 'server-id=1')).categories).toEqual(['featured'])
    const index = await device.show('index', 'page=1&per-page=100')
    expect(index.map(({ manifest }) => manifest.id)).toEqual([...published.keys()].sort())

    const outcomes = new Set()
    for (const { manifest, icon, categories, versions, ...item } of index) {
      const { id, version, dependencies } = manifest
      expect([atob(icon), categories, versions]).toEqual([
        `Icon of ${id} ${version}`,
        ['featured'],
        [formatVersion(version)],
      ])
      expect(Object.keys(item['dependency-metadata'])).toEqual(Object.keys(dependencies))
      const ids = encodeURIComponent(JSON.stringify([{ id, version: '*' }]))
      expect(await device.show('index', `ids=${ids}&page=1&per-page=100`)).toMatchObject([{ manifest }])
      expect(await device.show(`release-notes/${id}`)).toEqual({ [versions[0]]: manifest['release-notes'] })

      const { file, found } = await device.install(id, `=${version}`)
      expect(await readBytes(file)).toEqual(published.get(id).bytes)
      for (const [dependency, answer] of Object.entries(found)) {
        const offered = published.get(dependency)?.version
        const fits = offered !== undefined && satisfies(offered, dependencies[dependency].version)
        expect(answer === null ? false : compare(answer, offered) === 0, `${id} needs ${dependency}`).toBe(
          fits,
        )
        outcomes.add(fits ? 'found' : offered ? 'out of range' : 'missing')
      }
    }
    expect(outcomes).toEqual(new Set(['found', 'out of range', 'missing']))
  })
})
