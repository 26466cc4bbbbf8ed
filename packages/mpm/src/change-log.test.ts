import { expect, it } from 'vitest'
import { ChangeLog } from './change-log.js'

it('forgets superseded entries once there are many, and no last change', () => {
  const log = new ChangeLog()
  const commit = (sequence) => ({ sequence, time: sequence * 10 })
  for (let sequence = 1; sequence <= 2500; sequence++) {
    const name = sequence === 2 ? 'quiet' : 'busy'
    log.apply({
      name,
      version: '1.0.0',
      variant: '1.8.9/Win/Client',
      release: undefined,
      ...commit(sequence),
    })
  }
  expect(log.since(() => true)).toMatchObject([
    { ID: 'quiet', sequence: 2 },
    { ID: 'busy', sequence: 2500 },
  ])
  const known = [0, 1, 2, 3, 2499, 2500, 2501].filter((sequence) => log.has(commit(sequence)))
  expect(known).toEqual([0, 2, 2499, 2500])
  expect(log.has({ sequence: 2500, time: 1 })).toBe(false)
})
