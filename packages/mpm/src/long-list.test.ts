import { createHash } from 'node:crypto'
import { expect, it } from 'vitest'
import { LongReply, sortInSteps } from './long-list.js'

it.each([0, 1, 1000, 1001, 4321])('sorts and encodes %i items as the built-ins do', async (length) => {
  const items = Array.from({ length }, (_, index) => ({ index, key: (index * 7919) % 997, text: 'é' }))
  const compare = (a, b) => a.key - b.key
  const reply = new LongReply()
  await reply.writeArray([await sortInSteps(items, compare)], (item) => (item.key % 3 ? item : undefined))
  const { body, digest } = await reply.end()
  const expected = JSON.stringify(items.toSorted(compare).filter(({ key }) => key % 3))
  expect(new TextDecoder().decode(body)).toBe(expected)
  expect(digest).toBe(createHash('sha256').update(expected).digest('hex'))
})
