import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { planInstall } from './plan.js'
import { satisfies } from './versions.js'

/** `A 1.0.0 B 2` is version 1.0.0 of A, which needs a B 2.x.y. */
const services = (...texts) =>
  texts.map((text) => {
    const [name, version, provider, pattern] = text.split(' ')
    return { name, version, requires: provider && { name: provider, version: pattern } }
  })

const LISTED = services('App 1.0.0 Host 4', 'Old 1.0.0 Host 3', 'Host 3.0.0', 'Host 4.1.0 Core', 'Core 1.0.0')
const plan = (wanted, options = {}, listed = LISTED) =>
  planInstall(services(...wanted), listed, options).map(({ name, version }) => `${name} ${version}`)

test.each([
  [['App'], [], false, ['Core 1.0.0', 'Host 4.1.0', 'App 1.0.0']],
  [['App', 'Host', 'App'], [], false, ['Core 1.0.0', 'Host 4.1.0', 'App 1.0.0']],
  [['Old', 'Host 4'], [], false, ['Host 3.0.0', 'Old 1.0.0', 'Core 1.0.0', 'Host 4.1.0']],
  [['App'], ['Host 4.0.0'], false, ['App 1.0.0']],
  [['App'], ['Host 4.0.0'], true, ['Core 1.0.0', 'Host 4.1.0', 'App 1.0.0']],
  [['App'], ['App 1.0.0 Host 3'], true, ['Host 3.0.0']],
  [['Private'], ['Private 1.0.0'], true, []],
])('%j, with %j installed and update %s', (wanted, installed, update, expected) => {
  expect(plan(wanted, { installed: services(...installed), update })).toEqual(expected)
})

test('a missing provider fails the plan, with no step back to an older version', () => {
  const listed = services('App 1.0.0', 'App 2.0.0 Host 5')
  expect(() => plan(['App'], {}, listed)).toThrow('Host 5, which App 2.0.0 needs')
})

test('providers in a circle fail the plan', () => {
  expect(() => plan(['A'], {}, services('A 1.0.0 B', 'B 1.0.0 A'))).toThrow('among its own providers')
})

test('every requirement is met, and every provider comes first, at any depth', () => {
  const names = ['A', 'B', 'C', 'D', 'E']
  const major = fc.constantFrom('', '1', '2')
  const wanted = (among) => fc.tuple(fc.constantFrom(...among), major).map((words) => words.join(' '))
  const listing = names.flatMap((name, index) =>
    ['1.0.0', '2.0.0'].map((version) =>
      (name === 'E' ? fc.constant('') : wanted(names.slice(index + 1))).map(
        (provider) => `${name} ${version} ${provider}`,
      ),
    ),
  )
  fc.assert(
    fc.property(fc.tuple(...listing), fc.array(wanted(names)), (listed, texts) => {
      const requirements = services(...texts)
      const order = planInstall(requirements, services(...listed), {})
      const isMet = (requirement, end) =>
        order.slice(0, end).some((service) => satisfies(service, requirement))
      expect(requirements.every((requirement) => isMet(requirement))).toBe(true)
      expect(order.every(({ requires }, index) => !requires || isMet(requires, index))).toBe(true)
    }),
  )
})
