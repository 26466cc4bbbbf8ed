import { createMemoryStore, defineRepository, withStaging } from '@registry/core'
import { createPokClient, createPokHandler } from '@registry/pok'
import { expect, test } from 'vitest'
import { connect } from '../../../tests/support/connect.js'

function serverOn(store = createMemoryStore(), options = {}) {
  const client = createPokClient(connect(createPokHandler({ store, authorize: () => true, ...options })))
  const latest = async () => (await client.describe('b')).versions.at(-1)
  /** `!1.0.0` is made the latest, `?1.0.0` is held back, `-1.0.0` is yanked and `x1.0.0` is deleted. */
  async function run(steps) {
    for (const step of steps.split(' ')) {
      const [, mark, version] = /^(\D?)(.*)/.exec(step)
      if (mark === '-') await client.yank('b', version)
      else if (mark === 'x') await client.delete('b', version)
      else await client.publish('A.b', version, version, { latest: { '!': true, '?': false }[mark] })
      // An answer that is kept must not outlive the next step.
      await latest().catch(() => {})
    }
    return latest()
  }
  return { client, latest, run }
}

test.each([
  ['1.0.0-beta.1 1.0.0-beta.2', '1.0.0-beta.2'],
  ['1.0.0-beta.2 1.0.0-beta.1', '1.0.0-beta.2'],
  ['2.0.0-beta.1 1.1.0', '1.1.0'],
  ['2.0.0-beta.1 1.1.0 2.0.0-beta.2 1.0.0', '1.1.0'],
  ['1.0.0-beta.1 ?1.0.0-beta.2 ?0.9.0', '1.0.0-beta.1'],
  ['!2.0.0-beta.1 2.0.0-beta.2 1.1.0', '2.0.0-beta.1'],
  ['2.0.0-beta.1 1.1.0 !2.0.0-beta.1', '2.0.0-beta.1'],
  ['1.0.0 !2.0.0-beta.1 2.0.0-beta.2 1.1.0', '2.0.0-beta.1'],
  ['!2.0.0-beta.1 2.0.0', '2.0.0'],
  ['!1.0.0 2.0.0 !1.0.0', '1.0.0'],
  ['!1.0.0-rc.4 1.0.0-rc.3 1.0.0-rc.1 -1.0.0-rc.4', '1.0.0-rc.3'],
  ['1.0.0 9.0.0 x9.0.0 1.1.0 ?1.2.0', '1.1.0'],
  ['2.0.0 !1.5.0 x1.5.0 1.6.0', '2.0.0'],
  ['9.0.0 x9.0.0 1.0.0-rc.1 1.0.0-rc.2', '1.0.0-rc.2'],
])('after %s, the latest is %s', async (steps, expected) => {
  expect(await serverOn().run(steps)).toBe(expected)
})

test.each([
  ['is stuck at the first release gives way', '1.0.0-beta.1', '1.0.0-beta.3'],
  ['was moved on purpose stays', '1.0.0-beta.2', '1.0.0-beta.2'],
])('in a store of format 1, a pointer that %s', async (_, pointer, expected) => {
  const store = createMemoryStore()
  const raw = defineRepository({ name: 'pok', compare: () => 0 })({ ...store })
  await withStaging(store, async (stage) => {
    const files = { payload: await stage('old') }
    await raw.update(async (transaction) => {
      transaction.set('holder', 'b', 'a.b')
      transaction.set('package', 'a.b', {
        id: 'a.b',
        author: 'A',
        name: 'b',
        latest: pointer,
        releaseCount: 3,
      })
      for (const order of [0, 1, 2]) {
        await transaction.publish({ name: 'a.b', version: `1.0.0-beta.${order + 1}`, files, meta: { order } })
      }
    })
  })
  expect(await serverOn(store).latest()).toBe(expected)
})

test('a publish is one change, and so is moving the pointer', async () => {
  const changes = []
  const onChange = ({ type, setting }) => changes.push(setting?.kind ?? type)
  await serverOn(undefined, { onChange }).run('1.0.0 2.0.0 !1.0.0 x1.0.0')
  expect(changes).toEqual(['publish', 'publish', 'latest', 'delete'])
})

test('a deleted version is not served and stays taken, and its package keeps the bare name', async () => {
  const { client } = serverOn()
  await client.publish('A.b', '1.0.0', 'secret')
  await client.delete('b', '1.0.0')
  await client.publish('Z.b', '1.0.0', 'other')
  for (const version of ['1.0.0', 'latest']) {
    await expect(client.download('b', { version })).rejects.toMatchObject({ code: 'not_found' })
  }
  await expect(client.publish('A.b', '1.0.0', 'secret')).rejects.toThrow('was deleted')
})
