import * as emver from '@registry/emver'
import * as exver from '@registry/exver'
import { describe, expect, it } from 'vitest'
import { resolve } from '../src/index.js'
import { chosenBy, grid, isValid, providerOf } from './universe.js'

const need = (text, more = {}) => ({ name: text.split(' ')[0], range: text.split(' ')[1], ...more })
const may = (text) => need(text, { optional: true })

async function plan(wanted, packages, { installed = {}, ...options } = {}) {
  const steps = await resolve(
    wanted.map((text) => need(text)),
    providerOf(packages),
    {
      ...options,
      installed: new Map(Object.entries(installed)),
    },
  )
  return steps.map(({ name, version, replaces }) => `${name} ${replaces ? `${replaces}>` : ''}${version}`)
}

const reasons = (...args) => plan(...args).catch((error) => error.reasons)

describe('plans', () => {
  const lib = { '1.0': [], '1.5': [], '2.0': [] }
  const app = { '1.0': [need('lib ^1')], '2.0': [need('lib ^2')] }

  it('prefer the highest or the lowest versions', async () => {
    expect(await plan(['app'], { app, lib })).toEqual(['lib 2.0', 'app 2.0'])
    expect(await plan(['app'], { app, lib }, { prefer: 'lowest' })).toEqual(['lib 1.0', 'app 1.0'])
  })

  it('change what is installed only when they must, listed or not', async () => {
    const installed = { lib: '1.2' }
    expect(await plan(['app'], { app, lib }, { installed })).toEqual(['app 1.0'])
    expect(await plan(['app ^2'], { app, lib }, { installed })).toEqual(['lib 1.2>2.0', 'app 2.0'])
    expect(await plan(['lib ^2'], { app, lib }, { installed: { app: '1.0', lib: '1.0' } })).toEqual([
      'lib 1.0>2.0',
      'app 1.0>2.0',
    ])
  })

  it('apply an optional dependency only to a package that is there anyway', async () => {
    const packages = { app: { '1.0': [may('lib ^1')] }, lib }
    expect(await plan(['app'], packages)).toEqual(['app 1.0'])
    expect(await plan(['app', 'lib'], packages)).toEqual(['lib 1.5', 'app 1.0'])
  })

  it('tolerate cycles, and cut them at an optional dependency', async () => {
    expect(await plan(['a'], { a: { '1.0': [need('b'), need('a')] }, b: { '1.0': [need('a')] } })).toEqual([
      'b 1.0',
      'a 1.0',
    ])
    expect(await plan(['a', 'b'], { a: { '1.0': [may('b')] }, b: { '1.0': [need('a')] } })).toEqual([
      'a 1.0',
      'b 1.0',
    ])
  })

  it('add a provider of an interface only if none is there', async () => {
    const anyOf = [need('zlib'), need('lib', { where: (version) => version === '1.5' })]
    const packages = { app: { '1.0': [{ anyOf, label: 'compression' }] }, lib, zlib: lib }
    expect(await plan(['app'], packages)).toEqual(['lib 1.5', 'app 1.0'])
    expect(await plan(['app', 'zlib'], packages)).toEqual(['zlib 2.0', 'app 1.0'])
  })

  it('take any name and any kind of version, from an asynchronous provider', async () => {
    const steps = await resolve([{ name: '__proto__' }], {
      versions: async () => [{ build: 7 }, { build: 9 }, { build: 9 }],
      constraints: async (name) => (name === '__proto__' ? [{ name: 'constructor', range: '8' }] : []),
      compare: (a, b) => a.build - b.build,
      satisfies: ({ build }, range) => build < Number(range),
    })
    expect(steps).toEqual([
      { name: 'constructor', version: { build: 7 } },
      { name: '__proto__', version: { build: 9 } },
    ])
  })

  it('ask only what matters', async () => {
    const provider = providerOf({ app, lib, other: lib })
    await resolve([need('app')], provider)
    expect(provider.asked).toEqual(['app', 'app 2.0', 'lib', 'lib 2.0'])
  })
})

