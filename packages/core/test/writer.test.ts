import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { AUTH, caller, snapshotOf } from '../../../tests/support/connect.js'
import { allowStoredTokens, collectGarbage, createToken } from '../src/admin.js'
import { createMemoryStore, createWriter, route } from '../src/index.js'
import { createNotesHandler, openNotes, publishNote } from './notes.js'

const [LISTED, YANKED, NEW] = ['1', '2', '3'].map((version) => ({ name: 'a', version }))
const changing = (id, change) => async (transaction) =>
  transaction.replace({ ...(await transaction.release(id)), ...change })

/** What a transaction can do, and the actions on the package `a` of which any one allows it. */
const CHANGES = {
  publish: [['publish'], (transaction) => transaction.publish({ ...NEW, files: {}, meta: {} })],
  upload: [
    ['publish'],
    (transaction) => transaction.publish({ ...NEW, files: {}, meta: {}, status: 'draft' }),
  ],
  update: [['publish'], changing(LISTED, { meta: { other: true } })],
  yank: [['yank'], changing(LISTED, { status: 'yanked' })],
  unyank: [['yank'], changing(YANKED, { status: 'listed' })],
  remove: [['yank'], (transaction) => transaction.remove(LISTED)],
  delete: [['delete'], (transaction) => transaction.delete(LISTED)],
  setting: [['publish'], (transaction) => transaction.set('pin', 'a', '1')],
}

async function storeWithNotes() {
  const store = createMemoryStore()
  const repository = openNotes(store)
  for (const { name, version } of [LISTED, YANKED]) await publishNote(repository, name, version, version)
  await repository.update(changing(YANKED, { status: 'yanked' }))
  return { store, repository }
}

/** Calls a route that writes and has forgotten every check. */
async function attempt(work, scope) {
  const { store, repository } = await storeWithNotes()
  const { token } = await createToken(store, scope)
  const changes = []
  const careless = async (context) => {
    await context.update(repository, work)
    return { status: 204 }
  }
  const handler = createNotesHandler({
    store,
    authorize: allowStoredTokens(store),
    onChange: (change) => changes.push(change),
    routes: [route('POST', '/careless', careless, { action: 'read' })],
  })
  const before = await snapshotOf(store)
  const headers = { Authorization: `Bearer ${token}` }
  const { status } = await caller(handler)('/careless', { method: 'POST', headers })
  if (status !== 204) expect([await snapshotOf(store), changes]).toEqual([before, []])
  return { status, changes }
}

const ACTIONS = ['read', 'publish', 'yank', 'delete', 'admin']

describe.each(Object.entries(CHANGES))(
  'a route that makes a change of type %s and asks nobody',
  (type, [allowed, work]) => {
    it.each(ACTIONS)('with a token for %s', async (action) => {
      const { status, changes } = await attempt(work, { actions: [action] })
      expect([status, changes.map((change) => change.type)]).toEqual(
        allowed.includes(action) ? [204, [type]] : [403, []],
      )
    })

    it('is refused with a token for another package', async () => {
      expect(await attempt(work, { actions: ACTIONS, packages: ['ab'] })).toMatchObject({ status: 403 })
    })
  },
)

it('needs admin on every package for a setting that has no scope of its own', async () => {
  const work = (transaction) => transaction.set('motto', 'a', 'Hello')
  const scopes = [
    { actions: ['admin'] },
    { actions: ['admin'], packages: ['a'] },
    { actions: ['publish', 'yank', 'delete'] },
  ]
  const attempts = await Promise.all(scopes.map((scope) => attempt(work, scope)))
  expect(attempts.map(({ status }) => status)).toEqual([204, 403, 403])
})

it('stores no part of a transaction when one part is refused', async () => {
  async function work(transaction) {
    await CHANGES.publish[1](transaction)
    await CHANGES.unyank[1](transaction)
  }
  expect(await attempt(work, { actions: ['publish'] })).toMatchObject({ status: 403 })
})

describe('who did it', () => {
  async function setUp(options = {}) {
    const [store, changes] = [createMemoryStore(), []]
    const authorize = ({ token, identify }) => {
      identify(token)
      return true
    }
    const call = caller(
      createNotesHandler({ store, authorize, onChange: (change) => changes.push(change), ...options }),
    )
    const as = async (who, method, path, body?) =>
      (await call(path, { method, body, headers: { Authorization: `Bearer ${who}` } })).status
    return { as, changes, repository: openNotes(store) }
  }

  it('reaches the hook once for each real change, and the record keeps the publisher', async () => {
    const { as, changes, repository } = await setUp()
    for (const who of ['first', 'again']) await as(who, 'PUT', '/notes/a/1', 'text')
    for (const who of ['second', 'again']) await as(who, 'PUT', '/-/yank/a/1')
    expect(repository.releases('a')).toMatchObject([{ status: 'yanked', publishedBy: 'first' }])
    await as('third', 'DELETE', '/-/delete/a/1')
    expect(changes).toEqual(
      [
        ['publish', 'first'],
        ['yank', 'second'],
        ['delete', 'third'],
      ].map(([type, by]) => ({ protocol: 'notes', type, by, release: expect.objectContaining(LISTED) })),
    )
  })

  it('is not told of bookkeeping', async () => {
    const onChange = vi.fn()
    await createWriter({ onChange }).update(openNotes(createMemoryStore()), (transaction) =>
      transaction.set('count', 'a', 1),
    )
    expect(onChange).not.toHaveBeenCalled()
  })

  it('cannot fail a write that is durable', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    for (const onChange of [() => JSON.parse('{'), async () => JSON.parse('{')]) {
      const { as } = await setUp({ onChange })
      expect(await as('someone', 'PUT', '/notes/a/1', 'text')).toBe(201)
    }
    await vi.waitFor(() => expect(logged).toHaveBeenCalledTimes(2))
  })
})

it('deletes a release for good: its version stays taken, and its file becomes garbage', async () => {
  const { store } = await storeWithNotes()
  const call = caller(createNotesHandler({ store }))
  expect((await call('/notes/a/2')).status).toBe(200)
  expect((await call('/-/delete/a/2', { method: 'DELETE', headers: AUTH })).status).toBe(204)
  expect((await call('/notes/a/2')).status).toBe(404)
  const again = await call('/notes/a/2', { method: 'PUT', body: '2', headers: AUTH })
  expect([again.status, await again.text()]).toEqual([409, expect.stringContaining('was deleted')])
  expect(await collectGarbage(store, { graceMs: 0 })).toMatchObject({ bytes: 1 })
})
