import { createMemoryStore } from '@registry/core'
import * as pok from '@registry/pok'
import { expect, test } from 'vitest'
import { connect } from '../../../tests/support/connect.js'

const options = connect(pok.createPokHandler({ store: createMemoryStore() }))
const [client, remote] = [pok.createPokClient(options), pok.createPokRemote(options)]

test.each([
  ['options', () => pok.createPokHandler()],
  ['store', () => pok.createPokHandler({})],
  ['pkg.name', () => pok.pokIdOf({ author: 'Ada' })],
  ['folder', () => pok.importPokFolder('./packages', createMemoryStore()).next()],
  ['term', () => client.search()],
  ['package', () => client.describe({})],
  ['version', () => client.download('tides', { version: 1.1 })],
  ['version', () => client.publish('A.b', undefined, 'x')],
  ['payload', () => client.publish('A.b', '1.0.0')],
  ['latest', () => client.publish('A.b', '1.0.0', 'x', { latest: 'no' })],
  ['range', () => remote.download('tides', { range: 14 })],
  ['name', () => remote.plan(['tides'])],
])('names the argument %s', async (name, call) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(name),
  })
})
