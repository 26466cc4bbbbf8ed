import { createMemoryFolder } from '@registry/bytes'
import { createMemoryStore } from '@registry/core'
import { compare, formatVersion, satisfies } from '@registry/emver'
import { beforeAll, describe, expect, it } from 'vitest'
import { connect } from '../../../tests/support/connect.js'
import { hasCorpus } from '../../../tests/support/corpus.js'
import { publishAll, RELATED_PACKAGES, realManifests } from '../../../tests/support/start9.js'
import { readManifestFile } from '../../s9pk/src/v1/manifest-file.js'
import { createStart9Client, createStart9Handler } from '../src/index.js'

async function marketplaceOf(packages) {
  const options = connect(createStart9Handler({ store: createMemoryStore(), authorize: () => true }))
  await publishAll(createStart9Client(options), packages)
  return options
}

describe.each(['spec', 'v0'])('a plan through the %s routes', (dialect) => {
  let marketplace: object
  beforeAll(async () => {
    marketplace = await marketplaceOf(RELATED_PACKAGES)
  })

  async function plan(targets, { device, ...options } = {}) {
    const wanted = targets.map((target) => ({ id: target.split('@')[0], range: target.split('@')[1] }))
    const steps = await createStart9Client({ ...marketplace, dialect, device }).plan(wanted, options)
    return steps.map(({ id, version }) => `${id} ${version}`).join(', ')
  }

  it.each([
    [['wallet'], {}, 'node 1.5.0, proxy 1.0.0, wallet 1.0.0'],
    [['wallet'], { optOut: ['proxy', 'node'], priority: 'min' }, 'node 1.0.0, wallet 1.0.0'],
    [['wallet'], { optIn: ['charts'], optOut: ['proxy'] }, 'charts 1.0.0, node 1.5.0, wallet 1.0.0'],
    [['wallet', 'charts'], { optOut: ['proxy'] }, 'charts 1.0.0, node 1.5.0, wallet 1.0.0'],
    [['wallet'], { installed: { node: '1.2', proxy: '1.0.0', sideloaded: '9' } }, 'wallet 1.0.0'],
    [['charts'], { installed: { wallet: '1.0.0', node: '1.0.0' } }, 'charts 1.0.0'],
    [['explorer'], { installed: { node: '1.0.0' } }, 'node 3.0.0, explorer 1.0.0'],
    [['explorer'], { device: { osCompat: '>=0.3.0 <=0.3.5.1' } }, 'node 2.0.0, explorer 1.0.0'],
    [['miner'], { device: { arch: 'x86_64', ram: 8000 } }, 'miner 1.0.0'],
  ])('for %j with %j', async (targets, options, expected) => {
    expect(await plan(targets, options)).toBe(expected)
  })

  it.each([
    [['explorer'], { installed: { wallet: '1.0.0' } }, 'wallet 1.0.0 (installed) needs node >=1.0.0 <2.0.0.'],
    [['wallet', 'charts@2'], {}, 'wallet 1.0.0 accepts only charts >=1.0.0 <2.0.0, if any.'],
    [
      ['node@3'],
      { device: { osCompat: '<=0.3.5' } },
      'node 3.0.0 is built for StartOS 0.3.6, outside <=0.3.5.',
    ],
    [['miner'], { device: { arch: 'aarch64' } }, "miner 1.0.0 does not suit the device's hardware."],
    [['constructor'], {}, 'no version of constructor is available.'],
  ])('fails for %j with %j', async (targets, options, reason) => {
    await expect(plan(targets, options)).rejects.toMatchObject({
      code: 'conflict',
      message: expect.stringContaining(reason),
    })
  })

  it('does not take a failing server for a missing package', async () => {
    const fetch = async () => new Response('Not you', { status: 403 })
    const planned = createStart9Client({ ...marketplace, dialect, fetch }).plan([{ id: 'node' }])
    await expect(planned).rejects.toMatchObject({ code: 'forbidden' })
  })
})

describe.skipIf(!hasCorpus)('with the dependencies of real packages', () => {
  it("no plan holds a version outside a dependant's range", async () => {
    const real = []
    for (const [name, bytes] of realManifests()) {
      const { id, version, dependencies } = (await readManifestFile(createMemoryFolder({ [name]: bytes })))
        .manifest
      const plain = Object.entries(dependencies).map(([id, { version, requirement }]) => [
        id,
        { version, requirement },
      ])
      real.push({ id, version: formatVersion(version), dependencies: Object.fromEntries(plain) })
    }
    // Every bound that a range names is on offer too, with one version below and one above them all.
    const offered = new Map(real.map((release) => [`${release.id} ${release.version}`, release]))
    for (const [id, { version: range }] of real.flatMap(({ dependencies }) => Object.entries(dependencies))) {
      for (const version of ['0.0.1', ...(range.match(/[\d.]+\d/g) ?? []), '9999.0.0'].map((v) =>
        formatVersion(v),
      )) {
        if (!offered.has(`${id} ${version}`))
          offered.set(`${id} ${version}`, { id, version, dependencies: {} })
      }
    }
    const client = createStart9Client(await marketplaceOf(offered.values()))
    const optIn = [...offered.values()].map(({ id }) => id)

    let checked = 0
    for (const { id, version, dependencies } of real) {
      for (const options of [{}, { optIn }, { optIn, priority: 'min' }]) {
        const steps = await client.plan([{ id, range: `=${version}` }], options)
        const chosen = new Map(steps.map((step) => [step.id, step.version]))
        expect(compare(steps.at(-1).version, version)).toBe(0)
        for (const [name, { requirement }] of Object.entries(dependencies)) {
          if (options.optIn || requirement.type !== 'opt-in') expect([...chosen.keys()]).toContain(name)
        }
        const needs = steps.flatMap((step) =>
          Object.entries(offered.get(`${step.id} ${step.version}`).dependencies),
        )
        for (const [name, { version: range }] of needs.filter(([name]) => chosen.has(name))) {
          expect(satisfies(chosen.get(name), range), `${name} ${range} for ${id}`).toBe(true)
          checked++
        }
      }
    }
    expect(checked).toBeGreaterThan(20)
  })
})
