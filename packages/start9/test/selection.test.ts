import { parseRange } from '@registry/emver'
import { openS9pk } from '@registry/s9pk'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { s9pkOf } from '../../../tests/support/start9.js'
import { rangeTest } from '../src/ranges.js'
import { marketplace, query } from './marketplace.js'

describe('against a model', () => {
  // Every part is one digit, so a version is a four-digit number and the model needs no Emver.
  const version = fc
    .array(fc.constantFrom(0, 1, 2), { minLength: 4, maxLength: 4 })
    .map((parts) => Number(parts.join('')))
  const spell = (number) => [...String(number).padStart(4, '0')].join('.').replace(/\.0$/, '')
  const TESTS = {
    '=': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
  }
  const comparison = fc.tuple(fc.constantFrom(...Object.keys(TESTS)), version)
  const few = (item) => fc.array(item, { minLength: 1, maxLength: 2 })
  const ask = fc.tuple(
    few(few(comparison)),
    fc.constantFrom('min', 'max', undefined),
    fc.constantFrom('', '/package/v0', '/package/v1'),
  )
  const lastWord = async (response) => (await response.text()).split(' ').at(-1)
  const ROUTES = {
    '/tides.s9pk': async (response) => (await openS9pk(await response.blob())).manifest.version,
    '/manifest/tides': async (response) => (await response.json()).version,
    '/version/tides': async (response) => (await response.json()).version,
    '/icon/tides': lastWord,
    '/license/tides': lastWord,
    '/instructions/tides': lastWord,
  }

  const specOf = (range) =>
    range.map((all) => all.map(([operator, bound]) => operator + spell(bound)).join(' ')).join(' || ')
  const fits = (number, range) =>
    range.some((all) => all.every(([operator, bound]) => TESTS[operator](number, bound)))

  it('a range that is tested on many versions gives each its own verdict', () =>
    fc.assert(
      fc.property(
        fc.array(few(comparison), { minLength: 1 }),
        fc.array(version, { minLength: 30 }),
        (range, numbers) => {
          const isInRange = rangeTest(parseRange(specOf(range)))
          expect(numbers.map((number) => isInRange(spell(number)))).toEqual(
            numbers.map((number) => fits(number, range)),
          )
        },
      ),
    ))

  it('every route picks the version that the model picks', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(version, { minLength: 1, maxLength: 6 }),
        fc.array(ask, { minLength: 5 }),
        async (published, asks) => {
          const { call, json } = await marketplace(published.map((number) => ({ version: spell(number) })))
          const sorted = published.toSorted((a, b) => a - b)
          expect(await json('/latest?ids=["tides"]')).toEqual({ tides: spell(sorted.at(-1)) })
          expect(Object.keys(await json('/release-notes/tides')).sort()).toEqual(sorted.map(spell).sort())

          for (const [range, priority, prefix] of asks) {
            const spec = specOf(range)
            const fitting = sorted.filter((number) => fits(number, range)).map(spell)
            const parameters = query({ spec, ...(priority && { 'version-priority': priority }) })
            for (const [path, versionOf] of Object.entries(ROUTES)) {
              const response = await call(prefix + path + parameters)
              expect(response.ok ? await versionOf(response) : response.status).toBe(
                fitting.at(priority === 'min' ? 0 : -1) ?? 404,
              )
            }
            const items = await json(
              `${prefix}/index${query({ ids: JSON.stringify([{ id: 'tides', version: spec }]) })}`,
            )
            expect(items.map(({ manifest }) => manifest.version)).toEqual(fitting.slice(-1))
          }
        },
      ),
      { numRuns: 10 },
    ))
})

describe('for a device', () => {
  const GIB = 2 ** 30
  const ready = marketplace([
    { version: '1.0.0', 'eos-version': '0.3.0' },
    { version: '2.0.0', 'eos-version': '0.3.4', 'hardware-requirements': { arch: ['x86_64'] } },
    { version: '3.0.0', 'eos-version': '0.3.5', 'hardware-requirements': { ram: 8 * GIB } },
    {
      version: '4.0.0',
      'eos-version': '0.3.5.1',
      'hardware-requirements': { device: { processor: '(?i)ryzen', display: 'RTX' } },
    },
  ])

  it.each([
    ['', '1 2 3 4'],
    ['eos-version-compat=%3E=0.3.0%20%3C=0.3.0', '1'],
    ['os.compat=>=0.3.0+<=0.3.5&eos-version-compat=!', '1 2 3'],
    ['arch=aarch64', '1 3 4'],
    ['os.arch=raspberrypi', '1 3 4'],
    ['os.arch=x86_64-nonfree&arch=aarch64', '1 2 3 4'],
    ['hardware.arch=aarch64&os.arch=x86_64', '1 3 4'],
    [`hardware.ram=${8 * GIB}`, '1 2 3 4'],
    [`hardware.ram=${8 * GIB - 1}`, '1 2 4'],
    [
      'hardware.device.processor=AMD RYZEN 5&hardware.device.display=Vega&hardware.device.display=RTX 4060',
      '1 2 3 4',
    ],
    ['hardware.device.processor=AMD RYZEN 5&hardware.device.display=Vega', '1 2 3'],
  ])('"%s" leaves versions %s on every route', async (parameters, majors) => {
    const { json } = await ready
    const versions = majors.split(' ').map((major) => `${major}.0.0`)
    expect((await json(`/index?${parameters}`))[0].versions).toEqual(versions)
    expect(Object.keys(await json(`/release-notes/tides?${parameters}`)).sort()).toEqual(versions)
    expect((await json(`/latest?ids=["tides"]&${parameters}`)).tides).toBe(versions.at(-1))
    expect((await json(`/manifest/tides?${parameters}`)).version).toBe(versions.at(-1))
  })

  it('says when a version exists and does not suit it', async () => {
    expect((await (await ready).json('/version/tides?spec=2&arch=aarch64')).message).toContain(
      'suits this device',
    )
  })

  it('answers for a pattern on which a backtracking matcher would never end', async () => {
    const { json } = await marketplace([{ 'hardware-requirements': { device: { processor: '^(a+)+$' } } }])
    expect(await json(`/index?hardware.device.processor=${'a'.repeat(2000)}b`)).toEqual([])
  })

  it.each([
    ['(?x) Intel # c', 'Intel Core', 'I n t e l'],
    ['(?x) Core \\  i [5 7]', 'Core i7', 'Core i '],
    ['(?i)^(?P<maker>amd|intel)\\b', 'AMD Ryzen', 'Amdahl'],
    ['[[:upper:]]{3} \\d{2}+', 'RTX 4060', 'Arc 770'],
    ['\\p{Lu}\\x{ae}', 'X®', 'x®'],
  ])('reads the pattern %s as Rust does', async (processor, found, other) => {
    const { json } = await marketplace([{ 'hardware-requirements': { device: { processor } } }])
    const count = async (product) =>
      (await json(`/index${query({ 'hardware.device.processor': product })}`)).length
    expect([await count(found), await count(other)]).toEqual([1, 0])
  })

  it.each([
    ['(', 'is not a regular expression'],
    ['a'.repeat(513), 'is longer than the limit'],
    ['(abc){1000}', 'expands past the limit'],
  ])('refuses to publish a bad pattern (%#)', async (processor, reason) => {
    const response = await (await marketplace()).admin(
      'upload',
      await s9pkOf({ 'hardware-requirements': { device: { processor } } }),
    )
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining(`device.processor ${reason}`),
    ])
  })
})