describe('explanations', () => {
  it('say who needs which range of what, and leave out what had no part', async () => {
    const old = [need('lib ^1'), need('other')]
    const packages = {
      app: { '1.0': old, 1.1: old, 1.2: old, 1.3: [{ unusable: 'needs Linux' }] },
      tool: { '1.0': [may('lib ^2')] },
      lib: { '1.0': [], '2.0': [] },
      other: { '1.0': [] },
    }
    expect(await reasons(['app', 'other'], packages, { installed: { tool: '1.0' } })).toEqual([
      'The request needs app.',
      'The request needs tool, which is installed.',
      'tool 1.0 (installed) accepts only lib ^2, if any.',
      'app 1.3 needs Linux.',
      'Each of app 1.0 to 1.2 needs lib ^1.',
    ])
  })

  it.each([
    [need('ghost'), 'needs ghost, but no version of ghost is available'],
    [need('lib ^3'), 'needs lib ^3, but lib has only 1.0, 2.0'],
    [{ anyOf: [], label: 'a database' }, 'needs a database (provided by no package)'],
    [{ conflictsWith: [need('lib'), need('app ^1')] }, 'conflicts with app ^1 together with lib'],
  ])('word %j', async (constraint, words) => {
    const packages = { app: { '1.0': [constraint] }, lib: { '1.0': [], '2.0': [] } }
    expect(await reasons(['app', 'lib'], packages)).toContain(`app 1.0 ${words}.`)
  })
})

describe('a version with no format', () => {
  it.each([
    [emver.parseVersion('1.2'), '1.2.0'],
    [emver.parseVersion('1.2.3.4'), '1.2.3.4'],
    [exver.parseVersion('1.2:0'), '1.2:0'],
    [exver.parseVersion('#knots:29.1-rc.2:3-beta'), '#knots:29.1-rc.2:3-beta'],
    [{ build: 7 }, '{"build":7}'],
    [Object.assign(Object.create(null), { build: 7 }), '{"build":7}'],
    [{ toString: () => 'seven' }, 'seven'],
    [{ build: 7n }, '(a version that needs provider.format)'],
  ])('%o is shown as %s', async (version, shown) => {
    const provider = {
      ...providerOf({}),
      versions: () => [version],
      constraints: () => [{ unusable: 'is old' }],
    }
    const error = await resolve([{ name: 'app' }], provider).catch((error) => error)
    expect(error.reasons).toContain(`app ${shown} is old.`)
  })
})

describe('a wrong argument', () => {
  const provider = providerOf({ app: { '1.0': [{ name: 'lib', range: 1.2 }] } })
  it.each([
    ['wanted', 'app', provider],
    ['wanted[0]', ['app'], provider],
    ['wanted[0].name', [{ id: 'app' }], provider],
    ['wanted[0].range', [{ name: 'app', range: emver.parseRange('*') }], provider],
    ['wanted[0].label', [{ anyOf: [] }], provider],
    ['wanted[0].conflictsWith[0].name', [{ conflictsWith: [null] }], provider],
    ['provider', [], undefined],
    ['provider.compare', [], { ...provider, compare: undefined }],
    ['provider.versions(app)', [need('app')], { ...provider, versions: () => '1.0' }],
    ['provider.constraints(app)[0].range', [need('app')], provider],
    ['options', [], provider, null],
    ['prefer', [], provider, { prefer: 'min' }],
    ['installed', [], provider, { installed: { app: '1.0' } }],
    ['signal', [], provider, { signal: new AbortController() }],
  ])('%s is refused by name', async (name, ...args) => {
    const error = await resolve(...args).catch((error) => error)
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain(`"${name}" must be`)
  })
})

