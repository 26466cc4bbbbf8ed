import { expect, it } from 'vitest'
import { encodeInSteps, sortInSteps } from './long-list.js'

it.each([0, 1, 1000, 1001, 4321])('sorts and encodes %i items as the built-ins do', async (length) => {
  const items = Array.from({ length }, (_, index) => ({ index, key: (index * 7919) % 997 }))
  const compare = (a, b) => a.key - b.key
  const bytes = await encodeInSteps(await sortInSteps(items, compare), (item) => JSON.stringify(item))
  expect(new TextDecoder().decode(bytes)).toBe(JSON.stringify(items.toSorted(compare)))
})
