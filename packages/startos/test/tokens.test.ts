import { createMemoryStore } from '@registry/core'
import { allowStoredTokens, createToken } from '@registry/core/admin'
import { openS9pkV2, signCommitment } from '@registry/s9pk'
import { createStartOsClient } from '@registry/startos'
import { expect, test } from 'vitest'
import { connect, snapshotOf } from '../../../tests/support/connect.js'
import { key, s9pkOf } from '../../../tests/support/startos.js'
import { SIGNATURE } from '../src/pem.js'
import { registryOf } from './support.js'

const HOSTED = 'https://files.test/tides.s9pk'
const ACTIONS = ['read', 'publish', 'yank', 'delete', 'admin']
const tides = await s9pkOf()
const { commitment } = await openS9pkV2(tides)
const signed = { commitment, signature: SIGNATURE.toPem(signCommitment(commitment, key).signature) }

const add = ['package.add', { urls: [HOSTED], ...signed }]
const addMirror = ['package.add-mirror', { url: HOSTED, ...signed }]
const publish = ({ add, admin }) => add(tides, admin, 'https://files.test/first.s9pk')
async function remove(registry) {
  await publish(registry)
  await registry.admin.call('package.remove', { id: 'tides', force: true })
}

test.each([
  ['package.add', ['publish'], add, () => {}],
  ['package.add of a removed file', ['publish', 'yank'], add, remove],
  ['package.add-mirror', ['publish'], addMirror, publish],
])('%s needs a token for that package with %j', async (_, actions, call, prepare) => {
  for (const signer of [undefined, key]) {
    const store = createMemoryStore()
    const registry = registryOf({ store, authorize: allowStoredTokens(store) })
    registry.hosted.set(HOSTED, tides)
    await prepare(registry)
    const clientOf = async (scope) => {
      const token = scope ? (await createToken(store, scope)).token : null
      return createStartOsClient({ ...connect(registry.handler, token), key: signer })
    }

    for (const scope of [
      undefined,
      ...actions.map((lacking) => ({ actions: ACTIONS.filter((action) => action !== lacking) })),
      { actions: ACTIONS, protocols: ['start9'] },
      { actions: ACTIONS, packages: ['tide', 'tides-two'] },
    ]) {
      const client = await clientOf(scope)
      const before = await snapshotOf(store)
      await expect(client.call(...call), JSON.stringify(scope)).rejects.toMatchObject({
        code: scope ? 'forbidden' : 'unauthorized',
      })
      expect(await snapshotOf(store)).toEqual(before)
    }

    await (await clientOf({ actions, packages: ['tides'], protocols: ['startos'] })).call(...call)
    expect((await registry.admin.pick('tides')).asset.urls).toContain(HOSTED)
  }
})

test('nothing is fetched for a token that may publish nothing', async () => {
  const store = createMemoryStore()
  const registry = registryOf({ store, authorize: allowStoredTokens(store) })
  await publish(registry)
  const { token } = await createToken(store, { actions: ['read', 'yank'] })
  const client = createStartOsClient(connect(registry.handler, token))
  for (const call of [add, addMirror])
    await expect(client.call(...call)).rejects.toMatchObject({ code: 'forbidden' })
  expect(registry.fetched).not.toContain(HOSTED)
})