describe('versions that each pin their own', () => {
  const SIZE = 2000
  const pins = (length) => grid(length, SIZE, (p, v) => (p + 1 < length ? [need(`p${p + 1} =${v}`)] : []))

  it.each([
    ['the request', pins(2), ['p0', 'p1 =1'], {}],
    ['the request, further down', pins(4), ['p0', 'p3 =1'], {}],
    ['another package', { ...pins(2), z: { '1.0.0': [need('p1 =1')] } }, ['p0', 'z'], {}],
    ['every version of another', { ...pins(2), z: grid(1, 3, () => [need('p1 =1')]).p0 }, ['p0', 'z'], {}],
    ['what is installed', pins(2), ['p0'], { p1: '1.0.0' }],
  ])('cost linear work when the oldest is pinned by %s', async (_, packages, wanted, installed) => {
    let tests = 0
    const satisfies = (version, range) => ++tests && emver.satisfies(version, range)
    const provider = providerOf(packages, { ...emver, satisfies })
    const steps = await resolve(
      wanted.map((text) => need(text)),
      provider,
      { installed: new Map(Object.entries(installed)) },
    )
    expect(steps).toContainEqual({ name: 'p0', version: '1.0.0' })
    expect(tests).toBeLessThan(15 * SIZE * Object.keys(packages).length)
    expect(new Set(provider.asked).size).toBe(provider.asked.length)
  })

  it('are all named when none fits', async () => {
    const found = await reasons(['p0 >1', 'p1 =1'], pins(2))
    const each = Array.from({ length: SIZE - 1 }, (_, n) => `p0 ${SIZE - n}.0.0 needs p1 =${SIZE - n}.`)
    expect(found).toEqual(['The request needs p0 >1.', 'The request needs p1 =1.', ...each])
  })
})

describe('large problems', () => {
  const chain = (length, versions, last) =>
    grid(length, versions, (p, v) => (p + 1 < length ? [need(`p${p + 1}`)] : last(v)))

  it('explain a conflict at the bottom of 30 packages with 30 versions, asking nothing twice', async () => {
    const provider = providerOf(chain(30, 30, () => [need('p0 >30')]))
    const error = await resolve([need('p0')], provider).catch((error) => error)
    expect(error.reasons).toHaveLength(31)
    expect(error.message.split('\n').slice(10, 13)).toEqual([
      'Each of p8 1.0.0 to 30.0.0 needs p9.',
      '(11 more reasons.)',
      'Each of p20 1.0.0 to 30.0.0 needs p21.',
    ])
    expect(provider.asked).toHaveLength(30 + 30 * 30)
  })

  it('jump back over the packages that had no part in a conflict', async () => {
    const provider = providerOf(chain(30, 30, () => [need('p0 =1')]))
    const steps = await resolve([need('p0')], provider)
    expect(steps.map(({ version }) => version)).toEqual([...Array(29).fill('30.0.0'), '1.0.0'])
  })

  it('order and explain a chain of 20,000 packages', async () => {
    const steps = await plan(
      ['p0'],
      chain(20_000, 1, () => []),
    )
    expect([steps.length, steps[0], steps.at(-1)]).toEqual([20_000, 'p19999 1.0.0', 'p0 1.0.0'])
    expect(
      await reasons(
        ['p0'],
        chain(20_000, 1, () => [need('ghost')]),
      ),
    ).toHaveLength(20_001)
  })

  it('solve 1,000 packages with 20 versions and conflicts', async () => {
    const packages = grid(1000, 20, (p, v) =>
      [1, 7, 31]
        .filter((step) => p + step < 1000)
        .map((step) => ({
          name: `p${p + step}`,
          range: `>=${v - 3 > 0 ? v - 3 : 1} <=${(p * step) % 11 === 3 ? Math.max(v - 2, 1) : 20}`,
        })),
    )
    const chosen = chosenBy(await resolve([need('p0')], providerOf(packages)))
    expect(chosen.size).toBe(1000)
    expect(isValid(packages, [], chosen)).toBe(true)
  })
})

describe('a signal', () => {
  it('stops a search that would take for ever', async () => {
    // Fourteen pigeons in thirteen holes: every proof by resolution is exponentially long.
    const others = (p) => Array.from({ length: 14 }, (_, other) => other).filter((other) => other !== p)
    const pigeons = grid(14, 13, (p, hole) => others(p).map((other) => need(`p${other} !=${hole}`)))
    await expect(plan(['p0'], pigeons, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
      name: 'TimeoutError',
    })
  })

  it('stops the wait for a provider, and a search that has not begun', async () => {
    const controller = new AbortController()
    const silent = {
      ...providerOf({}),
      versions: () => new Promise(() => controller.abort(new Error('Enough'))),
    }
    const attempt = () => resolve([need('app')], silent, { signal: controller.signal })
    await expect(attempt()).rejects.toThrow('Enough')
    await expect(attempt()).rejects.toThrow('Enough')
  })
})
