import { expect, it } from 'vitest'
import { isCompatible } from './coordinates.js'

const PLATFORMS = ['Lin', 'Win', 'Universal'].flatMap((system) => [system, `${system}32`, `${system}64`])
const BUILD = { Arch: '1.8.9', Platform: 'Universal', Side: 'Universal' }

it.each([
  ['Universal', PLATFORMS],
  ['Universal32', ['Lin32', 'Win32', 'Universal32']],
  ['Universal64', ['Lin64', 'Win64', 'Universal64']],
  ['Lin', ['Lin', 'Lin32', 'Lin64']],
  ['Win', ['Win', 'Win32', 'Win64']],
  ['Win32', ['Win32']],
  ['Lin64', ['Lin64']],
])('a build for %s suits %j', (Platform, suited) => {
  const suits = (other) => isCompatible({ ...BUILD, Platform }, { ...BUILD, Platform: other })
  expect(PLATFORMS.filter(suits)).toEqual(suited)
})

it('needs the same arch, and the same side unless the build is for both', () => {
  expect(isCompatible(BUILD, { Arch: '1.8.9', Side: 'Server' })).toBe(true)
  expect(isCompatible(BUILD, { Arch: '1.8' })).toBe(false)
  const suits = (Side) => isCompatible({ ...BUILD, Side: 'Client' }, { Arch: '1.8.9', Side })
  expect(['Client', 'Server', undefined].filter(suits)).toEqual(['Client'])
})
